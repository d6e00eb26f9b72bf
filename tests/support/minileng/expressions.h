#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "support/random.h"

namespace pasqal::test_support::minileng {

inline constexpr std::string_view kInteger = "entero";
inline constexpr std::string_view kCharacter = "caracter";
inline constexpr std::string_view kBoolean = "booleano";

struct Variable {
  std::string name;
  std::string_view type;
  int length = 0;  // Of a vector.
  bool assignable = true;
};

// Well-typed expressions over the variables in sight. Unless a program is `reckless`, its integers
// stay small enough never to overflow, and its indices and divisors are safe.
class Expressions {
 public:
  Expressions(Random& random, const std::vector<Variable>& variables, bool reckless)
      : random_(random), variables_(variables), reckless_(reckless) {}

  std::string value(std::string_view type, int depth);
  // One that can be kept in a variable without growing from one assignment to the next.
  std::string stored(std::string_view type);
  std::string literal(std::string_view type);
  // A variable or a component.
  std::optional<std::string> place(std::string_view type, bool to_assign, int depth);
  std::optional<std::string> whole_vector(const Variable& like, bool to_assign);

 private:
  bool dares() { return reckless_ && random_.one_in(12); }
  std::string integer(int depth);
  std::string boolean(int depth);
  std::string below(int limit, int depth);

  Random& random_;
  const std::vector<Variable>& variables_;
  bool reckless_;
};

}  // namespace pasqal::test_support::minileng
