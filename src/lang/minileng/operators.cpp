#include "lang/minileng/operators.h"

#include <algorithm>
#include <array>

#include "base/unicode.h"
#include "syntax/chain.h"

namespace pasqal::lang::minileng {
namespace {

using Family = BinaryOperator::Family;
using Instruction = pmachine::Opcode;
using Quadruple = ir::Opcode;

constexpr auto kOperators = std::to_array<BinaryOperator>({
    {"+", Family::Arithmetic, Instruction::Add, Quadruple::AddChecked},
    {"-", Family::Arithmetic, Instruction::Subtract, Quadruple::SubtractChecked},
    {"*", Family::Arithmetic, Instruction::Multiply, Quadruple::Multiply},
    {"/", Family::Arithmetic, Instruction::Divide, Quadruple::Divide},
    {"div", Family::Arithmetic, Instruction::Divide, Quadruple::Divide},
    {"mod", Family::Arithmetic, Instruction::Remainder, Quadruple::Remainder},
    {"and", Family::Logical, Instruction::And, Quadruple::And},
    {"or", Family::Logical, Instruction::Or, Quadruple::Or},
    {"=", Family::Equality, Instruction::Equal, Quadruple::Equal},
    {"<>", Family::Equality, Instruction::NotEqual, Quadruple::NotEqual},
    {"<", Family::Order, Instruction::Less, Quadruple::Less},
    {"<=", Family::Order, Instruction::LessOrEqual, Quadruple::LessOrEqual},
    {">", Family::Order, Instruction::Greater, Quadruple::Greater},
    {">=", Family::Order, Instruction::GreaterOrEqual, Quadruple::GreaterOrEqual},
});

// A right operand binds tighter than its operator, so this goes at most three deep.
void list_operations(const Node& node, std::vector<const Node*>& operations) {
  for (const Node* operation : syntax::left_chain(node, Kind::Binary, Field::Left)) {
    operations.push_back(operation);
    list_operations(operation->child(Field::Right), operations);
  }
}

}  // namespace

const BinaryOperator& operator_of(const Node& binary) {
  const std::string spelling = lower_case(binary.child(Field::Operator).text());
  return *std::ranges::find(kOperators, spelling, &BinaryOperator::spelling);
}

std::vector<Span> intended_comparisons(const Node& binary) {
  std::vector<const Node*> operations;
  list_operations(binary, operations);
  std::vector<Span> comparisons;
  std::uint32_t begin = binary.span().begin;
  bool compares = false;
  for (const Node* operation : operations) {
    if (operator_of(*operation).family != Family::Logical) {
      compares = compares || operator_of(*operation).compares();
      continue;
    }
    if (compares) {
      comparisons.push_back({begin, operation->child(Field::Left).span().end});
    }
    begin = operation->child(Field::Right).span().begin;
    compares = false;
  }
  if (compares) {
    comparisons.push_back({begin, binary.span().end});
  }
  return comparisons;
}

}  // namespace pasqal::lang::minileng
