#pragma once

#include <string>

#include "support/pasqal/model.h"

namespace pasqal::test_support {

// What keeps a body's running time bounded.
struct Budget {
  int remaining = 0;
  int repetitions = 1;  // Of the statement being written, through the loops around it.
  bool allows_calls = true;
  bool allows_recursion = false;  // The statement stands where fuel has just been spent.
};

// Writes drafts of expressions, no more than `depth` levels deep.
class Expressions {
 public:
  Expressions(Random& random, const Visible& visible, Budget& budget)
      : random_(random), visible_(visible), budget_(budget) {}

  std::string integer(int depth);
  std::string condition(int depth);
  // Of a primitive type. A pointer leads to a variable no deeper than `level`.
  std::string value(const Type* type, int level, int depth);

  // Of any subprogram that gives `result`, null for a procedure. Empty if there is none to call.
  std::string call(const Type* result, int level, int depth);
  // With `counter` as its first argument, if it has a depth parameter.
  std::string call_of(const Subprogram& callee, const std::string& counter, int depth);
  bool has_arguments_for(const Subprogram& callee);

  // The globals always offer one of each primitive type.
  const Place* readable(const Type* type);
  const Place* writable(const Type* type);
  const Place* any_set();
  // A variable, field or `p^`.
  std::string target(const Type* type);
  std::string address(int level);

 private:
  std::string term(int depth);
  std::string literal();
  std::string truth(int depth);
  std::string membership(int depth);
  std::string pointer(int level, int depth);
  std::string name_of(const Place& place);

  Random& random_;
  const Visible& visible_;
  Budget& budget_;
};

// PasQal has no negative literals.
std::string number(int value);

}  // namespace pasqal::test_support
