#pragma once

#include <optional>

#include "base/diagnostic.h"
#include "syntax/scanner.h"

namespace pasqal::messages {

inline constexpr DiagnosticKind kNameNotAscii{
    "malformed-name",
    Severity::Error,
    Stage::Lexical,
    {"`{0}` is not a valid name", "`{0}` no es un nombre válido"},
    {"a name has letters, digits and `_`, with no `ñ` or accents",
     "un nombre lleva letras, dígitos y `_`, sin `ñ` ni tildes"}};

}  // namespace pasqal::messages

namespace pasqal::syntax {

// Takes a keyword or a name, if one is next, where names are as in C. Numbers must be tried first.
std::optional<Token> take_ascii_word(const Grammar& grammar, Scanner& scanner);

}  // namespace pasqal::syntax
