#pragma once

#include <string>

#include "engine/symbol.h"

// Symbols and types in words, the same for every language.
namespace pasqal {

// What a type is made of: `set of 1..10`, `record (x: integer, y: integer)`.
std::string structure_of(const Type& type);

// A symbol's type, or a subprogram's signature: `(var n: integer): boolean`. A procedure that is
// given a type is described by that type's name, so a language can use its own words.
std::string type_text(const Symbol& symbol);

// What quadruples and frames call a variable.
std::string storage_name(const Symbol& variable);

// Of a constant.
std::string value_text(const Symbol& constant);

}  // namespace pasqal
