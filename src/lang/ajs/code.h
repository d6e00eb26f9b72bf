#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "ir/quad.h"
#include "lang/ajs/data_type.h"

// A body with its names resolved, in postfix order. Typing, lowering and listing each read it from
// first to last with a stack, so none of them recurses on the program's nesting.
namespace pasqal::lang::ajs {

struct Variable {
  enum class Home : std::uint8_t {
    Parameter,
    Local,   // Of a function, or of a block at the top level.
    Global,  // Declared at the top level, in this code.
    Outer    // Declared at the top level, elsewhere.
  };

  std::string name;
  Home home;
  DataTypePtr type;  // As declared; null if it has none.

  bool is_top_level() const { return home == Home::Global || home == Home::Outer; }
  // A parameter of a basic type only starts with it.
  DataTypePtr annotation() const { return type && type->tag >= Tag::Object ? type : nullptr; }
};

struct Key {
  std::string_view text;
  Span span;
};

enum class Action : std::uint8_t {
  // These push a value, having popped their operands.
  Constant,
  Read,
  Unary,
  Binary,
  Property,
  Object,
  Call,

  Guard,   // After the left operand of `&&` or `||`.
  Assign,  // These two leave the value, which may serve several names.
  Store,
  Drop,
  Reset,  // A `let` without a value.
  Return,

  // condition If ... Else ... EndIf; Loop condition While ... EndLoop.
  If,
  Else,
  EndIf,
  Loop,
  While,
  EndLoop,
};

struct Step {
  Action action;
  Span span;               // Of the whole expression, or of the target of an assignment.
  bool is_faulty = false;  // It has an error that is already reported.
  ir::Opcode operation = {};
  Value value = {};
  std::uint32_t index = 0;  // Of its variable, its call, or the `EndLoop` of a `Loop`.
  std::uint32_t first_key = 0;
  std::uint32_t count = 0;  // Of its keys, or of its arguments.
};

struct Callee {
  Key name;
  OverloadsPtr overloads;  // Null if there is no such function.
};

struct Code {
  std::vector<Step> steps;
  std::vector<Variable> variables;  // Parameters first.
  std::vector<Key> keys;
  std::vector<Callee> callees;
  DataTypePtr result;                // Null at the top level.
  bool may_lack_assignment = false;  // A syntax error may have cost one its target.

  std::span<const Key> keys_of(const Step& step) const {
    return std::span(keys).subspan(step.first_key, step.count);
  }
};

// Takes the top `count` entries off a stack, in the order in which they were pushed.
template <typename Entry>
std::vector<Entry> pop_last(std::vector<Entry>& stack, std::size_t count) {
  std::vector<Entry> taken(std::make_move_iterator(stack.end() - count),
                           std::make_move_iterator(stack.end()));
  stack.erase(stack.end() - count, stack.end());
  return taken;
}

}  // namespace pasqal::lang::ajs
