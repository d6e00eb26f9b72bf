#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <vector>

#include "ir/program.h"
#include "optimiser/values.h"

namespace pasqal::ens2001 {

struct VariableSummary {
  optimiser::Sharing sharing = optimiser::Sharing::None;  // At -O1, of an own variable.
  bool on_stack = false;    // At -O1: each activation needs it at an address of its own.
  std::int32_t offset = 0;  // At -O0, of an outer variable: where it is in its owner's frame.

  bool is_shared() const { return sharing != optimiser::Sharing::None; }

  bool operator==(const VariableSummary&) const = default;
};

// All that a scope's code depends on besides its own `Procedure`. It says nothing of the bodies of
// other scopes but whom they call and which variables they read or change, so most edits leave it
// alone.
struct Summary {
  std::vector<bool> reentrant;  // At -O1, by callee: the call can lead back into this scope.
  std::vector<VariableSummary> variables;  // Like `Procedure::variables`.

  bool is_recursive() const { return std::ranges::find(reentrant, true) != reentrant.end(); }

  bool operator==(const Summary&) const = default;
};

// One for each of `program.scopes`.
std::vector<Summary> summarise(const ir::Program& program, bool optimising);

// True only if putting one version in the place of the other changes no summary.
bool summarised_alike(const ir::Procedure& before, const ir::Procedure& after);

// Why a procedure that did not change needs new code.
std::string explain_change(const ir::Procedure& procedure, const Summary& before,
                           const Summary& after);

// Of the scope at `level` that encloses `procedure`, or is it.
std::string_view enclosing_name(const ir::Procedure& procedure, std::int32_t level);

}  // namespace pasqal::ens2001
