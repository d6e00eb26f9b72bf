#pragma once

#include "optimiser/liveness.h"
#include "optimiser/passes.h"

// Takes out the temporaries that ENS2001's operands make needless, before registers are allocated.
namespace pasqal::ens2001 {

// The temporary that stands for A. It comes after the body's own, and has no slot.
inline ir::Operand accumulator_of(const optimiser::Body& body) {
  return ir::Operand::temporary(body.temporary_count);
}

// An address, or a value plus a constant, that is needed only as an argument is worked out in the
// call, straight into its register. Returns whether there was any, which leaves `liveness` out of
// date.
bool fold_arguments(optimiser::Optimised& optimised, const optimiser::Liveness& liveness);

// A result that only the next step reads stays in A. Keeps `liveness` up to date.
void forward_through_accumulator(optimiser::Optimised& optimised, optimiser::Liveness& liveness);

}  // namespace pasqal::ens2001
