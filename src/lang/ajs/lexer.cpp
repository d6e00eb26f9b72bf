#include "lang/ajs/lexer.h"

#include <algorithm>
#include <charconv>
#include <climits>
#include <cstdlib>
#include <string>

#include "base/unicode.h"
#include "lang/ajs/grammar.h"
#include "lang/ajs/syntax_messages.h"
#include "syntax/ascii_words.h"
#include "syntax/messages.h"

namespace pasqal::lang::ajs {
namespace {

using syntax::Flaw;
using syntax::Scanner;
using syntax::Token;

constexpr std::size_t kNowhere = std::string_view::npos;

bool is_name_byte(char c) {
  return is_letter(c) || is_digit(c) || c == '_';
}

bool has_digit_at(std::string_view text, std::size_t at) {
  return at < text.size() && is_digit(text[at]);
}

int base_of(std::string_view number) {
  if (number.size() < 2 || number[0] != '0') {
    return 10;
  }
  if (number[1] == 'x' || number[1] == 'X') {
    return 16;
  }
  return number[1] == 'b' || number[1] == 'B' ? 2 : 8;
}

// All that a person would take for one number, right or wrong.
std::size_t number_length(std::string_view text) {
  std::size_t length = 1;
  for (; length < text.size(); ++length) {
    const char c = text[length];
    const bool signs_exponent = (c == '+' || c == '-') && base_of(text) != 16 &&
                                (text[length - 1] == 'e' || text[length - 1] == 'E') &&
                                has_digit_at(text, length + 1);
    if (!is_name_byte(c) && c != '.' && !signs_exponent) {
      break;
    }
  }
  return length;
}

// Nothing if it is not spelt as an integer; the highest value if it is longer than that.
std::optional<std::uint32_t> magnitude_of(std::string_view number) {
  const int base = base_of(number);
  number.remove_prefix(base == 2 || base == 16 ? 2 : 0);
  std::uint32_t magnitude = UINT32_MAX;
  const bool whole =
      std::from_chars(number.begin(), number.end(), magnitude, base).ptr == number.end();
  return whole && !number.empty() ? std::optional(magnitude) : std::nullopt;
}

bool is_real(std::string_view number) {
  float ignored = 0;
  return number.find_first_of(".eE") != kNowhere &&
         std::from_chars(number.begin(), number.end(), ignored).ptr == number.end();
}

Token scan_comment(Scanner& scanner) {
  const std::string_view text = scanner.rest();
  if (text[1] == '/') {
    return scanner.take(syntax::kComment, scanner.rest_of_line().size());
  }
  const std::size_t close = text.find("*/", 2);
  if (close == kNowhere) {
    scanner.report({&messages::kUnclosedComment, scanner.span(0, 2), {"*/"}});
    return scanner.take(syntax::kComment, text.size(), Flaw::Disruptive);
  }
  return scanner.take(syntax::kComment, close + 2);
}

}  // namespace

Value integer_value(std::string_view spelling) {
  return {Tag::Int, magnitude_of(spelling).value_or(0)};
}

Value real_value(std::string_view spelling) {
  // Unlike `from_chars`, this rounds what is out of range to zero or infinity.
  return Value::real(std::strtof(std::string(spelling).c_str(), nullptr));
}

Value character_value(std::string_view spelling) {
  return {Tag::Character, decode_character(spelling.substr(1)).code};
}

bool is_valid_name(std::string_view text) {
  return !text.empty() && !is_digit(text[0]) && std::ranges::all_of(text, is_name_byte) &&
         grammar().classify_word(text) == grammar().identifier();
}

std::optional<Token> Lexer::scan(Scanner& scanner) const {
  const std::string_view text = scanner.rest();
  if (has_digit_at(text, text[0] == '.' ? 1 : 0)) {
    return scan_number(scanner);
  }
  if (std::optional<Token> word = syntax::take_ascii_word(grammar_, scanner)) {
    return word;
  }
  if (text.starts_with("//") || text.starts_with("/*")) {
    return scan_comment(scanner);
  }
  if (text[0] == '"') {
    return scanner.take_string(string_);
  }
  if (text[0] == '\'') {
    return scan_character(scanner);
  }
  if (text[0] == '%') {
    return scanner.reject(syntax::kStray, 1, Flaw::Disruptive, kNoRemainder);
  }
  if (std::optional<Token> character = scan_curly_character(scanner)) {
    return character;
  }
  return scanner.take_typographic_string(string_);
}

Token Lexer::scan_number(Scanner& scanner) const {
  const std::string_view number = scanner.rest().substr(0, number_length(scanner.rest()));
  const std::optional<std::uint32_t> magnitude = magnitude_of(number);
  if (magnitude && *magnitude <= kLowestIntMagnitude) {
    return scanner.take(integer_, number.size());
  }
  if (magnitude) {
    return scanner.reject(integer_, number.size(), Flaw::Malformed, kNumberTooLarge,
                          {excerpt(number)});
  }
  if (is_real(number)) {
    return scanner.take(real_, number.size());
  }
  // `2nd` may be meant as a name, which fits wherever a number does.
  const bool like_name = base_of(number) == 10 && std::ranges::any_of(number, is_letter) &&
                         number.find('.') == kNowhere;
  return scanner.reject(like_name ? grammar_.identifier() : integer_, number.size(),
                        Flaw::Malformed, kMalformedNumber, {excerpt(number)});
}

Token Lexer::scan_character(Scanner& scanner) const {
  const std::string_view text = scanner.rest();
  if (text.size() > 2 && text[1] != '\n' && !text.starts_with(R"('\'')")) {
    const Character inside = decode_character(text.substr(1));
    if (inside.code <= UCHAR_MAX && text.substr(1 + inside.length).starts_with('\'')) {
      return scanner.take(character_, inside.length + 2);
    }
  }
  const std::string_view line = scanner.rest_of_line();
  const std::size_t close = line.starts_with(R"('\'')") ? 3 : line.find('\'', 1);
  if (close == kNowhere) {
    const bool holds_one = line.size() > 1;
    const std::size_t length = 1 + (holds_one ? decode_character(line.substr(1)).length : 0);
    return scanner.reject(character_, length, Flaw::Disruptive, kUnclosedCharacter);
  }
  return scanner.reject(character_, close + 1, Flaw::Malformed, kMalformedCharacter,
                        {excerpt(line.substr(0, close + 1))});
}

std::optional<Token> Lexer::scan_curly_character(Scanner& scanner) const {
  constexpr std::string_view kOpening = "‘";
  constexpr std::string_view kClosing = "’";
  const auto is_curly = [&](std::string_view text) {
    return text.starts_with(kOpening) || text.starts_with(kClosing);
  };
  const std::string_view text = scanner.rest();
  if (!is_curly(text) || text.size() == kOpening.size()) {
    return std::nullopt;
  }
  const std::size_t close = kOpening.size() + decode_character(text.substr(kOpening.size())).length;
  if (!is_curly(text.substr(close))) {
    return std::nullopt;
  }
  const std::size_t length = close + kClosing.size();
  const Fix fix{
      {messages::kWriteInstead, {"'"}},
      {{scanner.span(0, kOpening.size()), "'"}, {scanner.span(close, kClosing.size()), "'"}}};
  scanner.report({&kCurlyCharacter, scanner.span(0, length), {}, {}, fix});
  return scanner.take(character_, length, Flaw::Malformed);
}

}  // namespace pasqal::lang::ajs
