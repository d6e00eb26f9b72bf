#include "optimiser/checks.h"

#include <algorithm>
#include <functional>

namespace pasqal::optimiser {
namespace {

using ir::Opcode;

// Of an operation that only rises or only falls with each operand.
template <typename Operation>
std::optional<Range> extremes(Range x, Range y, const Operation& operation) {
  const auto [low, high] = std::minmax({operation(x.low, y.low), operation(x.low, y.high),
                                        operation(x.high, y.low), operation(x.high, y.high)});
  if (low < Range::kLowest || high > Range::kHighest) {
    return std::nullopt;
  }
  return Range{low, high};
}

std::optional<Range> remainders(Range x, Range y) {
  if (x.is_constant() && y.is_constant()) {
    return Range::exactly(x.low % y.low);
  }
  const std::int32_t largest = std::max(-y.low, y.high) - 1;
  return Range{x.low < 0 ? -largest : 0, x.high > 0 ? largest : 0};
}

}  // namespace

std::optional<Range> drop_needless_check(Step& step, Range first, Range second) {
  const bool divisor_is_safe = second.low > 0 || second.high < 0;
  switch (step.opcode) {
    case Opcode::AddChecked: {
      const std::optional<Range> sums = extremes(first, second, std::plus());
      step.opcode = sums ? Opcode::Add : step.opcode;
      return sums;
    }
    case Opcode::SubtractChecked: {
      const std::optional<Range> differences = extremes(first, second, std::minus());
      step.opcode = differences ? Opcode::Subtract : step.opcode;
      return differences;
    }
    case Opcode::Negate:
      return extremes(Range::exactly(0), first, std::minus());
    case Opcode::Multiply:
      return extremes(first, second, std::multiplies());
    case Opcode::Divide:
      return divisor_is_safe ? extremes(first, second, std::divides()) : std::nullopt;
    case Opcode::Remainder:
      return divisor_is_safe ? remainders(first, second) : std::nullopt;
    default:
      return std::nullopt;
  }
}

}  // namespace pasqal::optimiser
