#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

namespace pasqal::ens2001 {

using Word = std::uint16_t;

inline constexpr std::uint32_t kMemoryWords = 65536;
inline constexpr Word kLastAddress = 65535;

// Enumerators have the values that the machine encodes them with.
// clang-format off
enum class Opcode : std::uint8_t {
  Nop, Halt, Move, Push, Pop,
  Add, Sub, Mul, Div, Mod, Inc, Dec, Neg, Cmp,
  And, Or, Xor, Not,
  Br, Bz, Bnz, Bp, Bn, Bv, Bnv, Bc, Bnc, Be, Bo, Call, Ret,
  InChar, InInt, InStr, WrChar, WrInt, WrStr,
};
// clang-format on
inline constexpr std::size_t kOpcodeCount = 37;

enum class Register : std::uint8_t {
  R0,
  R1,
  R2,
  R3,
  R4,
  R5,
  R6,
  R7,
  R8,
  R9,
  A,
  SR,
  IX,
  IY,
  SP,
  PC
};
inline constexpr std::size_t kRegisterCount = 16;

enum class Mode : std::uint8_t {
  None,
  Immediate,  // #5
  Register,   // .R3
  Memory,     // /1000
  Indirect,   // [.R3]
  IndexedX,   // #5[.IX]
  IndexedY,   // #5[.IY]
  Relative,   // $5
};

// The bits of SR.
inline constexpr Word kZeroFlag = 1;
inline constexpr Word kCarryFlag = 2;
inline constexpr Word kOverflowFlag = 4;
inline constexpr Word kParityFlag = 8;
inline constexpr Word kSignFlag = 16;
inline constexpr Word kHaltFlag = 32;

// What an instruction does with an operand, which settles the modes that it takes.
enum class Role : std::uint8_t { None, Source, Destination, Address, Target };

struct Form {
  std::string_view mnemonic;  // In upper case.
  Role first = Role::None;
  Role second = Role::None;
};

const Form& form_of(Opcode opcode);
bool accepts(Role role, Mode mode);
// In upper case, without its dot.
std::string_view name_of(Register reg);

// Keywords are written all in upper case, as `keyword` is, or all in lower case.
bool spells(std::string_view name, std::string_view keyword);
std::optional<Opcode> opcode_named(std::string_view name);
std::optional<Register> register_named(std::string_view name);

// A wide operand takes a word of its own; the others take a byte.
constexpr bool is_wide(Mode mode) {
  return mode == Mode::Immediate || mode == Mode::Memory;
}

constexpr std::uint32_t instruction_words(Mode first, Mode second) {
  if (first == Mode::None && second == Mode::None) {
    return 1;
  }
  return second != Mode::None && (is_wide(first) || is_wide(second)) ? 3 : 2;
}

constexpr Word first_word(Opcode opcode, Mode first, Mode second) {
  return static_cast<Word>((static_cast<int>(opcode) << 6) | (static_cast<int>(first) << 3) |
                           static_cast<int>(second));
}

constexpr int as_signed(Word word) {
  return static_cast<std::int16_t>(word);
}

}  // namespace pasqal::ens2001
