#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>

#include "ens2001/machine/instruction_set.h"

namespace pasqal::ens2001 {

// An instruction as memory holds it.
struct Instruction {
  struct Field {
    Mode mode = Mode::None;
    Word value = 0;  // Offsets are sign-extended.
  };

  Opcode opcode = Opcode::Nop;
  std::array<Field, 2> operands = {};
  std::uint32_t words = 1;
};

// Empty if the opcode, a mode or a register is undefined. Words past the end read as 0.
std::optional<Instruction> decode(std::span<const Word> memory, Word address);

// `MOVE #5,.R1`
std::string disassemble(const Instruction& instruction);

}  // namespace pasqal::ens2001
