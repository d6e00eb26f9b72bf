#include "lang/pasqal/operators.h"

#include <algorithm>
#include <array>

#include "syntax/chain.h"

namespace pasqal::lang::pasqal {
namespace {

std::uint32_t start_after_last_logical(const Node& side) {
  for (const Node* node = &side; node->is(Kind::Binary); node = &node->child(Field::Left)) {
    const Node& right = node->child(Field::Right);
    if (right.is(Kind::Binary)) {
      return right.child(Field::Right).span().begin;
    }
    if (is_logical(*node)) {
      return right.span().begin;
    }
  }
  return side.span().begin;
}

std::uint32_t end_before_first_logical(const Node& side) {
  for (const Node* node : chain_of(side)) {
    const Node& right = node->child(Field::Right);
    if (is_logical(*node)) {
      return node->child(Field::Left).span().end;
    }
    if (right.is(Kind::Binary)) {
      return end_before_first_logical(right);
    }
  }
  return side.span().end;
}

}  // namespace

Operator operator_of(const Node& operation) {
  const std::string_view text = operation.child(Field::Operator).text();
  switch (text[0]) {
    case '+':
      return Operator::Plus;
    case '-':
      return Operator::Minus;
    case '<':
      return text == "<>" ? Operator::NotEqual : Operator::Less;
    case '>':
      return Operator::Greater;
    case '=':
      return Operator::Equal;
    case 'a':
    case 'A':
      return Operator::And;
    case 'o':
    case 'O':
      return Operator::Or;
    default:
      return Operator::In;
  }
}

bool is_logical(const Node& expression) {
  return expression.is(Kind::Binary) &&
         (operator_of(expression) == Operator::And || operator_of(expression) == Operator::Or);
}

void require_operator(const Node& operation, Checker& checker) {
  constexpr std::array kFeatures{Feature::Plus,  Feature::Minus,   Feature::And,
                                 Feature::Or,    Feature::Less,    Feature::Greater,
                                 Feature::Equal, Feature::NotEqual};
  // `in` needs a set, and that was refused where its type was declared.
  const Operator op = operator_of(operation);
  if (op != Operator::In) {
    require(kFeatures.at(static_cast<std::size_t>(op)), operation.child(Field::Operator).span(),
            checker);
  }
}

ir::Opcode opcode_of(Operator op) {
  switch (op) {
    case Operator::Plus:
      return ir::Opcode::Add;
    case Operator::Minus:
      return ir::Opcode::Subtract;
    case Operator::Less:
      return ir::Opcode::Less;
    case Operator::Greater:
      return ir::Opcode::Greater;
    case Operator::Equal:
      return ir::Opcode::Equal;
    default:
      return ir::Opcode::NotEqual;
  }
}

std::int32_t evaluate(Operator op, std::int32_t left, std::int32_t right) {
  switch (op) {
    case Operator::Plus:
      return static_cast<std::int16_t>(left + right);
    case Operator::Minus:
      return static_cast<std::int16_t>(left - right);
    case Operator::Less:
      return left < right ? 1 : 0;
    case Operator::Greater:
      return left > right ? 1 : 0;
    case Operator::Equal:
      return left == right ? 1 : 0;
    default:
      return left != right ? 1 : 0;
  }
}

std::vector<const Node*> chain_of(const Node& binary) {
  return syntax::left_chain(binary, Kind::Binary, Field::Left);
}

Span intended_extent(const Node& comparison) {
  return {start_after_last_logical(comparison.child(Field::Left)),
          end_before_first_logical(comparison.child(Field::Right))};
}

}  // namespace pasqal::lang::pasqal
