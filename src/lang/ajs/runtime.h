#pragma once

#include <string>
#include <vector>

#include "base/execution.h"
#include "ir/program.h"

namespace pasqal::lang::ajs {

struct Ending {
  RunResult result;
  // `NAME: TYPE = VALUE` for each of the outline's globals; none after a fault.
  std::vector<std::string> globals;
};

// Runs a program on the quadruple interpreter. It prints nothing.
Ending run_program(const ir::Program& program, const RunContext& context);

}  // namespace pasqal::lang::ajs
