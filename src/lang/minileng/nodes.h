#pragma once

#include <cstdint>

#include "syntax/tree.h"

namespace pasqal::lang::minileng {

using syntax::Node;

// The nodes and fields of the grammar; grammar.cpp ties each to its name there.
enum class Kind : std::uint8_t {
  Other,
  Declaration,
  Action,
  Assignment,
  Call,
  Read,
  Write,
  If,
  While,
  Binary,
  Unary,
  Parenthesized,
  Conversion,
  Component,
  TruthValue,
  Identifier,
  Number,
  Character,
  String,
};

enum class Field : std::uint8_t {
  Other,
  Name,
  Header,
  Body,
  Type,
  Length,
  Mode,
  Item,
  Target,
  Value,
  Condition,
  Alternative,
  Index,
  Left,
  Operator,
  Right,
};

}  // namespace pasqal::lang::minileng
