#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "syntax/grammar.h"
#include "syntax/token.h"

namespace pasqal::syntax {

// Later stages recurse once per level, so this bounds their stack.
inline constexpr std::uint16_t kMaxNesting = 1024;

// A dry run of Tree-sitter's parser: the same tables, but no tree. It is cheap to copy, which is
// how alternatives are tried.
class Recogniser {
 public:
  explicit Recogniser(const Grammar& grammar)
      : grammar_(&grammar), stack_{{ParseTables::kStart, 0}} {}

  // False if the token cannot come next; the recogniser is then of no more use.
  bool feed(Terminal terminal);
  bool feed(std::span<const Terminal> terminals);

  bool expects(Terminal terminal) const;
  std::vector<Terminal> expected() const;
  bool too_deep() const { return stack_.back().nesting > kMaxNesting; }

  // Equal recognisers treat every continuation alike.
  bool operator==(const Recogniser&) const = default;

 private:
  struct Entry {
    ParseTables::State state;
    std::uint16_t nesting;

    bool operator==(const Entry&) const = default;
  };

  const Grammar* grammar_;
  std::vector<Entry> stack_;
};

}  // namespace pasqal::syntax
