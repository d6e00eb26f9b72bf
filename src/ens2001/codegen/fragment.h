#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "base/span.h"
#include "ens2001/codegen/runtime.h"
#include "ens2001/codegen/summary.h"
#include "optimiser/passes.h"

namespace pasqal::ens2001 {

// One scope's code and data as text. It is right wherever the scope stands in the source and
// wherever the linker puts it.
struct Fragment {
  // Where the number of a source line goes.
  struct Hole {
    std::uint32_t position;       // In `text`.
    std::uint32_t source_offset;  // In `Procedure::text`.
  };

  std::string text;
  std::vector<Hole> holes;
  std::uint64_t words = 0;
  std::int32_t unchecked_stack = 0;  // See `Code`.
  Routines routines = 0;
  std::int32_t longest_argument_list = 0;  // Of those that overflow the registers.
};

// By line of a fragment, the part of `Procedure::text` that it translates; empty for none.
// Only listings and runs need this, so it is made on request and not cached.
using LineSpans = std::vector<Span>;

Fragment generate_fragment(const ir::Procedure& procedure, const Summary& summary, bool optimising,
                           LineSpans* spans = nullptr);

// The steps that the code of -O1 is generated from.
optimiser::Optimised optimise(const ir::Procedure& procedure, const Summary& summary);

}  // namespace pasqal::ens2001
