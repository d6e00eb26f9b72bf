#pragma once

#include "base/execution.h"
#include "ens2001/codegen/linker.h"

namespace pasqal::ens2001 {

// Assembles and simulates a program that fits, and tells a fault in terms of its source.
RunResult run_program(const MappedProgram& program, const RunContext& context);

}  // namespace pasqal::ens2001
