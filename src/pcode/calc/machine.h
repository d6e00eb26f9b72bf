#pragma once

#include <cstddef>
#include <functional>

#include "base/execution.h"
#include "pcode/calc/program.h"

namespace pasqal::pcode::calc {

// Says where a fault happened, given the number of its instruction.
using Locator = std::function<void(Diagnostic& fault, std::size_t instruction)>;

// The program must be sound; see verifier.h.
RunResult execute(const Program& program, const RunContext& context, const Locator& locate);

}  // namespace pasqal::pcode::calc
