#pragma once

#include "ir/program.h"

namespace pasqal::ens2001 {

// An argument is one word on this machine. This rewrites a procedure so that an array passed by
// value is copied by the caller, and reached through its address by the callee. A front end that
// has such parameters applies it to every procedure.
void pass_arrays_by_address(ir::Procedure& procedure);

}  // namespace pasqal::ens2001
