#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "base/integers.h"

namespace pasqal::pmachine {

inline constexpr IntegerRange kValues = integer_range(16);
inline constexpr std::int32_t kMemoryCells = 32768;
// A frame starts with the caller's base, the count of saved display entries and the return address.
inline constexpr std::int32_t kLinkCells = 3;

// The operand of `RD k` and `WRT k`.
inline constexpr std::int32_t kAsCharacter = 0;
inline constexpr std::int32_t kAsInteger = 1;

enum class Opcode : std::uint8_t {
#define PMACHINE_OPCODE(name, mnemonic, numbers, jumps) name,
#include "pcode/pmachine/opcodes.def"
#undef PMACHINE_OPCODE
};

struct OpcodeInfo {
  std::string_view mnemonic;
  int numbers;  // How many integer operands it takes.
  bool jumps;   // Whether a target follows them.
};

const OpcodeInfo& info(Opcode opcode);
// In any case.
std::optional<Opcode> opcode_named(std::string_view mnemonic);

struct Instruction {
  Opcode opcode = Opcode::Nothing;
  std::array<std::int32_t, 2> numbers = {};
  std::int32_t target = 0;
};

// `OSF 5 0 L2`. The target is written after `label_prefix`.
std::string instruction_text(const Instruction& instruction, std::string_view label_prefix);

// The exact result of an instruction that takes two values and gives one. A divisor is not zero.
constexpr std::int64_t evaluate(Opcode opcode, std::int64_t x, std::int64_t y) {
  switch (opcode) {
    case Opcode::Add:
      return x + y;
    case Opcode::Subtract:
      return x - y;
    case Opcode::Multiply:
      return x * y;
    case Opcode::Divide:
      return x / y;
    case Opcode::Remainder:
      return x % y;
    case Opcode::And:
      return static_cast<int>(x != 0 && y != 0);
    case Opcode::Or:
      return static_cast<int>(x != 0 || y != 0);
    case Opcode::Equal:
      return static_cast<int>(x == y);
    case Opcode::NotEqual:
      return static_cast<int>(x != y);
    case Opcode::Less:
      return static_cast<int>(x < y);
    case Opcode::LessOrEqual:
      return static_cast<int>(x <= y);
    case Opcode::Greater:
      return static_cast<int>(x > y);
    default:
      return static_cast<int>(x >= y);
  }
}

constexpr bool divides(Opcode opcode) {
  return opcode == Opcode::Divide || opcode == Opcode::Remainder;
}

}  // namespace pasqal::pmachine
