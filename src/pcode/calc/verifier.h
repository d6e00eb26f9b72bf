#pragma once

#include <cstddef>
#include <optional>

#include "pcode/calc/program.h"

namespace pasqal::pcode::calc {

// The first instruction that would find no such address, too few values or values of a wrong type.
// The machine checks none of that, so it may only run a program that has no such instruction.
std::optional<std::size_t> first_unsound_instruction(const Program& program);

}  // namespace pasqal::pcode::calc
