#pragma once

#include "base/execution.h"
#include "ir/program.h"

namespace pasqal {

namespace interpreter {
class DynamicValues;
}

// Runs quadruples as they are. A step is a quadruple other than a label, and `RunResult::words`
// is how many of those the program has. The program's recursion uses no native stack.
// Only a program with dynamic opcodes needs `dynamic`.
RunResult interpret(const ir::Program& program, const RunContext& context,
                    interpreter::DynamicValues* dynamic = nullptr);

}  // namespace pasqal
