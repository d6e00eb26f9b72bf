#include "lang/yisiel/expressions.h"

#include <vector>

#include "lang/yisiel/lexer.h"
#include "lang/yisiel/messages.h"
#include "lang/yisiel/names.h"
#include "syntax/chain.h"

namespace pasqal::lang::yisiel {
namespace {

using ir::Opcode;
using ir::Operand;

Opcode arithmetic_opcode(std::string_view sign) {
  switch (sign.front()) {
    case '+':
      return Opcode::AddChecked;
    case '-':
      return Opcode::SubtractChecked;
    case '*':
      return Opcode::Multiply;
    case '/':
      return Opcode::FloorDivide;
    default:
      return Opcode::FloorRemainder;
  }
}

// `spare` is an operand of the operation, whose temporary is free once it is read.
Operand destination(Operand into, Operand spare, Body& body) {
  if (!into.is(Operand::Kind::None)) {
    return into;
  }
  return spare.is(Operand::Kind::Temporary) ? spare : body.temporary();
}

Operand lower_number(const Node& number, bool negated, Body& body) {
  const std::int64_t value = number_value(number.text()).value_or(0);
  if (value == kLargestNumber && !negated) {
    body.checker().report({&kNumberTooLarge, number.span(), {excerpt(number.text())}});
  }
  return Operand::constant(static_cast<std::int32_t>(negated ? -value : value));
}

Operand lower_negative(const Node& negative, Body& body, Operand into) {
  std::vector<const Node*> signs = negative.all(Field::Operator);
  const Node& operand = negative.child(Field::Value);
  const bool is_literal = operand.is(Kind::Number);
  Operand value = is_literal ? lower_number(operand, true, body) : lower_expression(operand, body);
  if (is_literal) {
    signs.pop_back();
  }
  for (; !signs.empty(); signs.pop_back()) {
    const Operand result = destination(signs.size() == 1 ? into : Operand(), value, body);
    body.code().locate(signs.back()->span());
    body.code().emit(Opcode::Negate, value, {}, result);
    value = result;
  }
  return value;
}

Operand lower_binary(const Node& binary, Body& body, Operand into) {
  const std::vector<const Node*> chain = syntax::left_chain(binary, Kind::Binary, Field::Left);
  Operand left = lower_expression(chain.front()->child(Field::Left), body);
  for (const Node* operation : chain) {
    const Node& sign = operation->child(Field::Operator);
    const Operand right = lower_expression(operation->child(Field::Right), body);
    const Operand result = destination(operation == &binary ? into : Operand(), left, body);
    body.code().locate(sign.span());
    body.code().emit(arithmetic_opcode(sign.text()), left, right, result);
    left = result;
  }
  return left;
}

Operand lower_read(const Node& node, Body& body, Operand into) {
  const Place place = lower_place(node, kRead, body);
  if (!place.is_cell()) {
    body.require_value(place.variable, node.span());
    return place.variable;
  }
  const Operand result = destination(into, place.index, body);
  body.code().locate(node.span());
  body.code().emit(Opcode::LoadElement, place.variable, place.index, result);
  return result;
}

Operand lower_length(const Node& length, Body& body) {
  const Symbol* array = resolve(length.child(Field::Name), Space::Array, kRead, body.checker());
  return Operand::constant(array == nullptr ? 1 : array->type->words());
}

}  // namespace

Operand lower_expression(const Node& expression, Body& body, Operand into) {
  switch (expression.kind<Kind>()) {
    case Kind::Number:
      return lower_number(expression, false, body);
    case Kind::Negative:
      return lower_negative(expression, body, into);
    case Kind::Binary:
      return lower_binary(expression, body, into);
    case Kind::Length:
      return lower_length(expression, body);
    case Kind::Parenthesized:
      return lower_expression(expression.child(Field::Value), body, into);
    default:
      return lower_read(expression, body, into);
  }
}

Place lower_place(const Node& name_or_element, Uses uses, Body& body) {
  const bool is_cell = name_or_element.is(Kind::Element);
  const Node& name = is_cell ? name_or_element.child(Field::Name) : name_or_element;
  const Symbol* symbol =
      resolve(name, is_cell ? Space::Array : Space::Simple, uses, body.checker());
  Place place{symbol == nullptr ? body.temporary() : body.code().variable(*symbol)};
  if (is_cell) {
    place.index = lower_expression(name_or_element.child(Field::Index), body);
  }
  return place;
}

}  // namespace pasqal::lang::yisiel
