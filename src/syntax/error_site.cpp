#include "syntax/error_site.h"

#include <algorithm>

#include "base/unicode.h"

namespace pasqal::syntax {
namespace {

// Bounds every search, since a whole program may stand on one line.
constexpr std::size_t kFarthestSearch = 100;

bool lists(std::string_view list, std::string_view word) {
  if (word.empty()) {
    return false;
  }
  for (std::size_t at = list.find(word); at != std::string_view::npos;
       at = list.find(word, at + 1)) {
    const std::size_t end = at + word.size();
    if ((at == 0 || list[at - 1] == ' ') && (end == list.size() || list[end] == ' ')) {
      return true;
    }
  }
  return false;
}

// Of the line that holds `offset`; none if that line is very long.
std::size_t indentation_at(std::string_view text, std::size_t offset) {
  constexpr std::size_t kLongestLine = 512;
  const std::size_t from = offset - std::min(offset, kLongestLine);
  const std::size_t line_end = text.substr(from, offset - from).rfind('\n');
  if (line_end == std::string_view::npos) {
    return 0;
  }
  const std::size_t start = from + line_end + 1;
  return text.find_first_not_of(" \t", start) - start;
}

}  // namespace

ErrorSite::ErrorSite(const Grammar& grammar, std::string_view text, std::span<const Token> tokens,
                     const Recogniser& start, std::size_t earliest, std::size_t error)
    : grammar_(grammar), text_(text), tokens_(tokens), earliest_(earliest), error_(error) {
  states_.reserve(error - earliest + 1);
  states_.push_back(start);
  for (std::size_t index = earliest; index < error; ++index) {
    states_.push_back(states_.back());
    states_.back().feed(tokens[index].terminal);
  }
}

const Token& ErrorSite::token(std::size_t index) const {
  return tokens_[std::min(index, end_of_text())];
}

Span ErrorSite::span(std::size_t first, std::size_t last) const {
  return {token(first).span.begin, token(last).span.end};
}

Span ErrorSite::after(std::size_t index) const {
  return {token(index).span.end, token(index).span.end};
}

Span ErrorSite::before(std::size_t index) const {
  return {token(index).span.begin, token(index).span.begin};
}

bool ErrorSite::is(std::size_t index, std::string_view names) const {
  return lists(names, grammar_.name(token(index).terminal));
}

bool ErrorSite::is_word(std::size_t index, std::string_view words) const {
  return token(index).terminal == grammar_.identifier() && lists(words, lower_case(text(index)));
}

bool ErrorSite::starts_line(std::size_t index) const {
  if (index == 0 || index >= end_of_text()) {
    return true;
  }
  const Span gap{token(index - 1).span.end, token(index).span.begin};
  return text(gap).find('\n') != std::string_view::npos;
}

bool ErrorSite::starts_afresh(std::size_t index) const {
  if (index == 0 || index >= end_of_text() || !starts_line(index)) {
    return false;
  }
  return indentation_at(text_, token(index).span.begin) <=
         indentation_at(text_, token(index - 1).span.begin);
}

std::optional<std::size_t> ErrorSite::find_after(std::size_t from, std::string_view names) const {
  for (std::size_t index = from; index < from + kFarthestSearch; ++index) {
    if (index > error_ && starts_line(index)) {
      break;
    }
    if (is(index, names)) {
      return index;
    }
  }
  return std::nullopt;
}

std::optional<std::size_t> ErrorSite::find_before(std::size_t from, std::string_view names) const {
  for (std::size_t index = from; index >= earliest_ && index <= end_of_text(); --index) {
    if (index < error_ && starts_line(index + 1)) {
      break;
    }
    if (is(index, names)) {
      return index;
    }
  }
  return std::nullopt;
}

std::optional<std::size_t> ErrorSite::find_level(std::size_t from, std::string_view names) const {
  int depth = 0;
  for (std::size_t index = from; index < from + kFarthestSearch; ++index) {
    if (depth == 0 && is(index, names)) {
      return index;
    }
    depth += static_cast<int>(is(index, "( [")) - static_cast<int>(is(index, ") ]"));
    if (depth < 0 || is(index, ";")) {
      break;
    }
  }
  return std::nullopt;
}

std::optional<std::size_t> ErrorSite::find_open_bracket(std::size_t from) const {
  int depth = 0;
  for (std::size_t index = from; index > earliest_ && !is(index - 1, ";"); --index) {
    depth += static_cast<int>(is(index - 1, ") ]")) - static_cast<int>(is(index - 1, "( ["));
    if (depth < 0) {
      return index - 1;
    }
  }
  return std::nullopt;
}

bool ErrorSite::expects(std::string_view name) const {
  return state_before(error_).expects(grammar_.terminal(name));
}

TokenEdit ErrorSite::replace(std::size_t from, std::size_t to, std::string_view names) const {
  return {from, to - from, grammar_.terminals(names)};
}

std::optional<Recogniser> ErrorSite::apply(const Repair& repair) const {
  std::size_t next = repair.edits.front().at;
  if (next < earliest_ || next > error_ || repair.edits.back().end() > end_of_text()) {
    return std::nullopt;
  }
  Recogniser state = state_before(next);
  for (const TokenEdit& edit : repair.edits) {
    if (edit.at < next || edit.end() < edit.at) {
      return std::nullopt;
    }
    for (; next < edit.at; ++next) {
      if (!state.feed(tokens_[next].terminal)) {
        return std::nullopt;
      }
    }
    if (!state.feed(edit.inserted)) {
      return std::nullopt;
    }
    next = edit.end();
  }
  return state;
}

}  // namespace pasqal::syntax
