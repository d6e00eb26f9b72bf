#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "base/span.h"

namespace pasqal::ir {

enum class Opcode : std::uint8_t {
#define PASQAL_OPCODE(name, mnemonic, first, second, result) name,
#include "ir/opcodes.def"
#undef PASQAL_OPCODE
};

// What an opcode does with one of its operands.
enum class Role : std::uint8_t {
  None,
  Read,        // One word: a constant, temporary, variable or field.
  Write,       // One word: a temporary, variable or field.
  Address,     // The place of a variable or field, not its value.
  ReadWhole,   // A set or array variable.
  WriteWhole,  // A variable of any size.
  Label,
  Callee,
  String,
};

struct OpcodeInfo {
  std::string_view mnemonic;
  Role first;
  Role second;
  Role result;
};

inline constexpr std::array kOpcodes{
#define PASQAL_OPCODE(name, mnemonic, first, second, result) \
  OpcodeInfo{mnemonic, Role::first, Role::second, Role::result},
#include "ir/opcodes.def"
#undef PASQAL_OPCODE
};

constexpr const OpcodeInfo& info(Opcode opcode) {
  return kOpcodes[static_cast<std::size_t>(opcode)];
}

// Always symbolic: where a variable lives is the back end's business.
struct Operand {
  enum class Kind : std::uint8_t {
    None,
    Constant,
    Temporary,
    Variable,
    Label,
    Callee,
    String,
    Literal
  };
  static constexpr std::int32_t kNoField = -1;

  Kind kind = Kind::None;
  // A constant's value, a temporary's or label's number, or an index into a table of `Procedure`.
  std::int32_t value = 0;
  // Of a record variable. Each field takes one word, so this is also its distance from the first.
  std::int32_t field = kNoField;

  static constexpr Operand constant(std::int32_t number) { return {Kind::Constant, number}; }
  static constexpr Operand temporary(std::int32_t number) { return {Kind::Temporary, number}; }
  static constexpr Operand variable(std::int32_t index) { return {Kind::Variable, index}; }
  static constexpr Operand label(std::int32_t number) { return {Kind::Label, number}; }
  static constexpr Operand callee(std::int32_t index) { return {Kind::Callee, index}; }
  static constexpr Operand string(std::int32_t index) { return {Kind::String, index}; }
  static constexpr Operand literal(std::int32_t index) { return {Kind::Literal, index}; }

  constexpr bool is(Kind other) const { return kind == other; }

  bool operator==(const Operand&) const = default;
};

struct Quad {
  Opcode opcode;
  Operand first = {};
  Operand second = {};
  Operand result = {};
  Span span = {};  // The statement or condition that it comes from, within `Procedure::text`.

  bool operator==(const Quad&) const = default;
};

}  // namespace pasqal::ir
