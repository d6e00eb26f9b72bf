#pragma once

#include <optional>
#include <vector>

#include "syntax/grammar.h"

namespace pasqal::syntax {

// A grammar put together from its definition, its language's lexer and its users' habits. `Lexer`
// is made from the grammar, and has its `scan`.
template <typename Lexer>
class LexedGrammar final : public Grammar {
 public:
  using Habits = std::vector<Repair> (*)(const ErrorSite&);

  LexedGrammar(const GrammarDefinition& definition, Habits habits)
      : Grammar(definition), lexer_(*this), habits_(habits) {}

  std::optional<Token> scan(Scanner& scanner) const override { return lexer_.scan(scanner); }
  std::vector<Repair> known_mistakes(const ErrorSite& site) const override { return habits_(site); }

 private:
  Lexer lexer_;
  Habits habits_;
};

}  // namespace pasqal::syntax
