#pragma once

#include "lang/yisiel/body.h"

namespace pasqal::lang::yisiel {

// Jumps to `label` if the condition comes out as `wanted`, and otherwise goes on.
void jump_if(const Node& condition, bool wanted, ir::Operand label, Body& body);

// Gives 0 or 1.
ir::Operand lower_condition(const Node& condition, Body& body);

}  // namespace pasqal::lang::yisiel
