#include "pcode/pmachine/instruction.h"

#include <algorithm>
#include <cctype>

namespace pasqal::pmachine {
namespace {

constexpr std::array kOpcodes{
#define PMACHINE_OPCODE(name, mnemonic, numbers, jumps) OpcodeInfo{mnemonic, numbers, jumps},
#include "pcode/pmachine/opcodes.def"
#undef PMACHINE_OPCODE
};

}  // namespace

const OpcodeInfo& info(Opcode opcode) {
  return kOpcodes[static_cast<std::size_t>(opcode)];
}

std::optional<Opcode> opcode_named(std::string_view mnemonic) {
  const auto same_letter = [](unsigned char known, unsigned char written) {
    return known == std::toupper(written);
  };
  for (std::size_t index = 0; index < kOpcodes.size(); ++index) {
    if (std::ranges::equal(kOpcodes[index].mnemonic, mnemonic, same_letter)) {
      return static_cast<Opcode>(index);
    }
  }
  return std::nullopt;
}

std::string instruction_text(const Instruction& instruction, std::string_view label_prefix) {
  const OpcodeInfo& form = info(instruction.opcode);
  std::string text(form.mnemonic);
  for (int index = 0; index < form.numbers; ++index) {
    text.append(" ").append(std::to_string(instruction.numbers[index]));
  }
  if (form.jumps) {
    text.append(" ").append(label_prefix).append(std::to_string(instruction.target));
  }
  return text;
}

}  // namespace pasqal::pmachine
