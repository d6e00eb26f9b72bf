#pragma once

#include <cstdint>
#include <string>
#include <variant>
#include <vector>

#include "base/span.h"
#include "ir/quad.h"
#include "lang/minileng/operators.h"

namespace pasqal::lang::minileng {

// A checked body, with constants folded and dead branches dropped: what both quadruples and P-code
// are written from. Variables and callees are numbered as in its `ir::Procedure`.

struct Term {
  enum class Kind : std::uint8_t {
    Constant,
    Variable,  // Its place, not its value.
    Index,     // Takes the place of a vector and an index, and gives the place of a component.
    Load,      // Takes a place and gives its value.
    Negate,
    Not,
    ToCharacter,
    Binary,
  };

  Kind kind;
  std::int32_t value = 0;  // A constant, or the number of a variable.
  Span span = {};
  const BinaryOperator* binary = nullptr;
};

// In postfix order, so that no length of expression needs recursion.
using Expression = std::vector<Term>;

struct Statement;
using Statements = std::vector<Statement>;

enum class Scalar : std::uint8_t { Integer, Character, Boolean };

struct Assignment {
  Expression place;
  Expression value;
};

struct VectorAssignment {
  std::int32_t to;
  std::int32_t from;
};

struct Read {
  Expression place;
  Scalar type;
};

// A boolean is written by a `Selection` between two texts.
struct Write {
  Expression value;
  Scalar type;
};

struct WriteText {
  std::string bytes;
};

struct Argument {
  enum class Passing : std::uint8_t { Value, Place, VectorCopy };

  Passing passing;
  Expression expression;
};

struct Call {
  ir::Operand callee;
  std::int32_t levels_out;  // To the scope that declares the callee.
  std::vector<Argument> arguments;
};

struct Selection {
  Expression condition;
  Statements consequence;
  Statements alternative;
};

struct Loop {
  Expression condition;
  Statements body;
};

struct Statement {
  // Of the source statement, or of its head. Each item of a `leer` or `escribir` repeats it.
  Span span;
  std::variant<Assignment, VectorAssignment, Read, Write, WriteText, Call, Selection, Loop> action;
};

struct Body {
  Span opening;  // `principio`
  Statements statements;
  Span closing;  // `fin`
};

}  // namespace pasqal::lang::minileng
