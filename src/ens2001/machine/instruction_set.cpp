#include "ens2001/machine/instruction_set.h"

#include <algorithm>
#include <array>

namespace pasqal::ens2001 {
namespace {

using enum Role;

constexpr std::array<Form, kOpcodeCount> kForms{{
    {"NOP"},
    {"HALT"},
    {"MOVE", Source, Destination},
    {"PUSH", Source},
    {"POP", Destination},
    {"ADD", Source, Source},
    {"SUB", Source, Source},
    {"MUL", Source, Source},
    {"DIV", Source, Source},
    {"MOD", Source, Source},
    {"INC", Destination},
    {"DEC", Destination},
    {"NEG", Destination},
    {"CMP", Source, Source},
    {"AND", Source, Source},
    {"OR", Source, Source},
    {"XOR", Source, Source},
    {"NOT", Destination},
    {"BR", Target},
    {"BZ", Target},
    {"BNZ", Target},
    {"BP", Target},
    {"BN", Target},
    {"BV", Target},
    {"BNV", Target},
    {"BC", Target},
    {"BNC", Target},
    {"BE", Target},
    {"BO", Target},
    {"CALL", Target},
    {"RET"},
    {"INCHAR", Destination},
    {"ININT", Destination},
    {"INSTR", Address},
    {"WRCHAR", Source},
    {"WRINT", Source},
    {"WRSTR", Address},
}};

constexpr std::array<std::string_view, kRegisterCount> kRegisterNames{
    "R0", "R1", "R2", "R3", "R4", "R5", "R6", "R7", "R8", "R9", "A", "SR", "IX", "IY", "SP", "PC"};

}  // namespace

const Form& form_of(Opcode opcode) {
  return kForms[static_cast<std::size_t>(opcode)];
}

bool accepts(Role role, Mode mode) {
  switch (mode) {
    case Mode::None:
      return role == None;
    case Mode::Immediate:
      return role == Source;
    case Mode::Register:
      return role == Source || role == Destination;
    case Mode::Memory:
    case Mode::Indirect:
      return role != None;
    case Mode::IndexedX:
    case Mode::IndexedY:
      return role != None && role != Target;
    case Mode::Relative:
      return role == Target;
  }
  return false;
}

std::string_view name_of(Register reg) {
  return kRegisterNames[static_cast<std::size_t>(reg)];
}

bool spells(std::string_view name, std::string_view keyword) {
  const auto is_lower_case_of = [](char written, char upper) {
    return written == (upper >= 'A' ? upper - 'A' + 'a' : upper);
  };
  return name == keyword || std::ranges::equal(name, keyword, is_lower_case_of);
}

std::optional<Opcode> opcode_named(std::string_view name) {
  for (std::size_t opcode = 0; opcode < kOpcodeCount; ++opcode) {
    if (spells(name, kForms[opcode].mnemonic)) {
      return static_cast<Opcode>(opcode);
    }
  }
  return std::nullopt;
}

std::optional<Register> register_named(std::string_view name) {
  for (std::size_t reg = 0; reg < kRegisterCount; ++reg) {
    if (spells(name, kRegisterNames[reg])) {
      return static_cast<Register>(reg);
    }
  }
  return std::nullopt;
}

}  // namespace pasqal::ens2001
