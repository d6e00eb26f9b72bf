#pragma once

#include <cstdint>
#include <string_view>

#include "base/span.h"
#include "syntax/grammar.h"

namespace pasqal::lsp {

enum class WordKind : std::uint8_t { Name, Keyword, Invalid };

// What a grammar makes of a text that stands alone.
WordKind word_kind(const syntax::Grammar& grammar, std::string_view word);

// A field's name may be written as a string: this is the name within.
Span without_quotes(Span name, std::string_view text);

}  // namespace pasqal::lsp
