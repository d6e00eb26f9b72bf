#include "lang/minileng/lexer.h"

#include <algorithm>
#include <array>
#include <string>

#include "base/unicode.h"
#include "lang/minileng/syntax_messages.h"
#include "syntax/foreign_habits.h"
#include "syntax/messages.h"

namespace pasqal::lang::minileng {
namespace {

using syntax::Flaw;
using syntax::kComment;
using syntax::Scanner;
using syntax::Token;

constexpr std::size_t kNowhere = std::string_view::npos;
// How far to look for the end of something that is wrong anyway.
constexpr std::size_t kLongestMistake = 2048;

bool is_valid_name(std::string_view word) {
  const auto fits = [](char c) { return is_letter(c) || is_digit(c) || c == '_'; };
  return std::ranges::all_of(word, fits) && !word.ends_with('_') && word.find("__") == kNowhere;
}

Token scan_comment(Scanner& scanner) {
  const std::string_view text = scanner.rest();
  if (!text.starts_with("%%")) {
    return scanner.take(kComment, scanner.rest_of_line().size());
  }
  const std::size_t close = text.find("%%", 2);
  if (close == kNowhere) {
    scanner.report({&messages::kUnclosedComment, scanner.span(0, 2), {"%%"}});
    return scanner.take(kComment, text.size(), Flaw::Disruptive);
  }
  return scanner.take(kComment, close + 2);
}

// `{ words }` is a comment from Pascal; any other brace is from C, and has code beside it.
Token scan_brace(Scanner& scanner) {
  const std::string_view near = scanner.rest().substr(0, kLongestMistake);
  const std::size_t stop = near.find_first_of("};\n");
  if (near[0] == '{' && stop != kNowhere && near[stop] == '}') {
    return scanner.reject(kComment, stop + 1, Flaw::Disruptive, kBraces);
  }
  return scanner.reject(syntax::kStray, 1, Flaw::Disruptive, kBraces);
}

// For a string that its line does not close: its length if a later line does. That line has an
// unpaired quote, which ends an argument.
std::optional<std::size_t> broken_string_length(std::string_view text) {
  const std::string_view near = text.substr(0, kLongestMistake);
  const std::size_t close = near.find('"', 1);
  if (close == kNowhere) {
    return std::nullopt;
  }
  const std::string_view tail = near.substr(close + 1, near.find('\n', close) - close - 1);
  const std::size_t next = tail.find_first_not_of(" \t");
  const bool ends_argument = next != kNowhere && (tail[next] == ')' || tail[next] == ',');
  const bool unpaired = std::ranges::count(tail, '"') % 2 == 0;
  return ends_argument && unpaired ? std::optional(close + 1) : std::nullopt;
}

// Whether the quote at `close` opens the next string instead of closing this one, as in
// `escribir("a, n, "b");`. It is only said of a line that is wrong however it is read.
bool opens_next_string(std::string_view text, std::size_t close) {
  const std::string_view near = text.substr(0, kLongestMistake);
  const std::size_t next = near.find_first_not_of(' ', close + 1);
  if (next == kNowhere || near[next] == ',' || near[next] == ')') {
    return false;
  }
  const std::string_view line = near.substr(0, near.find('\n'));
  return line.size() < kLongestMistake && line.find('%', close) == kNowhere &&
         std::ranges::count(line, '"') % 2 == 1;
}

}  // namespace

std::optional<Token> Lexer::scan(Scanner& scanner) const {
  const std::string_view text = scanner.rest();
  // A number ends with its digits, so that `7mod 2` is an expression.
  if (is_digit(text[0])) {
    return scanner.take(number_, std::ranges::find_if_not(text, is_digit) - text.begin());
  }
  if (const std::size_t length = scanner.word_length()) {
    return scan_word(scanner, text.substr(0, length));
  }
  switch (text[0]) {
    case '%':
      return scan_comment(scanner);
    case '"':
      return scan_quoted(scanner);
    case '\'':
      return scan_apostrophes(scanner);
    case '/':
      return syntax::take_slash_comment(scanner, "%");
    case '{':
    case '}':
      return scan_brace(scanner);
    case '!':
    case '&':
    case '|':
      return scan_c_operator(scanner);
    default:
      return scanner.take_typographic_string(string_);
  }
}

Token Lexer::scan_word(Scanner& scanner, std::string_view word) const {
  if (!is_valid_name(word)) {
    return scanner.reject(grammar_.identifier(), word.size(), Flaw::Disruptive, kMalformedName,
                          {excerpt(word)});
  }
  if (word.size() == 3 && lower_case(word) == "var") {
    return scanner.reject(syntax::kStray, word.size(), Flaw::Disruptive, kVar);
  }
  return scanner.take(grammar_.classify_word(word), word.size());
}

Token Lexer::scan_quoted(Scanner& scanner) const {
  const std::string_view text = scanner.rest();
  const std::size_t stop = text.find_first_of("\"\n", 1);
  const bool has_second_quote = stop != kNowhere && text[stop] == '"';
  if (has_second_quote && stop == 2) {
    return scanner.take(character_, stop + 1);
  }
  if (has_second_quote) {
    return opens_next_string(text, stop) ? scan_unclosed(scanner) : scanner.take(string_, stop + 1);
  }
  if (const std::optional<std::size_t> length = broken_string_length(text)) {
    scanner.report({&kLineBreakInString, scanner.span(0, stop)});
    return scanner.take(string_, *length, Flaw::Disruptive);
  }
  return scan_unclosed(scanner);
}

// It most likely ends with its `escribir`, so that the rest of the line is still code.
Token Lexer::scan_unclosed(Scanner& scanner) const {
  const std::string_view line = scanner.rest_of_line();
  const std::size_t ending = line.find(");");
  if (line.find("”") != kNowhere && line.find('"', 1) == kNowhere) {
    return scanner.take_string(string_);
  }
  return scanner.reject(string_, std::min(ending, line.size()), Flaw::Disruptive,
                        messages::kUnclosedString, {"\""});
}

std::optional<Token> Lexer::scan_apostrophes(Scanner& scanner) const {
  const std::string_view near = scanner.rest().substr(0, kLongestMistake);
  const std::size_t close = near.find_first_of("'\"\n", 1);
  if (close == kNowhere || near[close] != '\'') {
    return std::nullopt;
  }
  const Span span = scanner.span(0, close + 1);
  const std::string meant = '"' + std::string(near.substr(1, close - 1)) + '"';
  const Fix fix{{messages::kWriteInstead, {excerpt(meant)}}, {{span, meant}}};
  scanner.report({&kApostrophes, span, {}, {}, fix});
  return scanner.take(close == 2 ? character_ : string_, close + 1, Flaw::Disruptive);
}

std::optional<Token> Lexer::scan_c_operator(Scanner& scanner) const {
  constexpr auto kOperators =
      std::to_array<syntax::ForeignSpelling>({{"!=", "<>"}, {"&&", "and"}, {"||", "or"}});
  const auto* found =
      std::ranges::find(kOperators, scanner.rest().substr(0, 2), &syntax::ForeignSpelling::written);
  if (found == kOperators.end()) {
    return std::nullopt;
  }
  return scanner.reject(grammar_.terminal(found->meant), 2, Flaw::Disruptive, kCOperator,
                        {found->written, found->meant});
}

}  // namespace pasqal::lang::minileng
