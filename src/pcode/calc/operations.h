#pragma once

#include "pcode/calc/program.h"

namespace pasqal::pcode::calc {

// The operands have the types that the opcode needs, and a divisor is one that it allows.
Value apply_unary(Opcode opcode, const Value& operand);
Value apply_binary(Opcode opcode, const Value& left, const Value& right);

double as_real(const Value& value);

}  // namespace pasqal::pcode::calc
