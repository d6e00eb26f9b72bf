#include "pcode/calc/program.h"

namespace pasqal::pcode::calc {

std::string instruction_text(const Instruction& instruction) {
  const OpcodeInfo& opcode = info(instruction.opcode);
  std::string text = std::string(opcode.mnemonic) + '(';
  if (opcode.operand == OperandKind::Type) {
    text += type_name(instruction.type_operand());
  } else if (opcode.operand != OperandKind::None) {
    text += value_text(instruction.operand);
  }
  return text + ')';
}

}  // namespace pasqal::pcode::calc
