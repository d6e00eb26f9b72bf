#include "ens2001/codegen/comparison.h"

#include "optimiser/range.h"

namespace pasqal::ens2001 {
namespace {

using Kind = ir::Operand::Kind;
using optimiser::Range;

Test by_sign(bool less) {
  return less ? Test{Opcode::Bn, Opcode::Bp} : Test{Opcode::Bp, Opcode::Bn};
}

// `x < k` with one jump. Subtracting k moved half way round the range overflows for exactly
// those x on one side of k, so V alone gives the answer.
Test compare_with_constant(const ir::Operand& x, std::int32_t k, bool less, Addressing& addressing,
                           Code& code) {
  if (k == 0) {
    addressing.emit_binary(Opcode::Cmp, x, ir::Operand::constant(0));
    return by_sign(less);
  }
  const bool overflows_if_less = k < 0;
  const std::int32_t shifted = overflows_if_less ? k - Range::kLowest : k + Range::kLowest;
  addressing.emit_binary(Opcode::Cmp, x, ir::Operand::constant(shifted));
  code.note("limit shifted by 32768, so V tells the side");
  return overflows_if_less == less ? Test{Opcode::Bv, Opcode::Bnv} : Test{Opcode::Bnv, Opcode::Bv};
}

}  // namespace

Test emit_comparison(const optimiser::Condition& condition, optimiser::Overflow overflow,
                     Addressing& addressing, Code& code) {
  if (condition.is_equality()) {
    addressing.emit_binary(Opcode::Cmp, condition.left, condition.right);
    const bool equal = condition.relation == optimiser::Relation::Equal;
    return equal ? Test{Opcode::Bz, Opcode::Bnz} : Test{Opcode::Bnz, Opcode::Bz};
  }

  const auto [left, right, less] = optimiser::ordering_of(condition);
  const optimiser::Overflow evident = overflow_of_difference(Range::of(left), Range::of(right));
  const bool below = overflow.below && evident.below;
  const bool above = overflow.above && evident.above;
  if ((below || above) && right.is(Kind::Constant) && right.value > Range::kLowest) {
    return compare_with_constant(left, right.value, less, addressing, code);
  }
  if ((below || above) && left.is(Kind::Constant) && left.value < Range::kHighest) {
    // k < x is the opposite of x < k + 1.
    return compare_with_constant(right, left.value + 1, !less, addressing, code);
  }

  addressing.emit_binary(Opcode::Cmp, left, right);
  Test test = by_sign(less);
  if (below && above) {
    const Place sign_is_right = code.new_label();
    code.emit(Opcode::Bnv, sign_is_right);
    code.emit(Opcode::Not, Place::in(Register::SR));
    code.note("overflow reversed the sign");
    code.bind(sign_is_right);
  } else if (below || above) {
    // A difference that can leave 16 bits on one side only tells its sign by doing so.
    test.on_overflow = below == less ? Test::OnOverflow::Holds : Test::OnOverflow::Fails;
  }
  return test;
}

void emit_jump_if(const Test& test, const Place& target, Code& code) {
  if (test.on_overflow == Test::OnOverflow::Fails) {
    const Place past = code.new_label();
    code.emit(test.fails, past);
    code.emit(Opcode::Bnv, target);
    code.bind(past);
    return;
  }
  code.emit(test.holds, target);
  if (test.on_overflow == Test::OnOverflow::Holds) {
    code.emit(Opcode::Bv, target);
  }
}

}  // namespace pasqal::ens2001
