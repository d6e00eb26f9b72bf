#include "ens2001/codegen/operand_selection.h"

#include <algorithm>
#include <array>

#include "ens2001/codegen/arguments.h"

namespace pasqal::ens2001 {
namespace {

using optimiser::Liveness;
using optimiser::only;
using optimiser::Slot;
using optimiser::Slots;
using optimiser::Step;

// The end of the steps from `first` that are translated as one: a call and its arguments.
std::size_t end_of_group(const optimiser::Body& body, std::size_t first) {
  while (body.steps[first].opcode == ir::Opcode::Argument) {
    ++first;
  }
  return first + 1;
}

bool can_wait_for_call(const Step& step, const optimiser::Values& values) {
  const bool adds_constant =
      (step.opcode == ir::Opcode::Add || step.opcode == ir::Opcode::Subtract) &&
      step.second.is(ir::Operand::Kind::Constant) && step.first != step.result &&
      values.value_of(step.first) != optimiser::kNoSlot;
  return (adds_constant || step.opcode == ir::Opcode::AddressOf) &&
         values.is_private(values.value_of(step.result));
}

void fold_into(Step& argument, const Step& producer) {
  argument.first = producer.first;
  argument.passes_address = producer.opcode == ir::Opcode::AddressOf;
  const std::int32_t sign = producer.opcode == ir::Opcode::Subtract ? -1 : 1;
  argument.addend = static_cast<std::int16_t>(sign * producer.second.value);
}

}  // namespace

bool fold_arguments(optimiser::Optimised& optimised, const Liveness& liveness) {
  optimiser::Body& body = optimised.body;
  const optimiser::Values& values = optimised.values;
  std::array<std::size_t, optimiser::kMostSlots> made_at{};
  Slots waiting = 0;  // Made in this straight run of steps, and not yet read.
  std::vector<std::size_t> folded;
  for (std::size_t index = 0; index < body.steps.size(); ++index) {
    Step& step = body.steps[index];
    const Liveness::Point& point = liveness.points[index];
    const Slot read = values.value_of(step.first);
    if (step.opcode == ir::Opcode::Argument && (only(read) & waiting & ~point.live_after) != 0) {
      fold_into(step, body.steps[made_at[read]]);
      folded.push_back(made_at[read]);
    }
    waiting &=
        step.result.is(ir::Operand::Kind::Label) ? 0 : ~(point.effect.reads | point.effect.writes);
    optimiser::for_each_slot(waiting, [&](Slot slot) {
      const Step& producer = body.steps[made_at[slot]];
      if (producer.opcode != ir::Opcode::AddressOf &&
          (only(values.value_of(producer.first)) & point.effect.clobbers) != 0) {
        waiting &= ~only(slot);
      }
    });
    if (can_wait_for_call(step, values)) {
      made_at[values.value_of(step.result)] = index;
      waiting |= point.effect.writes;
    }
  }
  const bool any = !folded.empty();
  body.erase(std::move(folded));
  return any;
}

void forward_through_accumulator(optimiser::Optimised& optimised, Liveness& liveness) {
  optimiser::Body& body = optimised.body;
  const optimiser::Values& values = optimised.values;
  for (std::size_t index = 0; index + 1 < body.steps.size(); ++index) {
    Step& producer = body.steps[index];
    const Slot slot = values.value_of(producer.result);
    if (!values.is_private(slot)) {
      continue;
    }
    const std::size_t end = end_of_group(body, index + 1);
    const Liveness::Point& last = liveness.points[end - 1];
    const bool needed_later = (only(slot) & last.live_after & ~last.effect.writes) != 0;
    const ir::Operand carried = producer.result;
    // Either would overwrite A while some argument may still need it.
    const auto adds_to_it = [&](const Step& it) { return it.addend != 0 && it.first == carried; };
    const auto readers = std::span(body.steps).subspan(index + 1, end - index - 1);
    if (needed_later || readers.size() - 1 > kArgumentRegisters ||
        std::ranges::any_of(readers, adds_to_it)) {
      continue;
    }
    producer.result = accumulator_of(body);
    liveness.points[index].effect.writes = 0;
    for (std::size_t reader = index + 1; reader < end; ++reader) {
      for (ir::Operand* operand : {&body.steps[reader].first, &body.steps[reader].second}) {
        *operand = *operand == carried ? accumulator_of(body) : *operand;
      }
      liveness.points[reader].effect.reads &= ~only(slot);
      liveness.points[reader - 1].live_after &= ~only(slot);
    }
  }
}

}  // namespace pasqal::ens2001
