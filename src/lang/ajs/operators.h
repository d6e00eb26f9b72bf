#pragma once

#include <optional>
#include <string_view>

#include "ir/quad.h"
#include "lang/ajs/value.h"

// The operators' rules, which serve checking and running alike. Each is known by its opcode.
namespace pasqal::lang::ajs {

ir::Opcode unary_operator(std::string_view spelling);
ir::Opcode binary_operator(std::string_view spelling);
std::string_view spelling_of(ir::Opcode operation);

inline bool short_circuits(ir::Opcode operation) {
  return operation == ir::Opcode::And || operation == ir::Opcode::Or;
}

// Nothing if the operands are not legal. That of a unary operator is given twice.
std::optional<Tag> result_of(ir::Opcode operation, Tag left, Tag right);

// The operands must be legal, and a divisor not zero. `type` is what `result_of` gives.
Value compute(ir::Opcode operation, Value left, Value right, Tag type);

}  // namespace pasqal::lang::ajs
