#pragma once

#include <cstdint>
#include <vector>

#include "base/span.h"
#include "ens2001/codegen/runtime.h"
#include "ens2001/machine/instruction_set.h"
#include "ir/quad.h"

namespace pasqal::ens2001 {

// One bit for each register.
using Registers = std::uint32_t;

constexpr Registers bit(Register reg) {
  return Registers{1} << static_cast<int>(reg);
}

constexpr Register general_register(std::size_t number) {
  return static_cast<Register>(number);
}

// Holds one operand of an instruction while the other's address is worked out.
inline constexpr Register kScratch = Register::R9;

// Up to here, one instruction for each word is better than a loop or arithmetic on SP.
inline constexpr std::int32_t kMostSingleWords = 4;

// What an operand's number stands for. All but the first become labels; see `Labels`.
enum class Symbol : std::uint8_t {
  Number,
  Local,       // A label of this scope's code.
  Variable,    // An index into `Procedure::variables`.
  Cell,        // A word for this scope's temporaries.
  String,      // An index into `Body::strings`.
  Callee,      // An index into `Procedure::callees`.
  Routine,     // A `Routine`.
  Argument,    // The word for an argument that no register is left for.
  StackLimit,  // The lowest that SP may be at a check.
  SourceLine,  // The line of the instruction's span, which the linker fills in.
};

// An operand of a machine instruction.
struct Place {
  Mode mode = Mode::None;
  Register reg = Register::R0;
  Symbol symbol = Symbol::Number;
  std::int32_t value = 0;
  std::int32_t field = ir::Operand::kNoField;

  static constexpr Place number(std::int32_t value) {
    return address(Symbol::Number, static_cast<std::int16_t>(value));
  }
  static constexpr Place address(Symbol symbol, std::int32_t value) {
    return {Mode::Immediate, Register::R0, symbol, value};
  }
  static constexpr Place memory(Symbol symbol, std::int32_t value) {
    return {Mode::Memory, Register::R0, symbol, value};
  }
  static constexpr Place local(std::int32_t label) { return memory(Symbol::Local, label); }
  static constexpr Place in(Register reg) { return {Mode::Register, reg}; }
  static constexpr Place at(Register reg) { return {Mode::Indirect, reg}; }
  static constexpr Place indexed(Register index, std::int32_t offset) {
    return {index == Register::IX ? Mode::IndexedX : Mode::IndexedY, index, Symbol::Number, offset};
  }

  bool is_register() const { return mode == Mode::Register; }
  // The register that it is, or that it is found through.
  Registers registers() const { return mode == Mode::None || is_wide(mode) ? 0 : bit(reg); }

  bool operator==(const Place&) const = default;
};

inline constexpr Place kAccumulator = Place::in(Register::A);
inline constexpr Place kStackPointer = Place::in(Register::SP);
inline constexpr Place kFramePointer = Place::in(Register::IX);

struct Instruction {
  Opcode opcode = Opcode::Nop;  // NOP stands for the label in `first`, and takes no room.
  Place first = {};
  Place second = {};
  Span span = {};              // Empty in a prologue.
  const char* note = nullptr;  // A comment, where the source text would not explain it.
  bool is_last_use = false;    // Of a PUSH that saves a register: nothing reads it before its POP.

  bool is_label() const { return opcode == Opcode::Nop; }
  bool is_jump() const { return opcode >= Opcode::Br && opcode <= Opcode::Bo; }
  // Whether control may come or go other than from one instruction to the next.
  bool ends_run() const {
    return is_label() || opcode == Opcode::Halt || (opcode >= Opcode::Br && opcode <= Opcode::Ret);
  }
  // The operand that it writes, if any. A result that goes to A has no operand.
  const Place* destination() const;
  // Without the flags, and without what a callee does.
  Registers written() const;
  Registers mentioned() const { return first.registers() | second.registers(); }
};

// A scope's instructions as they are emitted.
struct Code {
  std::vector<Instruction> instructions;
  std::int32_t label_count = 0;
  Span span = {};                    // Of the quadruple that is being translated.
  std::int32_t unchecked_stack = 0;  // The most stack that it can take between two checks.

  void emit(Opcode opcode, const Place& first = {}, const Place& second = {}) {
    instructions.push_back({opcode, first, second, span});
  }
  void move(const Place& from, const Place& to) {
    if (from != to) {
      emit(Opcode::Move, from, to);
    }
  }
  void call(Routine routine) {
    emit(Opcode::Call, Place::memory(Symbol::Routine, static_cast<std::int32_t>(routine)));
  }
  // Explains the last instruction.
  void note(const char* text) { instructions.back().note = text; }

  Place new_label() { return Place::local(label_count++); }
  void bind(const Place& label) { emit(Opcode::Nop, label); }

  // Stops the program unless the stack has room for `words` more.
  void check_stack(std::int32_t words);
  // Stops the program if the stack has reached its limit.
  void check_stack_limit();
  void grow_stack(std::int32_t words);
  // Keeps A.
  void shrink_stack(std::int32_t words);
};

}  // namespace pasqal::ens2001
