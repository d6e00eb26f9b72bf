#pragma once

#include "ens2001/codegen/code.h"

namespace pasqal::ens2001 {

// Improves short runs of instructions. It relies on two habits of the translator: no flag is read
// after the jumps that follow a comparison, and A is carried past a label, jump or call only when
// it was loaded for that purpose.
void run_peephole(Code& code);

}  // namespace pasqal::ens2001
