#pragma once

#include <cstdint>

#include "syntax/tree.h"

namespace pasqal::lang::ajs {

using syntax::Node;

// The nodes and fields of grammar/grammar.js; grammar.cpp ties each to its name there.
enum class Kind : std::uint8_t {
  Other,
  Let,
  TypeDeclaration,
  ObjectType,
  Function,
  Return,
  Assignment,
  ExpressionStatement,
  If,
  While,
  Object,
  Binary,
  Unary,
  Access,
  Call,
  Parenthesized,
  Property,
  Identifier,
  Integer,
  Real,
  Character,
  String,
};

enum class Field : std::uint8_t {
  Other,
  Declarator,
  Name,
  Type,
  Value,
  Property,
  Key,
  Parameter,
  Body,
  Target,
  Condition,
  Alternative,
  Left,
  Operator,
  Right,
  Operand,
  Object,
  Argument,
};

// Of a key, less its quotes.
inline Span key_span(const Node& key) {
  const Span span = key.span();
  return key.is(Kind::String) ? Span{span.begin + 1, span.end - 1} : span;
}

}  // namespace pasqal::lang::ajs
