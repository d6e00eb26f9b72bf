#pragma once

#include <optional>

#include "syntax/scanner.h"

namespace pasqal::lang::calc {

class Lexer {
 public:
  explicit Lexer(const syntax::Grammar& grammar)
      : grammar_(grammar),
        int_(grammar.terminal("number")),
        real_(grammar.terminal("real_number")) {}

  std::optional<syntax::Token> scan(syntax::Scanner& scanner) const;

 private:
  syntax::Token scan_number(syntax::Scanner& scanner) const;

  const syntax::Grammar& grammar_;
  syntax::Terminal int_;
  syntax::Terminal real_;
};

}  // namespace pasqal::lang::calc
