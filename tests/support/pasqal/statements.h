#pragma once

#include <string>
#include <vector>

#include "support/pasqal/expressions.h"

namespace pasqal::test_support {

// The global that every recursion without a depth parameter spends.
inline constexpr std::string_view kFuel = "fuel";

// Writes the draft of one body.
class Statements {
 public:
  // `counters` are variables of this scope that nothing else writes: one for each nested loop.
  Statements(Random& random, const Visible& visible, std::vector<std::string> counters, int budget)
      : random_(random),
        visible_(visible),
        counters_(std::move(counters)),
        budget_{.remaining = budget},
        expressions_(random, visible, budget_) {}

  std::string sequence(int count, int depth);
  // `if (depth > 0)`, and up to two calls of `self` with `depth - 1`.
  std::string counted_recursion(const Subprogram& self);
  // Of a finished subprogram, if the budget allows it. It prints what it can of the result.
  std::string observed_call(const Subprogram& callee);
  std::string assignment_to(const Place& place);
  // Makes a place's value show in the output.
  std::string observation(const Place& place);

  Expressions& expressions() { return expressions_; }
  int budget_left() const { return budget_.remaining; }

 private:
  std::string statement(int depth);
  std::string simple_statement();
  std::string assignment();
  std::string set_assignment();
  std::string range_assignment(const Place& set);
  std::string output();
  std::string crowded_sum();
  std::string conditional(int depth);
  std::string loop(int depth);
  std::string for_loop(const std::string& counter, const std::string& body);
  std::string loop_over_any_variable();
  std::string fuelled_recursion();

  Random& random_;
  const Visible& visible_;
  std::vector<std::string> counters_;
  Budget budget_;
  Expressions expressions_;
};

}  // namespace pasqal::test_support
