#include "lang/pasqal/result_tracker.h"

#include <span>

#include "base/spelling.h"
#include "engine/messages.h"
#include "lang/pasqal/semantic_messages.h"

namespace pasqal::lang::pasqal {
namespace {

const Symbol* result_of(const Checker& checker) {
  // A header declares the result first.
  const std::span<const Binding> own = checker.bindings();
  const bool has_one = !own.empty() && own.front().symbol->kind == Symbol::Kind::Result;
  return has_one ? own.front().symbol.get() : nullptr;
}

}  // namespace

ResultTracker::ResultTracker(Checker& checker) : checker_(checker), result_(result_of(checker)) {}

void ResultTracker::note_assignment(const Place& target, const Node& reference) {
  if (result_ == nullptr) {
    return;
  }
  // With the function's name misspelt, that the result is unset is no second mistake.
  if (target.variable == nullptr && !target.is_indirect &&
      misspelling_distance(reference.text(), result_->name)) {
    checker_.find(result_->name, kWritten);
    is_set_ = true;
  }
  if (target.variable == result_) {
    is_assigned_anywhere_ = true;
    is_set_ = true;
  }
}

void ResultTracker::warn_if_unset(Span end) const {
  if (is_assigned_anywhere_ && !is_set_) {
    checker_.report({&kResultMayBeUnset, end, {excerpt(result_->name)}}, *result_,
                    messages::kDeclaredHere);
  }
}

}  // namespace pasqal::lang::pasqal
