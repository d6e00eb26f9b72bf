#include "ens2001/codegen/comparison.h"

#include "optimiser/range.h"

namespace pasqal::ens2001 {

Test emit_comparison(const optimiser::Condition& condition, optimiser::Overflow overflow,
                     Addressing& addressing, Code& code) {
  using optimiser::Range;
  if (condition.is_equality()) {
    addressing.emit_binary(Opcode::Cmp, condition.left, condition.right);
    const bool equal = condition.relation == optimiser::Relation::Equal;
    return equal ? Test{Opcode::Bz, Opcode::Bnz} : Test{Opcode::Bnz, Opcode::Bz};
  }

  const auto [left, right, less] = optimiser::ordering_of(condition);
  addressing.emit_binary(Opcode::Cmp, left, right);
  Test test = less ? Test{Opcode::Bn, Opcode::Bp} : Test{Opcode::Bp, Opcode::Bn};

  const optimiser::Overflow evident = overflow_of_difference(Range::of(left), Range::of(right));
  const bool below = overflow.below && evident.below;
  const bool above = overflow.above && evident.above;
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
