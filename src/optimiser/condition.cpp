#include "optimiser/condition.h"

#include <array>

namespace pasqal::optimiser {

using ir::Opcode;

Condition Condition::negated() const {
  // Opposite relations are declared in pairs.
  return {static_cast<Relation>(static_cast<int>(relation) ^ 1), left, right};
}

std::optional<Condition> condition_of(const ir::Quad& quad) {
  switch (quad.opcode) {
    case Opcode::Less:
    case Opcode::JumpIfLess:
      return Condition{Relation::Less, quad.first, quad.second};
    case Opcode::Greater:
    case Opcode::JumpIfGreater:
      return Condition{Relation::Greater, quad.first, quad.second};
    case Opcode::Equal:
    case Opcode::JumpIfEqual:
      return Condition{Relation::Equal, quad.first, quad.second};
    case Opcode::NotEqual:
    case Opcode::JumpIfNotEqual:
      return Condition{Relation::NotEqual, quad.first, quad.second};
    case Opcode::LessOrEqual:
    case Opcode::JumpIfLessOrEqual:
      return Condition{Relation::LessOrEqual, quad.first, quad.second};
    case Opcode::GreaterOrEqual:
    case Opcode::JumpIfGreaterOrEqual:
      return Condition{Relation::GreaterOrEqual, quad.first, quad.second};
    case Opcode::JumpIfTrue:
      return Condition{Relation::NotEqual, quad.first, ir::Operand::constant(0)};
    case Opcode::Not:
    case Opcode::JumpIfFalse:
      return Condition{Relation::Equal, quad.first, ir::Operand::constant(0)};
    default:
      return std::nullopt;
  }
}

Ordering ordering_of(const Condition& condition) {
  const auto& [relation, left, right] = condition;
  if (relation == Relation::Less || relation == Relation::GreaterOrEqual) {
    return {left, right, relation == Relation::Less};
  }
  return {right, left, relation == Relation::Greater};
}

std::optional<bool> jumps_on_truth(const ir::Quad& quad, const ir::Operand& value) {
  const std::optional<Condition> tested = is_branch(quad) ? condition_of(quad) : std::nullopt;
  if (!tested || !tested->is_equality() || (tested->left != value && tested->right != value)) {
    return std::nullopt;
  }
  const ir::Operand& other = tested->left == value ? tested->right : tested->left;
  if (other != ir::Operand::constant(0) && other != ir::Operand::constant(1)) {
    return std::nullopt;
  }
  return (tested->relation == Relation::Equal) == (other.value == 1);
}

void set_branch(ir::Quad& quad, const Condition& condition) {
  static constexpr std::array kBranches{Opcode::JumpIfLess,    Opcode::JumpIfGreaterOrEqual,
                                        Opcode::JumpIfGreater, Opcode::JumpIfLessOrEqual,
                                        Opcode::JumpIfEqual,   Opcode::JumpIfNotEqual};
  quad.opcode = kBranches[static_cast<std::size_t>(condition.relation)];
  quad.first = condition.left;
  quad.second = condition.right;
}

}  // namespace pasqal::optimiser
