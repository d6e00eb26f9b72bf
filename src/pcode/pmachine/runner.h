#pragma once

#include <cstdint>
#include <functional>
#include <span>

#include "base/execution.h"
#include "pcode/pmachine/machine.h"

namespace pasqal::pmachine {

// Where an instruction comes from, in the file that was asked to run.
using Locator = std::function<Span(std::int32_t instruction)>;
// Puts a fault in the terms of that file.
using Rewording = std::function<Diagnostic(const Machine& machine, Diagnostic fault)>;

// Runs to the end, within the context's limits, and traces if it asks to.
RunResult run_code(std::span<const Instruction> code, const RunContext& context,
                   const Locator& locate, const Rewording& reword = {});

}  // namespace pasqal::pmachine
