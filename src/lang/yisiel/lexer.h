#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "syntax/scanner.h"

namespace pasqal::lang::yisiel {

// The largest number that is a token. It is only an integer after a minus sign, which the front
// end sees to.
inline constexpr std::int64_t kLargestNumber = std::int64_t{1} << 31;

// Nothing if it is above `kLargestNumber`.
std::optional<std::int64_t> number_value(std::string_view digits);
// What a string stands for, given with its quotes.
std::string string_value(std::string_view token);

class Lexer {
 public:
  explicit Lexer(const syntax::Grammar& grammar)
      : grammar_(grammar),
        number_(grammar.terminal("number")),
        string_(grammar.terminal("string")) {}

  std::optional<syntax::Token> scan(syntax::Scanner& scanner) const;

 private:
  syntax::Token scan_number(syntax::Scanner& scanner) const;
  syntax::Token scan_word(syntax::Scanner& scanner, std::string_view word) const;

  const syntax::Grammar& grammar_;
  syntax::Terminal number_;
  syntax::Terminal string_;
};

}  // namespace pasqal::lang::yisiel
