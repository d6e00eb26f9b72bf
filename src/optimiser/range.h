#pragma once

#include <algorithm>
#include <cstdint>

#include "optimiser/body.h"

namespace pasqal::optimiser {

// The values that a word may hold, both ends included.
struct Range {
  static constexpr std::int32_t kLowest = -32768;
  static constexpr std::int32_t kHighest = 32767;

  std::int32_t low = kLowest;
  std::int32_t high = kHighest;

  static Range exactly(std::int32_t value) { return {value, value}; }
  // Of an operand about which nothing has been proved.
  static Range of(const ir::Operand& operand) {
    return operand.is(ir::Operand::Kind::Constant) ? exactly(operand.value) : Range{};
  }
  // Of an exact result between `low` and `high`, once it is cut to 16 bits.
  static Range wrapped(std::int32_t low, std::int32_t high) {
    if (low == high) {
      return exactly(static_cast<std::int16_t>(low));
    }
    return low < kLowest || high > kHighest ? Range{} : Range{low, high};
  }

  bool is_empty() const { return low > high; }
  bool is_constant() const { return low == high; }
  Range meet(Range other) const { return {std::max(low, other.low), std::min(high, other.high)}; }
  Range join(Range other) const { return {std::min(low, other.low), std::max(high, other.high)}; }

  bool operator==(const Range&) const = default;
};

inline Overflow overflow_of_difference(Range left, Range right) {
  const bool below = left.low - right.high < Range::kLowest;
  const bool above = left.high - right.low > Range::kHighest;
  return {below, above};
}

}  // namespace pasqal::optimiser
