#pragma once

#include <cstdint>
#include <vector>

#include "engine/target.h"
#include "ir/program.h"

// The textbook activation record, which `-O0` uses. Offsets count from IX.
namespace pasqal::ens2001 {

inline constexpr std::int32_t kDynamicLinkOffset = 1;
inline constexpr std::int32_t kReturnAddressOffset = 2;
inline constexpr std::int32_t kStaticLinkOffset = 3;

struct Frame {
  // Of the lowest word of each of the scope's own variables. Globals count from the first of them.
  std::vector<std::int32_t> variables;
  std::int32_t local_words = 0;  // From offset 0 down; the temporaries come next.
};

Frame lay_out_frame(const ir::Procedure& procedure);

// From the highest address down.
std::vector<FrameSlot> describe_frame(const ir::Procedure& procedure);

// The room that the variable itself takes: one word for an address.
inline std::int32_t stored_words(const ir::Variable& variable) {
  return variable.by_reference ? 1 : variable.words();
}

// `total + words`, stopping at a size that no machine holds and no sum of offsets overflows.
std::int32_t add_words(std::int32_t total, std::int32_t words);

}  // namespace pasqal::ens2001
