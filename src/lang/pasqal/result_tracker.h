#pragma once

#include "lang/pasqal/expressions.h"

namespace pasqal::lang::pasqal {

// Follows the statements of one body, to learn whether every path sets its function's result.
class ResultTracker {
 public:
  explicit ResultTracker(Checker& checker);

  // Null unless the body is a function's.
  const Symbol* result() const { return result_; }

  void note_assignment(const Place& target, const Node& reference);

  // Whether it is set on every path to here. Whoever forks or joins paths says what holds then.
  bool is_set() const { return is_set_; }
  void assume_set(bool is_set) { is_set_ = is_set; }

  void warn_if_unset(Span end) const;

 private:
  Checker& checker_;
  const Symbol* result_;
  bool is_assigned_anywhere_ = false;
  bool is_set_ = false;
};

}  // namespace pasqal::lang::pasqal
