#include "optimiser/values.h"

#include <algorithm>

namespace pasqal::optimiser {

using ir::Operand;

Values::Values(const Body& body, std::span<const Sharing> sharing)
    : procedure_(body.procedure),
      first_temporary_(procedure_->variables.size()),
      // With room for one that a back end adds.
      slots_(first_temporary_ + body.temporary_count + 1, kNoSlot) {
  struct Tally {
    std::int32_t mentions = 0;
    bool addressed = false;
  };
  std::vector<Tally> tallies(slots_.size());
  const auto tally_of = [&](const Operand& operand) -> Tally& {
    return tallies[operand.value + (operand.is(Operand::Kind::Variable) ? 0 : first_temporary_)];
  };

  std::vector<Operand> named;
  named.reserve(std::min(slots_.size(), kMostSlots));
  for (const Step& step : body.steps) {
    for_each_operand(step, [&](const Operand& operand, ir::Role role) {
      const bool is_word =
          operand.is(Operand::Kind::Temporary) ||
          (operand.is(Operand::Kind::Variable) &&
           (body.variable(operand).by_reference || body.variable(operand).is_scalar()));
      if (!is_word) {
        return;
      }
      Tally& tally = tally_of(operand);
      tally.addressed |= role == ir::Role::Address;
      if (tally.mentions++ == 0) {
        named.push_back({operand.kind, operand.value});
      }
    });
  }
  if (named.size() > kMostSlots) {
    covers_all_ = false;
    std::ranges::stable_sort(named, std::greater{},
                             [&](const Operand& operand) { return tally_of(operand).mentions; });
    named.resize(kMostSlots);
  }

  operands_.reserve(named.size());
  for (const Operand& operand : named) {
    if (operand.is(Operand::Kind::Temporary)) {
      add(body, operand, Sharing::None);
    } else if (tally_of(operand).addressed && !body.variable(operand).by_reference) {
      add(body, operand, Sharing::Changed);
    } else {
      add(body, operand, sharing[operand.value]);
    }
  }
}

void Values::add(const Body& body, const Operand& operand, Sharing sharing) {
  const auto slot = static_cast<Slot>(operands_.size());
  operands_.push_back(operand);
  if (operand.is(Operand::Kind::Temporary)) {
    slots_[first_temporary_ + operand.value] = slot;
    return;
  }
  slots_[operand.value] = slot;
  const ir::Variable& variable = body.variable(operand);
  if (!procedure_->owns(variable)) {
    outer_ |= only(slot);
    sharing = Sharing::Changed;
  }
  addresses_ |= variable.by_reference ? only(slot) : 0;
  exposed_ |= sharing != Sharing::None ? only(slot) : 0;
  unstable_ |= sharing == Sharing::Changed ? only(slot) : 0;
}

// A record, a set or an array never overlaps a word that has a slot.
bool Values::may_be_any_word(const Operand& operand) const {
  if (!operand.is(Operand::Kind::Variable)) {
    return false;
  }
  const ir::Variable& variable = procedure_->variables[operand.value];
  return variable.by_reference && variable.is_scalar();
}

Effect Values::effect_of(const Step& step) const {
  Effect effect{only(slot_of(step.first)) | only(slot_of(step.second))};
  const Slots result = only(slot_of(step.result));
  effect.reads |= result & addresses_;
  effect.writes = result & ~addresses_;
  effect.clobbers = effect.writes;

  const bool calls = step.opcode == ir::Opcode::Call;
  if (calls || step.opcode == ir::Opcode::Load || may_be_any_word(step.first) ||
      may_be_any_word(step.second)) {
    effect.reads |= exposed_;
  }
  if (calls || step.opcode == ir::Opcode::Store || may_be_any_word(step.result)) {
    effect.clobbers |= unstable_;
  }
  if (step.opcode == ir::Opcode::Return) {
    effect.reads |= outer_;
  }
  return effect;
}

}  // namespace pasqal::optimiser
