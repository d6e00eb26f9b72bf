#include "ens2001/machine/line_scanner.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <limits>

#include "base/unicode.h"
#include "ens2001/machine/assembly_errors.h"
#include "ens2001/machine/assembly_warnings.h"

namespace pasqal::ens2001 {
namespace {

constexpr std::string_view kBlanks = " \t";

bool is_hex_digit(char c) {
  return is_digit(c) || (c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F');
}

}  // namespace

std::optional<Number> leading_number(std::string_view text) {
  using Limits = std::numeric_limits<std::int64_t>;
  const bool hexadecimal = (text.starts_with("0x") || text.starts_with("0X")) && text.size() > 2 &&
                           is_hex_digit(text[2]);
  const char* const begin = text.data();
  std::int64_t value = 0;
  const auto [end, error] = std::from_chars(begin + (hexadecimal ? 2 : 0), begin + text.size(),
                                            value, hexadecimal ? 16 : 10);
  if (error == std::errc::invalid_argument) {
    return std::nullopt;
  }
  if (error == std::errc::result_out_of_range) {
    value = text.starts_with('-') ? Limits::min() : Limits::max();
  }
  return Number{{0, static_cast<std::uint32_t>(end - begin)}, value, hexadecimal};
}

std::optional<std::int32_t> value_within(const Number& number, NumberRange range) {
  const auto value = static_cast<std::int32_t>(number.value);
  if (value < (number.hexadecimal ? 0 : range.lowest) || value > range.highest) {
    return std::nullopt;
  }
  return value;
}

Span LineScanner::trimmed_from(std::uint32_t begin) const {
  const std::size_t size = text_of(span_from(begin)).find_last_not_of(kBlanks) + 1;
  return {begin, begin + static_cast<std::uint32_t>(size)};
}

Span LineScanner::word_at(std::uint32_t begin) const {
  const std::string_view text = Span{begin, end_}.in(file_);
  const std::size_t size = std::min(text.find_first_of(" \t,;", 1), text.size());
  return {begin, begin + static_cast<std::uint32_t>(size)};
}

void LineScanner::skip_blanks() {
  advance(std::min(rest().find_first_not_of(kBlanks), rest().size()));
}

bool LineScanner::at_end() {
  skip_blanks();
  return offset_ == end_ || next_is(';');
}

bool LineScanner::take(char c) {
  const bool found = next_is(c);
  advance(found ? 1 : 0);
  return found;
}

Span LineScanner::take_name() {
  const std::uint32_t begin = offset_;
  for (; offset_ < end_; ++offset_) {
    const char c = file_[offset_];
    if (!is_letter(c) && (offset_ == begin || (!is_digit(c) && c != '_'))) {
      break;
    }
  }
  return span_from(begin);
}

std::optional<Number> LineScanner::take_number() {
  std::optional<Number> number = leading_number(rest());
  if (number) {
    number->span = number->span.shifted(offset_);
    offset_ = number->span.end;
  }
  return number;
}

std::int32_t LineScanner::checked(const Number& number, NumberRange range) {
  const std::optional<std::int32_t> value = value_within(number, range);
  if (!value) {
    throw LineError{
        {&messages::kNumberRange,
         number.span,
         {excerpt(text_of(number.span)), fmt::format("{}..{}", range.lowest, range.highest)}}};
  }
  if (*value != number.value) {
    warn({&messages::kNumberWraps,
          number.span,
          {excerpt(text_of(number.span)), std::to_string(*value)}});
  }
  return *value;
}

void LineScanner::refuse_stray_character() const {
  constexpr std::string_view kPunctuation = " \t#./[$,;:\"+-*%()";
  if (rest().empty()) {
    return;
  }
  const char next = rest().front();
  if (is_letter(next) || is_digit(next) || kPunctuation.find(next) != std::string_view::npos) {
    return;
  }
  const Character character = decode_character(rest());
  const Span span{offset_, offset_ + character.length};
  constexpr char32_t kNoBreakSpace = 0xA0;
  const Phrase shown = character.code == kNoBreakSpace ? "<U+00A0>" : excerpt(text_of(span));
  throw LineError{{&messages::kBadCharacter, span, {shown}}};
}

}  // namespace pasqal::ens2001
