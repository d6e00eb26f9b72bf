#include "pcode/calc/value.h"

#include <charconv>
#include <cmath>
#include <cstdlib>

#include "base/real_text.h"
#include "base/unicode.h"

namespace pasqal::pcode::calc {
namespace {

std::optional<Value> parse_int(std::string_view text) {
  std::int32_t value = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
  return error == std::errc() && end == text.end() ? std::optional<Value>(value) : std::nullopt;
}

std::optional<Value> parse_real(std::string_view text) {
  double value = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
  if (end != text.end()) {
    return std::nullopt;
  }
  if (error == std::errc::result_out_of_range) {
    // Too small a number is just zero, and only this tells it from one too large.
    value = std::strtod(std::string(text).c_str(), nullptr);
  }
  return std::isfinite(value) ? std::optional<Value>(value) : std::nullopt;
}

}  // namespace

std::string value_text(const Value& value) {
  return type_of(value) == ValueType::Int ? std::to_string(std::get<std::int32_t>(value))
                                          : real_text(std::get<double>(value));
}

std::optional<Value> parse_value(std::string_view text, ValueType type) {
  const std::size_t first = text.starts_with('+') || text.starts_with('-') ? 1 : 0;
  if (first == text.size() || (!is_digit(text[first]) && text[first] != '.')) {
    return std::nullopt;
  }
  text.remove_prefix(text.starts_with('+') ? 1 : 0);
  return type == ValueType::Int ? parse_int(text) : parse_real(text);
}

}  // namespace pasqal::pcode::calc
