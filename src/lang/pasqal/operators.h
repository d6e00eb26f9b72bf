#pragma once

#include <cstdint>
#include <vector>

#include "ir/quad.h"
#include "lang/pasqal/nodes.h"
#include "lang/pasqal/variants.h"

namespace pasqal::lang::pasqal {

enum class Operator : std::uint8_t { Plus, Minus, And, Or, Less, Greater, Equal, NotEqual, In };

// Of a binary expression or a comparison.
Operator operator_of(const Node& operation);
bool is_logical(const Node& expression);

// Reports the operator if `--spec` leaves it out.
void require_operator(const Node& operation, Checker& checker);

// These take any operator but `and`, `or` and `in`.
ir::Opcode opcode_of(Operator op);
std::int32_t evaluate(Operator op, std::int32_t left, std::int32_t right);

// The operations of `a + b - c`, from the first to be done to the last.
std::vector<const Node*> chain_of(const Node& binary);

// What a person means as the comparison in `t and a > b`: as far as the nearest `and` or `or`.
Span intended_extent(const Node& comparison);

}  // namespace pasqal::lang::pasqal
