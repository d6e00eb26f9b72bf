#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "base/span.h"
#include "ens2001/machine/instruction_set.h"

namespace pasqal::ens2001 {

struct Operand {
  Mode mode = Mode::None;
  std::int32_t value = 0;  // A number, or a register's.
  Span label = {};         // Empty unless a label stands for the value.
};

struct Statement {
  enum class Kind { Instruction, Org, Equ, Res, Data, End };

  Kind kind = Kind::Instruction;
  Span span = {};
  Opcode opcode = Opcode::Nop;
  std::array<Operand, 2> operands = {};
  std::int32_t value = 0;  // Of ORG, EQU and RES.
  std::vector<Word> data = {};
};

}  // namespace pasqal::ens2001
