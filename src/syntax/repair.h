#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "base/diagnostic.h"
#include "syntax/token.h"

namespace pasqal::syntax {

// Past this many lexical or syntax errors a text is hardly a program, and recovery gives up.
inline constexpr std::size_t kMaxRepairs = 1000;

// Replaces `removed` tokens, from the one numbered `at`, with others.
struct TokenEdit {
  std::size_t at = 0;
  std::size_t removed = 0;
  std::vector<Terminal> inserted = {};

  std::size_t end() const { return at + removed; }
};

// A change of tokens that lets parsing go on.
struct Repair {
  std::vector<TokenEdit> edits;  // In order.
  // Left empty, it is worded from the edit.
  std::optional<Diagnostic> diagnostic = {};
  // Whether the result is surely what the author meant, so that its meaning can be checked too.
  bool certain = false;
  int cost = 0;  // Of two repairs that get equally far, the cheaper is believed.
};

}  // namespace pasqal::syntax
