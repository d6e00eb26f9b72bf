#pragma once

#include <cstdint>

#include "base/span.h"

namespace pasqal::syntax {

// A token's symbol in the Tree-sitter grammar, or one of the constants below.
using Terminal = std::uint16_t;

inline constexpr Terminal kEndOfText = 0;
inline constexpr Terminal kComment = 0xFFFE;
inline constexpr Terminal kStray = 0xFFFF;  // Text that is no token of the language.

enum class Flaw : std::uint8_t {
  None,
  Malformed,   // Misspelt, but its extent and its part in the syntax are clear.
  Disruptive,  // It may have swallowed or split others: a syntax error beside it is no news.
};

struct Token {
  Terminal terminal = kEndOfText;
  Flaw flaw = Flaw::None;
  Span span;
};

}  // namespace pasqal::syntax
