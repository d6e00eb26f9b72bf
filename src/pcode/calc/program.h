#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/span.h"
#include "pcode/calc/value.h"

// The code of Calc's stack machine.
namespace pasqal::pcode::calc {

// The numbers are those of the bytecode, so the order is fixed.
enum class Opcode : std::uint8_t {
  PushInt,
  PushReal,
  Load,
  Store,
  Add,
  Subtract,
  Multiply,
  Divide,
  Modulo,
  Or,
  And,
  Greater,
  Less,
  GreaterOrEqual,
  LessOrEqual,
  Equal,
  NotEqual,
  Negate,
  Not,
  ToInt,
  ToReal,
  Print,
  Read,
  Clear,
};

enum class OperandKind : std::uint8_t { None, Int, Real, Address, Type };

// What an instruction needs on top of the stack.
enum class Needs : std::uint8_t { Nothing, Number, Int, TwoAlike, TwoInts };

struct OpcodeInfo {
  std::string_view mnemonic;  // As the course has it.
  OperandKind operand;
  Needs needs;

  bool is_binary() const { return needs == Needs::TwoAlike || needs == Needs::TwoInts; }
};

// In the order of `Opcode`.
inline constexpr auto kOpcodes = std::to_array<OpcodeInfo>({
    {"apilaEnt", OperandKind::Int, Needs::Nothing},
    {"apilaReal", OperandKind::Real, Needs::Nothing},
    {"apila-dir", OperandKind::Address, Needs::Nothing},
    {"cima-dir", OperandKind::Address, Needs::Number},
    {"suma", OperandKind::None, Needs::TwoAlike},
    {"resta", OperandKind::None, Needs::TwoAlike},
    {"multiplica", OperandKind::None, Needs::TwoAlike},
    {"divide", OperandKind::None, Needs::TwoAlike},
    {"modulo", OperandKind::None, Needs::TwoInts},
    {"or", OperandKind::None, Needs::TwoInts},
    {"and", OperandKind::None, Needs::TwoInts},
    {"mayor", OperandKind::None, Needs::TwoAlike},
    {"menor", OperandKind::None, Needs::TwoAlike},
    {"mayorOIgual", OperandKind::None, Needs::TwoAlike},
    {"menorOIgual", OperandKind::None, Needs::TwoAlike},
    {"igual", OperandKind::None, Needs::TwoAlike},
    {"distinto", OperandKind::None, Needs::TwoAlike},
    {"menosUnario", OperandKind::None, Needs::Number},
    {"negacion", OperandKind::None, Needs::Int},
    {"castInt", OperandKind::None, Needs::Number},
    {"castReal", OperandKind::None, Needs::Number},
    {"imprime", OperandKind::None, Needs::Number},
    {"lee", OperandKind::Type, Needs::Nothing},
    {"vacia-pila", OperandKind::None, Needs::Nothing},
});

constexpr const OpcodeInfo& info(Opcode opcode) {
  return kOpcodes[static_cast<std::size_t>(opcode)];
}

constexpr bool is_comparison(Opcode opcode) {
  return opcode >= Opcode::Greater && opcode <= Opcode::NotEqual;
}

struct Instruction {
  Opcode opcode;
  Value operand = 0;  // An address or a `ValueType` is held as an int.
  Span span = {};     // Within the text of the actions; empty in a program loaded from a file.

  std::int32_t int_operand() const { return std::get<std::int32_t>(operand); }
  ValueType type_operand() const { return static_cast<ValueType>(int_operand()); }
};

// It has no jumps: each instruction runs once, in order.
struct Program {
  std::vector<ValueType> variables;  // By address.
  std::vector<Instruction> code;
};

// `apila-dir(0)`, `lee(real)`, `suma()`.
std::string instruction_text(const Instruction& instruction);

}  // namespace pasqal::pcode::calc
