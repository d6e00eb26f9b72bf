#pragma once

#include <cstdint>
#include <optional>

#include "optimiser/body.h"

namespace pasqal::optimiser {

enum class Relation : std::uint8_t { Less, GreaterOrEqual, Greater, LessOrEqual, Equal, NotEqual };

// What a comparison computes or a branch tests, whichever opcode spells it.
struct Condition {
  Relation relation;
  ir::Operand left;
  ir::Operand right;

  Condition negated() const;
  bool is_equality() const { return relation == Relation::Equal || relation == Relation::NotEqual; }
};

// Any condition but an equality, as `(left < right) == less`: the sign of `left - right`.
struct Ordering {
  ir::Operand left;
  ir::Operand right;
  bool less;
};

std::optional<Condition> condition_of(const ir::Quad& quad);
Ordering ordering_of(const Condition& condition);

// If `quad` is a branch on nothing but the truth value `value`: the one for which it jumps.
std::optional<bool> jumps_on_truth(const ir::Quad& quad, const ir::Operand& value);

// Makes `quad` jump to its label if `condition` holds.
void set_branch(ir::Quad& quad, const Condition& condition);

}  // namespace pasqal::optimiser
