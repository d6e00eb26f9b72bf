#include "pcode/calc/verifier.h"

#include <vector>

namespace pasqal::pcode::calc {
namespace {

// The machine's stack, with types for values.
class TypeStack {
 public:
  explicit TypeStack(const Program& program) : variables_(program.variables) {}

  bool follow(const Instruction& instruction) {
    const OpcodeInfo& opcode = info(instruction.opcode);
    const bool lacks_address =
        opcode.operand == OperandKind::Address &&
        static_cast<std::size_t>(instruction.int_operand()) >= variables_.size();
    if (lacks_address || !has(opcode.needs)) {
      return false;
    }
    if (instruction.opcode == Opcode::Store) {
      return types_.back() == variables_[instruction.int_operand()];
    }
    if (opcode.is_binary()) {
      types_.pop_back();
    }
    leave_result(instruction);
    return true;
  }

 private:
  bool has(Needs needs) const {
    const bool has_two_alike = types_.size() >= 2 && types_.back() == types_[types_.size() - 2];
    const bool has_int = !types_.empty() && types_.back() == ValueType::Int;
    switch (needs) {
      case Needs::Nothing:
        break;
      case Needs::Number:
        return !types_.empty();
      case Needs::Int:
        return has_int;
      case Needs::TwoAlike:
        return has_two_alike;
      case Needs::TwoInts:
        return has_two_alike && has_int;
    }
    return true;
  }

  void leave_result(const Instruction& instruction) {
    const Opcode opcode = instruction.opcode;
    if (opcode == Opcode::PushInt || opcode == Opcode::PushReal) {
      types_.push_back(type_of(instruction.operand));
    } else if (opcode == Opcode::Load) {
      types_.push_back(variables_[instruction.int_operand()]);
    } else if (opcode == Opcode::Read) {
      types_.push_back(instruction.type_operand());
    } else if (opcode == Opcode::ToInt || is_comparison(opcode)) {
      types_.back() = ValueType::Int;
    } else if (opcode == Opcode::ToReal) {
      types_.back() = ValueType::Real;
    } else if (opcode == Opcode::Clear) {
      types_.clear();
    }
  }

  const std::vector<ValueType>& variables_;
  std::vector<ValueType> types_;
};

}  // namespace

std::optional<std::size_t> first_unsound_instruction(const Program& program) {
  TypeStack stack(program);
  for (std::size_t index = 0; index < program.code.size(); ++index) {
    if (!stack.follow(program.code[index])) {
      return index;
    }
  }
  return std::nullopt;
}

}  // namespace pasqal::pcode::calc
