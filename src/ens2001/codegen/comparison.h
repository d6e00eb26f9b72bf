#pragma once

#include "ens2001/codegen/addressing.h"
#include "optimiser/condition.h"

namespace pasqal::ens2001 {

// How to read the flags that a comparison left.
struct Test {
  // What a set V flag says, where it has not been ruled out or corrected for.
  enum class OnOverflow : std::uint8_t { Ignore, Holds, Fails };

  Opcode holds;  // Jumps if the condition holds, overflow aside.
  Opcode fails;
  OnOverflow on_overflow = OnOverflow::Ignore;
};

// The cheapest comparison that is right for every value that `overflow` allows.
Test emit_comparison(const optimiser::Condition& condition, optimiser::Overflow overflow,
                     Addressing& addressing, Code& code);

void emit_jump_if(const Test& test, const Place& target, Code& code);

}  // namespace pasqal::ens2001
