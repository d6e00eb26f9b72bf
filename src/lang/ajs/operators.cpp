#include "lang/ajs/operators.h"

#include <algorithm>
#include <array>
#include <span>

namespace pasqal::lang::ajs {
namespace {

using ir::Opcode;

struct Operator {
  std::string_view spelling;
  Opcode opcode;
};

constexpr std::size_t kUnaryCount = 3;
constexpr auto kOperators = std::to_array<Operator>({
    {"+", Opcode::DynamicPlus},
    {"-", Opcode::DynamicNegate},
    {"!", Opcode::DynamicNot},
    {"+", Opcode::DynamicAdd},
    {"-", Opcode::DynamicSubtract},
    {"*", Opcode::DynamicMultiply},
    {"/", Opcode::DynamicDivide},
    {"<", Opcode::DynamicLess},
    {"<=", Opcode::DynamicLessOrEqual},
    {">", Opcode::DynamicGreater},
    {">=", Opcode::DynamicGreaterOrEqual},
    {"==", Opcode::DynamicEqual},
    {"&&", Opcode::And},
    {"||", Opcode::Or},
});

template <typename Number>
Number calculate(Opcode operation, Number left, Number right) {
  switch (operation) {
    case Opcode::DynamicAdd:
      return left + right;
    case Opcode::DynamicSubtract:
      return left - right;
    case Opcode::DynamicMultiply:
      return left * right;
    case Opcode::DynamicDivide:
      return left / right;
    case Opcode::DynamicNegate:
      return -left;
    default:
      return left;
  }
}

template <typename Number>
bool holds(Opcode operation, Number left, Number right) {
  switch (operation) {
    case Opcode::DynamicLess:
      return left < right;
    case Opcode::DynamicLessOrEqual:
      return left <= right;
    case Opcode::DynamicGreater:
      return left > right;
    case Opcode::DynamicGreaterOrEqual:
      return left >= right;
    case Opcode::DynamicNot:
      return left == 0;
    default:
      return left == right;
  }
}

}  // namespace

Opcode unary_operator(std::string_view spelling) {
  return std::ranges::find(kOperators, spelling, &Operator::spelling)->opcode;
}

Opcode binary_operator(std::string_view spelling) {
  const auto binary = std::span(kOperators).subspan(kUnaryCount);
  return std::ranges::find(binary, spelling, &Operator::spelling)->opcode;
}

std::string_view spelling_of(Opcode operation) {
  return std::ranges::find(kOperators, operation, &Operator::opcode)->spelling;
}

std::optional<Tag> result_of(Opcode operation, Tag left, Tag right) {
  const bool logical = short_circuits(operation) || operation == Opcode::DynamicNot;
  if (left == Tag::Boolean && right == Tag::Boolean &&
      (logical || operation == Opcode::DynamicEqual)) {
    return Tag::Boolean;
  }
  if (logical || !is_number(left) || !is_number(right)) {
    return std::nullopt;
  }
  switch (operation) {
    case Opcode::DynamicAdd:
    case Opcode::DynamicSubtract:
    case Opcode::DynamicPlus:
    case Opcode::DynamicNegate:
      return std::max(left, right);
    case Opcode::DynamicMultiply:
    case Opcode::DynamicDivide:
      return std::max({left, right, Tag::Int});
    default:
      return Tag::Boolean;
  }
}

Value compute(Opcode operation, Value left, Value right, Tag type) {
  if (type == Tag::Boolean) {
    const bool reals = left.tag == Tag::Float || right.tag == Tag::Float;
    return Value::boolean(reals ? holds(operation, left.as_float(), right.as_float())
                                : holds(operation, left.as_int(), right.as_int()));
  }
  if (type == Tag::Float) {
    return Value::real(calculate(operation, left.as_float(), right.as_float()));
  }
  const auto exact = calculate<std::int64_t>(operation, left.as_int(), right.as_int());
  return {type, type == Tag::Character ? static_cast<std::uint8_t>(exact)
                                       : static_cast<std::uint32_t>(exact)};
}

}  // namespace pasqal::lang::ajs
