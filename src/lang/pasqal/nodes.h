#pragma once

#include <cstdint>

#include "syntax/tree.h"

namespace pasqal::lang::pasqal {

using syntax::Node;

// The nodes and fields of tree-sitter-pasqal; grammar.cpp ties each to its name there.
enum class Kind : std::uint8_t {
  Other,
  ConstSection,
  TypeSection,
  VarSection,
  ConstDeclaration,
  TypeDeclaration,
  VarDeclaration,
  FieldDeclaration,
  SetType,
  IntegerType,
  BooleanType,
  PointerType,
  Procedure,
  Function,
  ParameterGroup,
  Compound,
  Assignment,
  CallStatement,
  Write,
  Writeln,
  If,
  For,
  Repeat,
  Comparison,
  Binary,
  Parenthesized,
  Range,
  Address,
  Call,
  FieldAccess,
  Dereference,
  TruthValue,
  Identifier,
  Number,
  String,
};

enum class Field : std::uint8_t {
  Other,
  Name,
  Body,
  Value,
  Type,
  Low,
  High,
  Parameters,
  Result,
  Mode,
  Target,
  Call,
  Condition,
  Consequence,
  Alternative,
  Index,
  First,
  Last,
  Left,
  Operator,
  Right,
  Argument,
  Record,
  Member,
  Pointer,
};

}  // namespace pasqal::lang::pasqal
