#include "ens2001/machine/decoder.h"

#include <fmt/core.h>

namespace pasqal::ens2001 {
namespace {

std::string operand_text(Instruction::Field field) {
  switch (field.mode) {
    case Mode::Immediate:
      return fmt::format("#{}", as_signed(field.value));
    case Mode::Register:
      return fmt::format(".{}", name_of(static_cast<Register>(field.value)));
    case Mode::Memory:
      return fmt::format("/{}", field.value);
    case Mode::Indirect:
      return fmt::format("[.{}]", name_of(static_cast<Register>(field.value)));
    case Mode::IndexedX:
      return fmt::format("#{}[.IX]", as_signed(field.value));
    case Mode::IndexedY:
      return fmt::format("#{}[.IY]", as_signed(field.value));
    case Mode::Relative:
      return fmt::format("${}", as_signed(field.value));
    case Mode::None:
      break;
  }
  return "";
}

}  // namespace

std::optional<Instruction> decode(std::span<const Word> memory, Word address) {
  const Word head = memory[address];
  if (std::size_t{head} >> 6 >= kOpcodeCount) {
    return std::nullopt;
  }
  Instruction instruction{static_cast<Opcode>(head >> 6)};
  auto& [first, second] = instruction.operands;
  first.mode = static_cast<Mode>((head >> 3) & 7);
  second.mode = static_cast<Mode>(head & 7);
  const Form& form = form_of(instruction.opcode);
  if (!accepts(form.first, first.mode) || !accepts(form.second, second.mode)) {
    return std::nullopt;
  }
  instruction.words = instruction_words(first.mode, second.mode);
  for (Instruction::Field& field : instruction.operands) {
    const bool is_second = &field == &second;
    const std::size_t at = address + (is_second ? instruction.words - 1 : 1);
    const Word word = at < memory.size() && field.mode != Mode::None ? memory[at] : 0;
    const auto byte = static_cast<std::int8_t>(is_second ? word : word >> 8);
    field.value = is_wide(field.mode) ? word : static_cast<Word>(byte);
    const bool names_register = field.mode == Mode::Register || field.mode == Mode::Indirect;
    if (names_register && field.value >= kRegisterCount) {
      return std::nullopt;
    }
  }
  return instruction;
}

std::string disassemble(const Instruction& instruction) {
  std::string text(form_of(instruction.opcode).mnemonic);
  char separator = ' ';
  for (const Instruction::Field field : instruction.operands) {
    if (field.mode != Mode::None) {
      text += separator + operand_text(field);
      separator = ',';
    }
  }
  return text;
}

}  // namespace pasqal::ens2001
