#include "lang/yisiel/lexer.h"

#include <algorithm>
#include <charconv>

#include "base/unicode.h"
#include "lang/yisiel/messages.h"
#include "syntax/foreign_habits.h"
#include "syntax/messages.h"

namespace pasqal::lang::yisiel {
namespace {

using syntax::Flaw;
using syntax::kComment;
using syntax::Scanner;
using syntax::Token;

Token scan_block_comment(Scanner& scanner) {
  constexpr std::string_view kOpener = "{#";
  constexpr std::string_view kCloser = "#}";
  const std::size_t close = scanner.rest().find(kCloser, kOpener.size());
  if (close == std::string_view::npos) {
    scanner.report({&messages::kUnclosedComment, scanner.span(0, kOpener.size()), {kCloser}});
    return scanner.take(kComment, scanner.rest().size(), Flaw::Disruptive);
  }
  const std::string_view comment = scanner.rest().substr(0, close);
  Flaw flaw = Flaw::None;
  for (std::size_t inner = comment.find(kOpener, 1);
       inner != std::string_view::npos && scanner.diagnostics().size() <= syntax::kMaxRepairs;
       inner = comment.find(kOpener, inner + 1)) {
    scanner.report({&kNestedComment, scanner.span(inner, kOpener.size())});
    flaw = Flaw::Malformed;
  }
  return scanner.take(kComment, close + kCloser.size(), flaw);
}

}  // namespace

std::optional<std::int64_t> number_value(std::string_view digits) {
  std::int64_t value = 0;
  const auto parsed = std::from_chars(digits.data(), digits.data() + digits.size(), value);
  return parsed.ec == std::errc() && value <= kLargestNumber ? std::optional(value) : std::nullopt;
}

std::string string_value(std::string_view token) {
  std::string value;
  for (std::string_view rest = token.substr(1, token.size() - 2); !rest.empty();) {
    const bool is_newline = rest.starts_with("\\n");
    value += is_newline ? '\n' : rest.front();
    rest.remove_prefix(is_newline || rest.starts_with("\\\\") ? 2 : 1);
  }
  return value;
}

std::optional<Token> Lexer::scan(Scanner& scanner) const {
  const std::string_view text = scanner.rest();
  if (is_digit(text[0])) {
    return scan_number(scanner);
  }
  if (const std::size_t length = scanner.word_length()) {
    return scan_word(scanner, text.substr(0, length));
  }
  if (text.starts_with("{#")) {
    return scan_block_comment(scanner);
  }
  switch (text[0]) {
    case '#':
      return scanner.take(kComment, scanner.rest_of_line().size());
    case '"':
    case '\'':
      return scanner.take_string(string_);
    case '/':
      return syntax::take_slash_comment(scanner, "#");
    default:
      return scanner.take_typographic_string(string_);
  }
}

// A word may follow at once, as in `n - 1od`.
Token Lexer::scan_number(Scanner& scanner) const {
  const std::string_view text = scanner.rest();
  const std::string_view digits(text.begin(), std::ranges::find_if_not(text, is_digit));
  if (number_value(digits)) {
    return scanner.take(number_, digits.size());
  }
  return scanner.reject(number_, digits.size(), Flaw::Malformed, kNumberTooLarge,
                        {excerpt(digits)});
}

Token Lexer::scan_word(Scanner& scanner, std::string_view word) const {
  const auto fits = [](char c) { return is_letter(c) || is_digit(c) || c == '_'; };
  if (is_letter(word[0]) && std::ranges::all_of(word, fits)) {
    return scanner.take(grammar_.classify_word(word), word.size());
  }
  // A lone `_` is no attempt at a name.
  const Flaw flaw = word.size() == 1 ? Flaw::Disruptive : Flaw::Malformed;
  return scanner.reject(grammar_.identifier(), word.size(), flaw, kMalformedName, {excerpt(word)});
}

}  // namespace pasqal::lang::yisiel
