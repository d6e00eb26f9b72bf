#pragma once

#include <cstdint>

namespace pasqal {

struct IntegerRange {
  std::int64_t lowest;
  std::int64_t highest;

  constexpr bool contains(std::int64_t value) const { return lowest <= value && value <= highest; }
};

// Of a signed integer of up to 32 bits.
constexpr IntegerRange integer_range(std::int32_t bits) {
  const std::int64_t half = std::int64_t{1} << (bits - 1);
  return {-half, half - 1};
}

// The quotient rounded down. The divisor is not zero.
constexpr std::int64_t floor_quotient(std::int64_t dividend, std::int64_t divisor) {
  const bool rounded_up = dividend % divisor != 0 && (dividend < 0) != (divisor < 0);
  return (dividend / divisor) - (rounded_up ? 1 : 0);
}

}  // namespace pasqal
