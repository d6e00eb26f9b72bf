#include "lang/pasqal/lexer.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <string>
#include <utility>

#include "base/unicode.h"
#include "lang/pasqal/lexical_messages.h"
#include "syntax/messages.h"

namespace pasqal::lang::pasqal {
namespace {

using syntax::Flaw;
using syntax::kComment;
using syntax::Scanner;
using syntax::Token;

constexpr std::size_t kNowhere = std::string_view::npos;
// How far to look for the end of a comment that is wrong anyway.
constexpr std::size_t kLongestWrongComment = 8192;
constexpr std::size_t kLongestLineJudged = 1024;

// Where a comment with a `{` inside ends: as if comments nested, or else at the first `}`.
std::size_t nested_comment_length(std::string_view text) {
  const std::string_view near = text.substr(0, kLongestWrongComment);
  int depth = 0;
  for (std::size_t at = 0; at != kNowhere; at = near.find_first_of("{}", at + 1)) {
    depth += near[at] == '{' ? 1 : -1;
    if (depth == 0) {
      return at + 1;
    }
  }
  return std::min(text.find('}'), text.size() - 1) + 1;
}

Token scan_block_comment(Scanner& scanner) {
  const std::string_view text = scanner.rest();
  const std::size_t brace = text.find_first_of("{}", 1);
  if (brace == kNowhere) {
    scanner.report({&messages::kUnclosedComment, scanner.span(0, 1), {"}"}});
    return scanner.take(kComment, text.size(), Flaw::Disruptive);
  }
  if (text[brace] == '}') {
    return scanner.take(kComment, brace + 1);
  }
  scanner.report(
      {&kBraceInComment, scanner.span(brace, 1), {"{"}, {{scanner.span(0, 1), kCommentOpens}}});
  // Over several lines, the first comment may lack its `}` and have swallowed code.
  const bool one_line = text.substr(0, brace).find('\n') == kNowhere;
  return scanner.take(kComment, nested_comment_length(text),
                      one_line ? Flaw::Malformed : Flaw::Disruptive);
}

Token scan_line_comment(Scanner& scanner) {
  const std::string_view line = scanner.rest_of_line();
  const std::size_t brace = line.find_first_of("{}");
  if (brace == kNowhere) {
    return scanner.take(kComment, line.size());
  }
  scanner.report({&kBraceInComment, scanner.span(brace, 1), {line.substr(brace, 1)}});
  return scanner.take(kComment, line.size(), Flaw::Malformed);
}

// `(* ... *)` or `/* ... */`.
std::optional<Token> scan_foreign_comment(Scanner& scanner) {
  const std::string_view text = scanner.rest().substr(0, kLongestWrongComment);
  const std::string_view closer = text[0] == '(' ? "*)" : "*/";
  const std::size_t close = text.find(closer, 2);
  if (close == kNowhere) {
    return std::nullopt;
  }
  Diagnostic error{&kForeignComment, scanner.span(0, 2), {text.substr(0, 2), closer}};
  if (text.substr(0, close).find_first_of("{}") == kNowhere) {
    error.fix = Fix{{messages::kWriteInstead, {"{ ... }"}},
                    {{scanner.span(0, 2), "{"}, {scanner.span(close, 2), "}"}}};
  }
  scanner.report(std::move(error));
  return scanner.take(kComment, close + 2, Flaw::Malformed);
}

std::optional<Token> scan_comment(Scanner& scanner) {
  const std::string_view text = scanner.rest();
  if (text[0] == '{') {
    return scan_block_comment(scanner);
  }
  if (text[0] == '}') {
    return scanner.reject(kComment, 1, Flaw::Malformed, kStrayBrace);
  }
  if (text.starts_with("//")) {
    return scan_line_comment(scanner);
  }
  if (text.starts_with("(*") || text.starts_with("/*")) {
    return scan_foreign_comment(scanner);
  }
  return std::nullopt;
}

// A string that lacks its closing quote most likely ends with its `write`, so that the rest of the
// line is still code. It is only cut short on a line that is wrong however it is read.
std::optional<std::size_t> unclosed_string_length(std::string_view text) {
  const std::string_view near = text.substr(0, kLongestLineJudged);
  const std::size_t stop = near.find_first_of("\"\n", 1);
  const std::size_t ending = near.substr(0, stop).find(");");
  if (ending == kNowhere) {
    return std::nullopt;
  }
  const std::string_view line = near.substr(0, near.find('\n'));
  if (line.size() == kLongestLineJudged || line.find("”") != kNowhere) {
    return std::nullopt;
  }
  const bool may_have_comment = line.find_first_of("{/", stop) != kNowhere;
  const bool unpaired = std::ranges::count(line, '"') % 2 == 1;
  return unpaired && !may_have_comment ? std::optional(ending) : std::nullopt;
}

}  // namespace

std::optional<std::int32_t> number_value(std::string_view digits) {
  std::int16_t value = 0;
  const auto parsed = std::from_chars(digits.data(), digits.data() + digits.size(), value);
  return parsed.ec == std::errc() ? std::optional<std::int32_t>(value) : std::nullopt;
}

std::optional<Token> Lexer::scan(Scanner& scanner) const {
  const std::string_view text = scanner.rest();
  if (const std::size_t length = scanner.word_length()) {
    return scan_word(scanner, text.substr(0, length));
  }
  if (std::optional<Token> comment = scan_comment(scanner)) {
    return comment;
  }
  switch (text[0]) {
    case '"':
      return scan_string(scanner);
    case '\'':
      return scan_single_quotes(scanner);
    case '*':
    case '/':
    case '%':
      return scanner.reject(syntax::kStray, text.starts_with("**") ? 2 : 1, Flaw::Disruptive,
                            kNoMultiplication, {text.substr(0, 1)});
    case '!':
    case '&':
    case '|':
      return scan_foreign_operator(scanner);
    default:
      return scanner.take_typographic_string(string_);
  }
}

Token Lexer::scan_word(Scanner& scanner, std::string_view word) const {
  if (std::ranges::all_of(word, is_digit)) {
    if (number_value(word)) {
      return scanner.take(number_, word.size());
    }
    return scanner.reject(number_, word.size(), Flaw::Malformed, kNumberTooLarge, {excerpt(word)});
  }
  const auto fits = [](char c) { return is_letter(c) || is_digit(c); };
  if (is_letter(word[0]) && std::ranges::all_of(word, fits)) {
    return scanner.take(grammar_.classify_word(word), word.size());
  }
  // It may be two tokens run together, as in `1to`.
  return scanner.reject(grammar_.identifier(), word.size(),
                        is_digit(word[0]) ? Flaw::Disruptive : Flaw::Malformed, kMalformedName,
                        {excerpt(word)});
}

Token Lexer::scan_string(Scanner& scanner) const {
  if (const std::optional<std::size_t> length = unclosed_string_length(scanner.rest())) {
    return scanner.reject(string_, *length, Flaw::Disruptive, messages::kUnclosedString, {"\""});
  }
  return scanner.take_string(string_);
}

std::optional<Token> Lexer::scan_single_quotes(Scanner& scanner) const {
  const std::string_view line = scanner.rest_of_line();
  std::size_t close = line.find('\'', 1);
  // Pascal doubles a quote to have it in the text.
  while (close != kNowhere && line.substr(close).starts_with("''")) {
    close = line.find('\'', close + 2);
  }
  if (close == kNowhere) {
    return std::nullopt;
  }
  Diagnostic error{&kSingleQuotes, scanner.span(0, close + 1)};
  if (line.find_first_of("'\"", 1) == close) {
    error.fix = Fix{{messages::kWriteInstead, {"\""}},
                    {{scanner.span(0, 1), "\""}, {scanner.span(close, 1), "\""}}};
  }
  scanner.report(std::move(error));
  return scanner.take(string_, close + 1, Flaw::Disruptive);
}

std::optional<Token> Lexer::scan_foreign_operator(Scanner& scanner) const {
  using Spellings = std::pair<std::string_view, std::string_view>;
  constexpr std::array<Spellings, 3> kOperators{{{"!=", "<>"}, {"&&", "and"}, {"||", "or"}}};
  for (const auto& [foreign, own] : kOperators) {
    if (scanner.rest().starts_with(foreign)) {
      scanner.report({&kForeignOperator, scanner.span(0, foreign.size()), {foreign, own}});
      return scanner.take(grammar_.terminal(own), foreign.size(), Flaw::Disruptive);
    }
  }
  return std::nullopt;
}

}  // namespace pasqal::lang::pasqal
