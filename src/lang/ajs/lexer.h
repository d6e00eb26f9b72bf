#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "lang/ajs/value.h"
#include "syntax/scanner.h"

namespace pasqal::lang::ajs {

// The scanner cannot tell a unary minus from a binary one, so it takes this integer anywhere.
inline constexpr std::uint32_t kLowestIntMagnitude = std::uint32_t{1} << 31;

// Of flawless literals.
Value integer_value(std::string_view spelling);
Value real_value(std::string_view spelling);
Value character_value(std::string_view spelling);

// Whether a key can do without quotes.
bool is_valid_name(std::string_view text);

class Lexer {
 public:
  explicit Lexer(const syntax::Grammar& grammar)
      : grammar_(grammar),
        integer_(grammar.terminal("integer")),
        real_(grammar.terminal("real")),
        character_(grammar.terminal("character_literal")),
        string_(grammar.terminal("string")) {}

  std::optional<syntax::Token> scan(syntax::Scanner& scanner) const;

 private:
  syntax::Token scan_number(syntax::Scanner& scanner) const;
  syntax::Token scan_character(syntax::Scanner& scanner) const;
  std::optional<syntax::Token> scan_curly_character(syntax::Scanner& scanner) const;

  const syntax::Grammar& grammar_;
  syntax::Terminal integer_;
  syntax::Terminal real_;
  syntax::Terminal character_;
  syntax::Terminal string_;
};

}  // namespace pasqal::lang::ajs
