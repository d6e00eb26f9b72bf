#include "base/real_text.h"

#include <array>
#include <charconv>
#include <cmath>

namespace pasqal {
namespace {

constexpr int kLowestPlainExponent = -3;
constexpr int kHighestPlainExponent = 6;

// The number d.ddd times ten to the exponent.
struct Decimal {
  std::string digits;
  int exponent;
};

template <typename Real>
Decimal shortest_decimal(Real magnitude) {
  std::array<char, 32> buffer{};
  const std::to_chars_result written = std::to_chars(buffer.data(), buffer.data() + buffer.size(),
                                                     magnitude, std::chars_format::scientific);
  const std::string text(buffer.data(), written.ptr);
  const std::size_t mark = text.find('e');
  std::string digits = text.substr(0, mark);
  std::erase(digits, '.');
  return {digits, std::stoi(text.substr(mark + 1))};
}

std::string with_point_after(std::size_t whole_digits, std::string digits) {
  if (digits.size() <= whole_digits) {
    digits.resize(whole_digits + 1, '0');
  }
  return digits.insert(whole_digits, ".");
}

std::string lay_out(const Decimal& decimal) {
  if (decimal.exponent < kLowestPlainExponent || decimal.exponent > kHighestPlainExponent) {
    return with_point_after(1, decimal.digits) + "E" + std::to_string(decimal.exponent);
  }
  if (decimal.exponent < 0) {
    return with_point_after(1, std::string(-decimal.exponent, '0') + decimal.digits);
  }
  return with_point_after(decimal.exponent + 1, decimal.digits);
}

template <typename Real>
std::string text_of(Real value) {
  if (std::isnan(value)) {
    return "NaN";
  }
  const std::string sign = std::signbit(value) ? "-" : "";
  return sign + (std::isinf(value) ? "Infinity" : lay_out(shortest_decimal(std::abs(value))));
}

}  // namespace

std::string real_text(float value) {
  return text_of(value);
}

std::string real_text(double value) {
  return text_of(value);
}

}  // namespace pasqal
