#pragma once

#include "ens2001/codegen/code.h"

namespace pasqal::ens2001 {

// Drops the loads of A and IY, and the comparisons, whose outcome is already there.
void remove_redundant_instructions(Code& code);

}  // namespace pasqal::ens2001
