#pragma once

#include "base/execution.h"
#include "ir/program.h"

namespace pasqal {

// Runs quadruples as they are. A step is a quadruple other than a label, and `RunResult::words`
// is how many of those the program has. The program's recursion uses no native stack.
RunResult interpret(const ir::Program& program, const RunContext& context);

}  // namespace pasqal
