#include "support/minileng/expressions.h"

#include "support/draft.h"

namespace pasqal::test_support::minileng {

using std::to_string;

std::string Expressions::literal(std::string_view type) {
  if (type == kBoolean) {
    return random_.among({"true", "false"});
  }
  if (type == kCharacter) {
    return random_.among({R"("a")", R"("Z")", R"(" ")", R"("\")", R"("%")"});
  }
  if (dares()) {
    return random_.among({"32767", "(-32767 - 1)", "-1", "16384", "-20000", "256"});
  }
  return to_string(random_.between(-9, 30));
}

std::string Expressions::value(std::string_view type, int depth) {
  std::string simple = literal(type);
  if (depth <= 0 || random_.one_in(4)) {
    return random_.one_in(4) ? simple : place(type, false, depth).value_or(simple);
  }
  if (type == kCharacter) {
    const std::optional<std::string> unchecked = place(kInteger, false, 0);
    const std::string code = unchecked && dares() ? *unchecked : below(256, depth - 1);
    return reducible(simple, "entacar(" + code + ")");
  }
  return reducible(simple,
                   "(" + (type == kInteger ? integer(depth - 1) : boolean(depth - 1)) + ")");
}

std::string Expressions::stored(std::string_view type) {
  const std::string text = value(type, random_.between(0, 3));
  return type == kInteger && !reckless_ ? text + " mod 1000" : text;
}

std::string Expressions::integer(int depth) {
  const std::string left = value(kInteger, depth);
  const std::string right = value(kInteger, depth);
  switch (random_.below(7)) {
    case 0:
      return dares() ? left + " * " + right : left + " mod 30 * (" + right + " mod 30)";
    case 1:
      return join({left, random_.among({" / ", " div ", " mod "}),
                   dares() ? right : "(" + right + " mod 5 * 2 + 1)"});
    case 2:
      return random_.among({"-", "+", "- -"}) + left;
    case 3:
      return "caraent(" + value(kCharacter, depth) + ")";
    default:
      return join({left, random_.among({" + ", " - "}), right});
  }
}

std::string Expressions::boolean(int depth) {
  switch (random_.below(5)) {
    case 0:
      return "not " + value(kBoolean, depth);
    case 1:
    case 2:
      return join({value(kBoolean, depth), random_.among({" and ", " or ", " = ", " <> "}),
                   value(kBoolean, depth)});
    default:
      const std::string_view type = random_.one_in(4) ? kCharacter : kInteger;
      return join({value(type, depth), random_.among({" < ", " <= ", " > ", " >= ", " = ", " <> "}),
                   value(type, depth)});
  }
}

std::string Expressions::below(int limit, int depth) {
  const std::string modulus = to_string(limit);
  return join({"(", value(kInteger, depth), " mod ", modulus, " + ", modulus, ") mod ", modulus});
}

std::optional<std::string> Expressions::place(std::string_view type, bool to_assign, int depth) {
  std::vector<const Variable*> fitting;
  for (const Variable& variable : variables_) {
    if (variable.type == type && (variable.assignable || !to_assign)) {
      fitting.push_back(&variable);
    }
  }
  if (fitting.empty()) {
    return std::nullopt;
  }
  const Variable& variable = *random_.pick(fitting);
  if (variable.length == 0) {
    return variable.name;
  }
  std::string index = to_string(random_.below(variable.length));
  if (depth > 0 && !random_.one_in(3)) {
    index = reducible(index, dares() ? value(kInteger, 0) : below(variable.length, depth - 1));
  }
  return variable.name + "[" + index + "]";
}

std::optional<std::string> Expressions::whole_vector(const Variable& like, bool to_assign) {
  std::vector<std::string> names;
  for (const Variable& variable : variables_) {
    if (variable.type == like.type && variable.length == like.length &&
        (variable.assignable || !to_assign)) {
      names.push_back(variable.name);
    }
  }
  return names.empty() ? std::nullopt : std::optional(random_.pick(names));
}

}  // namespace pasqal::test_support::minileng
