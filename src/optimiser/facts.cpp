#include "optimiser/facts.h"

namespace pasqal::optimiser {
namespace {

// Only an end can be taken out of a range.
Range without(Range range, Range excluded) {
  if (excluded.is_constant()) {
    range.low += range.low == excluded.low ? 1 : 0;
    range.high -= range.high == excluded.low ? 1 : 0;
  }
  return range;
}

// Given that `smaller + gap <= larger`.
std::pair<Range, Range> ordered(Range smaller, Range larger, std::int32_t gap) {
  return {smaller.meet({Range::kLowest, larger.high - gap}),
          larger.meet({smaller.low + gap, Range::kHighest})};
}

}  // namespace

Range Facts::range_of(const ir::Operand& operand) const {
  const Slot slot = values_->value_of(operand);
  return slot == kNoSlot ? Range::of(operand) : facts_[slot].range;
}

ir::Operand Facts::simplest(const ir::Operand& operand) const {
  Slot slot = values_->value_of(operand);
  if (slot == kNoSlot) {
    return operand;
  }
  if (!facts_[slot].range.is_constant() && facts_[slot].copy_of != kNoSlot) {
    slot = facts_[slot].copy_of;
  }
  const Range range = facts_[slot].range;
  return range.is_constant() ? ir::Operand::constant(range.low) : values_->operand(slot);
}

std::pair<Range, Range> Facts::narrowed(const Condition& condition) const {
  const Range left = range_of(condition.left);
  const Range right = range_of(condition.right);
  switch (condition.relation) {
    case Relation::Equal:
      return {left.meet(right), left.meet(right)};
    case Relation::NotEqual:
      return {without(left, right), without(right, left)};
    case Relation::Less:
      return ordered(left, right, 1);
    case Relation::LessOrEqual:
      return ordered(left, right, 0);
    default:
      const auto [smaller, larger] =
          ordered(right, left, condition.relation == Relation::Greater ? 1 : 0);
      return {larger, smaller};
  }
}

bool Facts::allows(const Condition& condition) const {
  if (condition.left == condition.right) {
    return condition.relation == Relation::Equal || condition.relation == Relation::LessOrEqual ||
           condition.relation == Relation::GreaterOrEqual;
  }
  const auto [left, right] = narrowed(condition);
  return !left.is_empty() && !right.is_empty();
}

void Facts::forget(Slots changed) {
  if (changed == 0) {
    return;
  }
  Slot slot = 0;
  for (Fact& fact : facts_) {
    if ((only(slot++) & changed) != 0) {
      fact = {};
    } else if ((only(fact.copy_of) & changed) != 0) {
      fact.copy_of = kNoSlot;
    }
  }
}

void Facts::set_range(const ir::Operand& operand, Range range) {
  if (const Slot slot = values_->value_of(operand); slot != kNoSlot) {
    facts_[slot].range = range;
  }
}

void Facts::note_copy(const ir::Operand& from, const ir::Operand& to) {
  if (const Slot slot = values_->value_of(to); slot != kNoSlot) {
    facts_[slot].copy_of = values_->value_of(from);
  }
}

void Facts::assume(const Condition& condition) {
  const auto [left, right] = narrowed(condition);
  set_range(condition.left, left);
  set_range(condition.right, right);
}

void Facts::join(const Facts& other) {
  for (std::size_t slot = 0; slot < facts_.size(); ++slot) {
    Fact& fact = facts_[slot];
    fact.range = fact.range.join(other.facts_[slot].range);
    if (fact.copy_of != other.facts_[slot].copy_of) {
      fact.copy_of = kNoSlot;
    }
  }
}

}  // namespace pasqal::optimiser
