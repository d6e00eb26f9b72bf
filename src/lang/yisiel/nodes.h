#pragma once

#include <cstdint>

#include "syntax/tree.h"

namespace pasqal::lang::yisiel {

using syntax::Node;

// The nodes and fields of grammar/grammar.js; grammar.cpp ties each to its name there.
enum class Kind : std::uint8_t {
  Other,
  Main,
  Return,
  Assignment,
  Call,
  Show,
  Selection,
  Repetition,
  Block,
  Disjunction,
  Conjunction,
  Negation,
  Comparison,
  TruthValue,
  ParenthesizedCondition,
  Binary,
  Negative,
  Element,
  Length,
  Parenthesized,
  Identifier,
  Number,
  String,
};

enum class Field : std::uint8_t {
  Other,
  Declaration,
  Procedure,
  Header,
  Body,
  Name,
  Filler,
  Type,
  Size,
  Parameter,
  Mode,
  Target,
  Value,
  Argument,
  Command,
  Guard,
  Left,
  Operator,
  Right,
  Index,
};

}  // namespace pasqal::lang::yisiel
