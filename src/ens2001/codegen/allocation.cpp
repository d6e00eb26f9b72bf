#include "ens2001/codegen/allocation.h"

#include <algorithm>
#include <tuple>
#include <utility>

#include "ens2001/codegen/aggregates.h"
#include "ens2001/codegen/arguments.h"
#include "optimiser/flow.h"

namespace pasqal::ens2001 {
namespace {

using optimiser::for_each_slot;
using optimiser::only;
using optimiser::Slot;
using optimiser::Slots;
using optimiser::Step;

// Costs are in steps, with each loop counted as eight passes.
using Weight = std::int64_t;
constexpr std::size_t kDeepestCountedLoop = 6;
constexpr Weight kCostOfSaving = 2;  // A PUSH and a POP.

// Those that calls are least likely to need come first.
constexpr std::array kPreference{Register::R5, Register::R4, Register::R3,
                                 Register::R6, Register::R7, Register::R8,
                                 Register::R2, Register::R1, Register::R0};

struct Candidate {
  Weight mentions = 0;
  Weight dereferences = 0;  // Each takes one more step from memory than from a register.
  Weight calls_crossed = 0;
  Weight routines_crossed = 0;
  Slots conflicts = 0;
  Slots copies = 0;     // The values that it is copied to or from.
  Registers hints = 0;  // Where calls want it.
  std::optional<Register> arrives_in = {};
};

class Allocator {
 public:
  Allocator(const optimiser::Optimised& optimised, const optimiser::Liveness& liveness,
            const Summary& summary)
      : optimised_(optimised),
        body_(optimised.body),
        values_(optimised.values),
        liveness_(liveness),
        summary_(summary),
        candidates_(values_.size()) {}

  Allocation run() {
    survey_entry();
    survey_steps();
    for_each_slot(values_.all(), [&](Slot slot) {
      for_each_slot(candidates_[slot].conflicts,
                    [&](Slot other) { candidates_[other].conflicts |= only(slot); });
    });
    for (const Slot slot : by_priority()) {
      allocation_.register_of[slot] = choose(slot);
    }
    return allocation_;
  }

 private:
  void survey_entry() {
    for_each_slot(liveness_.at_entry, [&](Slot slot) {
      candidates_[slot].conflicts = liveness_.at_entry;
      const ir::Operand& operand = values_.operand(slot);
      const auto position = static_cast<std::size_t>(operand.value);
      if (operand.is(ir::Operand::Kind::Variable) && position < kArgumentRegisters &&
          body_.variable(operand).kind == ir::Variable::Kind::Parameter) {
        candidates_[slot].arrives_in = general_register(position);
      }
    });
  }

  void survey_steps() {
    const optimiser::Flow flow(body_);
    std::vector<std::int32_t> loop_ends;
    std::size_t argument = 0;
    for (std::size_t index = 0; index < body_.steps.size(); ++index) {
      const Step& step = body_.steps[index];
      while (!loop_ends.empty() && std::cmp_less(loop_ends.back(), index)) {
        loop_ends.pop_back();
      }
      if (step.opcode == ir::Opcode::Label && flow.at(step.result).heads_loop()) {
        loop_ends.push_back(flow.at(step.result).last_jump);
      }
      const Weight weight = Weight{1} << (3 * std::min(loop_ends.size(), kDeepestCountedLoop));
      count_mentions(step, weight);
      note_conflicts(step, liveness_.points[index]);
      if (step.opcode == ir::Opcode::Call || calls_routine(body_, step)) {
        note_call(index, weight);
        hint(step.first, 0);
        hint(step.second, 1);
      }
      if (step.opcode == ir::Opcode::Argument) {
        hint(step.first, argument);
      }
      argument = step.opcode == ir::Opcode::Argument ? argument + 1 : 0;
    }
  }

  Slot slot_of(const ir::Operand& operand) const { return values_.slot_of(operand); }

  void count_mentions(const Step& step, Weight weight) {
    optimiser::for_each_operand(step, [&](const ir::Operand& operand, ir::Role role) {
      const Slot slot = slot_of(operand);
      if (slot == optimiser::kNoSlot) {
        return;
      }
      allocation_.named |= only(slot);
      candidates_[slot].mentions += weight;
      const bool names_referent = values_.value_of(operand) == optimiser::kNoSlot &&
                                  (role == ir::Role::Read || role == ir::Role::Write) &&
                                  !step.passes_address && operand.field <= 0;
      const bool is_followed = step.opcode == ir::Opcode::Load
                                   ? &operand == &step.first
                                   : step.opcode == ir::Opcode::Store && &operand == &step.second;
      candidates_[slot].dereferences += names_referent || is_followed ? weight : 0;
    });
  }

  void note_conflicts(const Step& step, const optimiser::Liveness::Point& point) {
    const Slot written = values_.value_of(step.result);
    if (written == optimiser::kNoSlot) {
      return;
    }
    const Slot source =
        step.opcode == ir::Opcode::Copy ? values_.value_of(step.first) : optimiser::kNoSlot;
    candidates_[written].conflicts |= point.live_after & ~only(source);
    if (source != optimiser::kNoSlot) {
      candidates_[written].copies |= only(source);
      candidates_[source].copies |= only(written);
    }
  }

  void note_call(std::size_t index, Weight weight) {
    const Step& step = body_.steps[index];
    const bool is_routine = step.opcode != ir::Opcode::Call;
    const Slots across = live_across(optimised_, liveness_, index);
    for_each_slot(across, [&](Slot slot) {
      Candidate& candidate = candidates_[slot];
      (is_routine ? candidate.routines_crossed : candidate.calls_crossed) += weight;
    });
    if (!is_routine && summary_.reentrant[step.first.value]) {
      allocation_.per_activation |= across;
    }
  }

  void hint(const ir::Operand& operand, std::size_t position) {
    const Slot slot = slot_of(operand);
    if (slot != optimiser::kNoSlot && position < kArgumentRegisters) {
      candidates_[slot].hints |= bit(general_register(position));
    }
  }

  // Parameters go first, to keep the registers that they arrive in.
  std::vector<Slot> by_priority() const {
    std::vector<Slot> order;
    order.reserve(candidates_.size());
    for_each_slot(allocation_.named, [&](Slot slot) {
      if (values_.is_private(slot)) {
        order.push_back(slot);
      }
    });
    std::ranges::sort(order, std::greater{}, [&](Slot slot) {
      const Candidate& candidate = candidates_[slot];
      return std::tuple(candidate.arrives_in.has_value(),
                        candidate.mentions + candidate.dereferences, -slot);
    });
    return order;
  }

  // A word at a fixed address is as quick as a register, and no call disturbs it.
  Registers worthwhile(Slot slot) const {
    const Candidate& candidate = candidates_[slot];
    const auto pays_for = [&](Weight saves) {
      return saves == 0 || candidate.dereferences > kCostOfSaving * saves ||
             (allocation_.per_activation & only(slot)) != 0;
    };
    if (pays_for(candidate.calls_crossed + candidate.routines_crossed)) {
      return kAllocatable;
    }
    return pays_for(candidate.calls_crossed) ? kAllocatable & ~kChangedByRoutines : 0;
  }

  std::optional<Register> choose(Slot slot) const {
    const Candidate& candidate = candidates_[slot];
    Registers free = worthwhile(slot) & ~allocation_.registers_of(candidate.conflicts);
    const Registers arrival = candidate.arrives_in ? bit(*candidate.arrives_in) : 0;
    if (arrival != 0) {
      free &= arrival | ~kChangedByRoutines;  // It must not displace another argument.
    }
    const Registers spared = candidate.routines_crossed > 0 ? ~kChangedByRoutines : 0;
    const Registers of_copies = allocation_.registers_of(candidate.copies);
    for (const Registers wanted : {spared, arrival, of_copies, candidate.hints}) {
      free = (free & wanted) != 0 ? free & wanted : free;
    }
    const auto chosen =
        std::ranges::find_if(kPreference, [&](Register reg) { return (free & bit(reg)) != 0; });
    return chosen == kPreference.end() ? std::nullopt : std::optional(*chosen);
  }

  const optimiser::Optimised& optimised_;
  const optimiser::Body& body_;
  const optimiser::Values& values_;
  const optimiser::Liveness& liveness_;
  const Summary& summary_;
  std::vector<Candidate> candidates_;
  Allocation allocation_;
};

}  // namespace

Registers Allocation::registers_of(Slots slots) const {
  Registers registers = 0;
  for_each_slot(slots,
                [&](Slot slot) { registers |= register_of[slot] ? bit(*register_of[slot]) : 0; });
  return registers;
}

Allocation allocate_registers(const optimiser::Optimised& optimised,
                              const optimiser::Liveness& liveness, const Summary& summary) {
  return Allocator(optimised, liveness, summary).run();
}

Slots live_across(const optimiser::Optimised& optimised, const optimiser::Liveness& liveness,
                  std::size_t step) {
  const optimiser::Liveness::Point& point = liveness.points[step];
  const Step& call = optimised.body.steps[step];
  // A result is stored after the call, perhaps through a `var` parameter.
  const Slots result =
      optimiser::writes_word(call) ? only(optimised.values.slot_of(call.result)) : 0;
  return (point.live_after | result) & ~point.effect.writes;
}

}  // namespace pasqal::ens2001
