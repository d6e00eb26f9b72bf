#include "pcode/calc/operations.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace pasqal::pcode::calc {
namespace {

Value truth(bool holds) {
  return holds ? 1 : 0;
}

Value wrapped(std::int64_t value) {
  return static_cast<std::int32_t>(value);
}

Value saturated(double value) {
  using Limits = std::numeric_limits<std::int32_t>;
  return std::isnan(value)
             ? 0
             : static_cast<std::int32_t>(std::clamp<double>(value, Limits::min(), Limits::max()));
}

// Every int is exact as a real.
bool compare(Opcode opcode, double left, double right) {
  switch (opcode) {
    case Opcode::Greater:
      return left > right;
    case Opcode::Less:
      return left < right;
    case Opcode::GreaterOrEqual:
      return left >= right;
    case Opcode::LessOrEqual:
      return left <= right;
    case Opcode::Equal:
      return left == right;
    default:
      return left != right;
  }
}

template <typename Number>
Number calculate(Opcode opcode, Number left, Number right) {
  switch (opcode) {
    case Opcode::Add:
      return left + right;
    case Opcode::Subtract:
      return left - right;
    case Opcode::Multiply:
      return left * right;
    default:
      return left / right;
  }
}

Value apply_to_ints(Opcode opcode, std::int64_t left, std::int64_t right) {
  switch (opcode) {
    case Opcode::Modulo:
      return wrapped(left % right);
    case Opcode::Or:
      return truth(left != 0 || right != 0);
    case Opcode::And:
      return truth(left != 0 && right != 0);
    default:
      return wrapped(calculate(opcode, left, right));
  }
}

}  // namespace

double as_real(const Value& value) {
  return std::visit([](auto number) { return static_cast<double>(number); }, value);
}

Value apply_unary(Opcode opcode, const Value& operand) {
  switch (opcode) {
    case Opcode::Not:
      return truth(operand == Value(0));
    case Opcode::ToInt:
      return saturated(as_real(operand));
    case Opcode::ToReal:
      return as_real(operand);
    default:
      return type_of(operand) == ValueType::Real
                 ? Value(-as_real(operand))
                 : wrapped(-std::int64_t{std::get<std::int32_t>(operand)});
  }
}

Value apply_binary(Opcode opcode, const Value& left, const Value& right) {
  if (is_comparison(opcode)) {
    return truth(compare(opcode, as_real(left), as_real(right)));
  }
  if (type_of(left) == ValueType::Real) {
    return calculate(opcode, as_real(left), as_real(right));
  }
  return apply_to_ints(opcode, std::get<std::int32_t>(left), std::get<std::int32_t>(right));
}

}  // namespace pasqal::pcode::calc
