#pragma once

#include <optional>

#include "syntax/scanner.h"

namespace pasqal::lang::minileng {

// Reads names, numbers, quoted literals and comments, and says what is wrong with malformed ones.
class Lexer {
 public:
  explicit Lexer(const syntax::Grammar& grammar)
      : grammar_(grammar),
        number_(grammar.terminal("number")),
        character_(grammar.terminal("character")),
        string_(grammar.terminal("string")) {}

  std::optional<syntax::Token> scan(syntax::Scanner& scanner) const;

 private:
  syntax::Token scan_word(syntax::Scanner& scanner, std::string_view word) const;
  syntax::Token scan_quoted(syntax::Scanner& scanner) const;
  syntax::Token scan_unclosed(syntax::Scanner& scanner) const;
  std::optional<syntax::Token> scan_apostrophes(syntax::Scanner& scanner) const;
  std::optional<syntax::Token> scan_c_operator(syntax::Scanner& scanner) const;

  const syntax::Grammar& grammar_;
  syntax::Terminal number_;
  syntax::Terminal character_;
  syntax::Terminal string_;
};

}  // namespace pasqal::lang::minileng
