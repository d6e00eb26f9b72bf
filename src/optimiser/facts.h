#pragma once

#include <vector>

#include "optimiser/condition.h"
#include "optimiser/range.h"
#include "optimiser/values.h"

namespace pasqal::optimiser {

// What holds of every value at one point, on every path that leads there.
class Facts {
 public:
  explicit Facts(const Values& values) : values_(&values), facts_(values.size()) {}

  Range range_of(const ir::Operand& operand) const;
  // A constant or an older copy if there is one, or else the operand itself.
  ir::Operand simplest(const ir::Operand& operand) const;
  // Whether the condition can hold here.
  bool allows(const Condition& condition) const;

  void forget(Slots changed);
  void set_range(const ir::Operand& operand, Range range);
  void note_copy(const ir::Operand& from, const ir::Operand& to);
  // The condition must be one that it allows.
  void assume(const Condition& condition);
  // Keeps what also holds on another path.
  void join(const Facts& other);

 private:
  struct Fact {
    Range range = {};
    Slot copy_of = kNoSlot;
  };

  // The ranges of its left and right operands where it holds.
  std::pair<Range, Range> narrowed(const Condition& condition) const;

  const Values* values_;
  std::vector<Fact> facts_;
};

}  // namespace pasqal::optimiser
