#pragma once

#include <cstdint>

#include "ens2001/machine/instruction_set.h"

namespace pasqal::ens2001 {

struct Outcome {
  Word value;
  Word flags;
};

// From an operation's exact results, with its operands taken as signed and as unsigned.
constexpr Outcome outcome_of(std::int32_t exact, std::uint32_t exact_unsigned) {
  const auto value = static_cast<Word>(exact);
  const int flags = (value == 0 ? kZeroFlag : 0) | (exact_unsigned > 0xFFFF ? kCarryFlag : 0) |
                    (exact != as_signed(value) ? kOverflowFlag : 0) |
                    (__builtin_parity(value) * kParityFlag) | ((value >> 15) * kSignFlag);
  return {value, static_cast<Word>(flags)};
}

constexpr Outcome add(Word left, Word right) {
  return outcome_of(as_signed(left) + as_signed(right), std::uint32_t{left} + right);
}

constexpr Outcome subtract(Word left, Word right) {
  return outcome_of(as_signed(left) - as_signed(right), std::uint32_t{left} - right);
}

constexpr Outcome multiply(Word left, Word right) {
  return outcome_of(as_signed(left) * as_signed(right), std::uint32_t{left} * right);
}

constexpr Outcome divide(Word left, Word right) {
  return outcome_of(as_signed(left) / as_signed(right), 0);
}

constexpr Outcome remainder_of(Word left, Word right) {
  return outcome_of(as_signed(left) % as_signed(right), 0);
}

// The products on which the original raises an exception instead of wrapping.
constexpr bool hits_product_defect(Word left, Word right) {
  const int product = as_signed(left) * as_signed(right);
  return product < -65536 && -product % 65536 > 32768;
}

}  // namespace pasqal::ens2001
