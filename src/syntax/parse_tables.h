#pragma once

#include <cstdint>
#include <vector>

#include "syntax/token.h"

struct TSLanguage;

namespace pasqal::syntax {

// The LR tables that Tree-sitter generated for a grammar, unpacked for direct lookup. Its runtime
// can neither list the tokens that it expects nor try one out; its tables can do both.
class ParseTables {
 public:
  using State = std::uint16_t;
  static constexpr State kStart = 1;

  struct Action {
    enum class Kind : std::uint8_t { Error, Shift, Reduce, Accept };

    Kind kind = Kind::Error;
    std::uint8_t length = 0;   // Of the rule to reduce.
    std::uint16_t target = 0;  // The state to shift to, or the symbol to reduce to.
  };

  // Throws if the grammar needs more than one token of lookahead.
  explicit ParseTables(const TSLanguage& language);

  Terminal terminal_count() const { return terminal_count_; }

  // For a nonterminal, the state to go to is a shift.
  Action action(State state, std::uint16_t symbol) const {
    return actions_[(std::size_t{state} * symbol_count_) + symbol];
  }

 private:
  Terminal terminal_count_;
  std::size_t symbol_count_;
  std::vector<Action> actions_;
};

}  // namespace pasqal::syntax
