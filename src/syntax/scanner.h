#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "base/diagnostic.h"
#include "syntax/grammar.h"
#include "syntax/token.h"

namespace pasqal::syntax {

// Splits a text into the grammar's tokens, and names what is none. Unlike Tree-sitter's lexer it
// ignores context, so a keyword is a keyword everywhere.
class Scanner {
 public:
  Scanner(const Grammar& grammar, std::string_view text, std::uint32_t offset = 0)
      : grammar_(grammar), text_(text), offset_(offset) {}

  // Comments included; `kEndOfText` for ever after the last.
  Token next();
  std::vector<Diagnostic>& diagnostics() { return diagnostics_; }

  // The rest serves `Grammar::scan`. Distances count from the start of the token being read.
  std::string_view rest() const { return text_.substr(offset_); }
  std::string_view rest_of_line() const;
  Span span(std::size_t from, std::size_t length) const;
  // Letters of any alphabet, digits and `_`: what a person would take for one word.
  std::size_t word_length() const;

  Token take(Terminal terminal, std::size_t length, Flaw flaw = Flaw::None);
  void report(Diagnostic diagnostic) { diagnostics_.push_back(std::move(diagnostic)); }
  // Reports an error over the whole token, and takes it.
  Token reject(Terminal terminal, std::size_t length, Flaw flaw, const DiagnosticKind& kind,
               std::vector<Phrase> arguments = {});

  // A string of one line without escapes, between two of the character that is next.
  Token take_string(Terminal terminal);
  // Takes a text in typographic quotes, if one is next, as one flawed token.
  std::optional<Token> take_typographic_string(Terminal terminal);

 private:
  void skip_blanks();
  Token take_stray();

  const Grammar& grammar_;
  std::string_view text_;
  std::uint32_t offset_;
  std::vector<Diagnostic> diagnostics_;
};

// Every token of a text, comments included and the end left out. It stops where recovery would.
std::vector<Token> scan_all(const Grammar& grammar, std::string_view text);

}  // namespace pasqal::syntax
