#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "syntax/grammar.h"
#include "syntax/recogniser.h"
#include "syntax/repair.h"

namespace pasqal::syntax {

// The tokens around a syntax error. They are numbered through the file, and any number is safe to
// ask about: past either end lies `kEndOfText`.
class ErrorSite {
 public:
  // `start` has read everything before the token `earliest`.
  ErrorSite(const Grammar& grammar, std::string_view text, std::span<const Token> tokens,
            const Recogniser& start, std::size_t earliest, std::size_t error);

  // A later error in the same text.
  ErrorSite moved_to(const Recogniser& start, std::size_t earliest, std::size_t error) const {
    return {grammar_, text_, tokens_, start, earliest, error};
  }

  const Grammar& grammar() const { return grammar_; }
  // The first token that cannot continue the text.
  std::size_t error() const { return error_; }
  // The first token that a repair may change.
  std::size_t earliest() const { return earliest_; }
  std::size_t end_of_text() const { return tokens_.size() - 1; }

  const Token& token(std::size_t index) const;
  std::string_view text(std::size_t index) const { return token(index).span.in(text_); }
  std::string_view text(Span span) const { return span.in(text_); }
  // From the first token to the last, both included.
  Span span(std::size_t first, std::size_t last) const;
  // The empty span where the token ends.
  Span after(std::size_t index) const;
  Span before(std::size_t index) const;

  // Whether the token is one of a list, by their names in the grammar.
  bool is(std::size_t index, std::string_view names) const;
  // Whether it is an identifier spelt, in any case, as one of a list.
  bool is_word(std::size_t index, std::string_view words) const;
  bool starts_line(std::size_t index) const;
  // Whether it starts a line that is indented no deeper than the last, and so hardly continues it.
  bool starts_afresh(std::size_t index) const;

  // The nearest of `names` on the error's line: from `from` on, or from `from` back.
  std::optional<std::size_t> find_after(std::size_t from, std::string_view names) const;
  std::optional<std::size_t> find_before(std::size_t from, std::string_view names) const;

  // The first of `names` from `from` on that is outside any brackets opened since, on whatever
  // line. A `;`, or a bracket that closes an earlier one, ends the search.
  std::optional<std::size_t> find_level(std::size_t from, std::string_view names) const;
  // The nearest bracket before `from` that is still open there, within its statement.
  std::optional<std::size_t> find_open_bracket(std::size_t from) const;

  // The parser's state before a token from `earliest` to `error`.
  const Recogniser& state_before(std::size_t index) const { return states_[index - earliest_]; }
  bool expects(std::string_view name) const;

  // Replaces the tokens from `from` up to, but not including, `to`.
  TokenEdit replace(std::size_t from, std::size_t to, std::string_view names) const;
  TokenEdit insert(std::size_t at, std::string_view names) const { return replace(at, at, names); }

  // The state after a repair's last edit; nothing if its tokens do not fit.
  std::optional<Recogniser> apply(const Repair& repair) const;

 private:
  const Grammar& grammar_;
  std::string_view text_;
  std::span<const Token> tokens_;
  std::size_t earliest_;
  std::size_t error_;
  std::vector<Recogniser> states_;
};

}  // namespace pasqal::syntax
