#pragma once

#include <string_view>
#include <vector>

#include "ir/quad.h"
#include "lang/minileng/nodes.h"
#include "pcode/pmachine/instruction.h"

namespace pasqal::lang::minileng {

struct BinaryOperator {
  enum class Family : std::uint8_t { Arithmetic, Logical, Equality, Order };

  std::string_view spelling;
  Family family;
  pmachine::Opcode instruction;
  ir::Opcode quadruple;

  bool compares() const { return family == Family::Equality || family == Family::Order; }
};

const BinaryOperator& operator_of(const Node& binary);

// The comparisons that a person sees in `a < b and c`: the stretches between `and` and `or` that
// have a comparison operator.
std::vector<Span> intended_comparisons(const Node& binary);

}  // namespace pasqal::lang::minileng
