#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "syntax/scanner.h"

namespace pasqal::lang::pasqal {

// The value of a run of digits, if an integer can hold it.
std::optional<std::int32_t> number_value(std::string_view digits);

// Reads names, numbers, strings and comments, and tells what is wrong with the malformed ones.
class Lexer {
 public:
  explicit Lexer(const syntax::Grammar& grammar)
      : grammar_(grammar),
        number_(grammar.terminal("number")),
        string_(grammar.terminal("string")) {}

  std::optional<syntax::Token> scan(syntax::Scanner& scanner) const;

 private:
  syntax::Token scan_word(syntax::Scanner& scanner, std::string_view word) const;
  syntax::Token scan_string(syntax::Scanner& scanner) const;
  std::optional<syntax::Token> scan_single_quotes(syntax::Scanner& scanner) const;
  std::optional<syntax::Token> scan_foreign_operator(syntax::Scanner& scanner) const;

  const syntax::Grammar& grammar_;
  syntax::Terminal number_;
  syntax::Terminal string_;
};

}  // namespace pasqal::lang::pasqal
