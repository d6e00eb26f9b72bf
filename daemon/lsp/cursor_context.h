#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "engine/compilation.h"
#include "syntax/token.h"

namespace pasqal::lsp {

// What may be typed at a cursor. It comes from the tokens before it, because the text there is
// unfinished, and its tree a guess.
struct CursorContext {
  std::uint32_t word_start = 0;    // Of the word being typed, or else the cursor.
  std::uint32_t scope_offset = 0;  // Lies in the scope that the author is writing.
  bool takes_name = true;
  bool takes_key = false;  // As in `{ key: value }`.
  std::vector<syntax::Terminal> keywords = {};
  std::vector<std::string_view> path = {};  // `a` and `b`, after `a.b.`
};

// Nothing within a comment or a literal.
std::optional<CursorContext> context_at(const Compilation& compilation, std::uint32_t cursor);

}  // namespace pasqal::lsp
