#include "lang/calc/lexer.h"

#include <algorithm>
#include <string>
#include <utility>

#include "base/unicode.h"
#include "lang/calc/messages.h"
#include "pcode/calc/value.h"
#include "syntax/ascii_words.h"
#include "syntax/fixes.h"
#include "syntax/foreign_habits.h"

namespace pasqal::lang::calc {
namespace {

using pcode::calc::ValueType;
using syntax::Flaw;
using syntax::Scanner;
using syntax::Token;

constexpr std::string_view kDigits = "0123456789";

// All that a person would take for one number, right or wrong.
class Numeral {
 public:
  explicit Numeral(std::string_view text) : rest_(text) {
    whole_ = take(kDigits);
    has_point_ = skip('.');
    fraction_ = take(kDigits);
    const std::size_t sign = rest_.size() > 1 && (rest_[1] == '-' || rest_[1] == '+') ? 1 : 0;
    if (rest_.size() > 1 + sign && is_digit(rest_[1 + sign]) && (skip('e') || skip('E'))) {
      negative_exponent_ = take("+-") == "-";
      exponent_ = take(kDigits);
    }
    has_tail_ = !take(".0123456789").empty();
    text_ = text.substr(0, text.size() - rest_.size());
  }

  std::string_view text() const { return text_; }
  ValueType type() const {
    return has_point_ || !exponent_.empty() ? ValueType::Real : ValueType::Int;
  }
  bool has_trailing_zero() const { return !has_tail_ && fraction_.ends_with('0'); }
  // With a second point, as in `1.2.3`, its value is anyone's guess.
  bool has_tail() const { return has_tail_; }

  // The one way to write it, but for the case of the `e`.
  std::string right_spelling() const {
    std::string spelling(without_leading_zeros(whole_));
    const std::string_view fraction = fraction_.substr(0, fraction_.find_last_not_of('0') + 1);
    if (!fraction.empty()) {
      spelling.append(".").append(fraction);
    }
    if (!exponent_.empty() || (has_point_ && fraction.empty())) {
      spelling.append(negative_exponent_ ? "e-" : "e").append(without_leading_zeros(exponent_));
    }
    return spelling;
  }

 private:
  static std::string_view without_leading_zeros(std::string_view digits) {
    const std::size_t first = digits.find_first_not_of('0');
    return first == std::string_view::npos ? "0" : digits.substr(first);
  }

  std::string_view take(std::string_view characters) {
    const std::string_view taken = rest_.substr(0, rest_.find_first_not_of(characters));
    rest_.remove_prefix(taken.size());
    return taken;
  }

  bool skip(char character) {
    const bool found = rest_.starts_with(character);
    rest_.remove_prefix(found ? 1 : 0);
    return found;
  }

  std::string_view rest_;
  std::string_view text_;
  std::string_view whole_;
  std::string_view fraction_;
  std::string_view exponent_;
  bool has_point_ = false;
  bool negative_exponent_ = false;
  bool has_tail_ = false;
};

}  // namespace

Token Lexer::scan_number(Scanner& scanner) const {
  const Numeral numeral(scanner.rest());
  const std::string_view text = numeral.text();
  const std::string right = numeral.right_spelling();
  if (!pcode::calc::parse_value(right, numeral.type())) {
    return scanner.reject(int_, text.size(), Flaw::Malformed, kNumberTooLarge,
                          {excerpt(text), type_name(numeral.type())});
  }
  if (lower_case(text) == right) {
    return scanner.take(numeral.type() == ValueType::Int ? int_ : real_, text.size());
  }
  Diagnostic error{numeral.has_trailing_zero() ? &kTrailingZero : &kMalformedNumber,
                   scanner.span(0, text.size()),
                   {excerpt(text), excerpt(right)}};
  if (!numeral.has_tail()) {
    error.fix = syntax::fix_by_writing(error.span, right);
  }
  scanner.report(std::move(error));
  return scanner.take(int_, text.size(), Flaw::Malformed);
}

std::optional<Token> Lexer::scan(Scanner& scanner) const {
  const std::string_view text = scanner.rest();
  if (is_digit(text[0]) || (text[0] == '.' && text.size() > 1 && is_digit(text[1]))) {
    return scan_number(scanner);
  }
  if (std::optional<Token> word = syntax::take_ascii_word(grammar_, scanner)) {
    return word;
  }
  if (text[0] == '@') {
    return scanner.take(syntax::kComment, scanner.rest_of_line().size());
  }
  return text[0] == '/' ? syntax::take_slash_comment(scanner, "@") : std::nullopt;
}

}  // namespace pasqal::lang::calc
