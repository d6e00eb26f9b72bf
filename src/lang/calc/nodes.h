#pragma once

#include <cstdint>

#include "syntax/tree.h"

namespace pasqal::lang::calc {

using syntax::Node;

// The nodes and fields of grammar/grammar.js; grammar.cpp ties each to its name there.
enum class Kind : std::uint8_t {
  Other,
  Input,
  Output,
  Assignment,
  Comparison,
  Binary,
  Unary,
  Cast,
  Parenthesized,
  Identifier,
  Number,
  RealNumber,
};

enum class Field : std::uint8_t {
  Other,
  Declaration,
  Action,
  Type,
  Name,
  Value,
  Left,
  Operator,
  Right,
};

}  // namespace pasqal::lang::calc
