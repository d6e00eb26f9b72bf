#pragma once

#include <string_view>
#include <vector>

#include "base/diagnostic.h"
#include "pcode/pmachine/instruction.h"

namespace pasqal::pmachine {

struct Code {
  std::vector<Instruction> instructions;
  std::vector<Span> spans;         // By instruction.
  std::vector<Diagnostic> errors;  // In source order. With any, the code must not run.
};

// Reads the text of a `.code` file.
Code load(std::string_view text);

}  // namespace pasqal::pmachine
