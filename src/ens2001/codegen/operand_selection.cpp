#include "ens2001/codegen/operand_selection.h"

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

}  // namespace

bool fold_address_arguments(optimiser::Optimised& optimised, const Liveness& liveness) {
  auto& [body, values] = optimised;
  std::array<std::size_t, optimiser::kMostSlots> taken_at{};
  Slots unread = 0;  // Addresses taken in this straight run of steps.
  std::vector<std::size_t> folded;
  for (std::size_t index = 0; index < body.steps.size(); ++index) {
    Step& step = body.steps[index];
    const Liveness::Point& point = liveness.points[index];
    const Slot read = values.value_of(step.first);
    if (step.opcode == ir::Opcode::Argument && (only(read) & unread & ~point.live_after) != 0) {
      step.first = body.steps[taken_at[read]].first;
      step.passes_address = true;
      folded.push_back(taken_at[read]);
    }
    unread &= ~(point.effect.reads | point.effect.writes);
    if (step.result.is(ir::Operand::Kind::Label)) {
      unread = 0;
    }
    const Slot written = values.value_of(step.result);
    if (step.opcode == ir::Opcode::AddressOf && values.is_private(written)) {
      taken_at[written] = index;
      unread |= only(written);
    }
  }
  const bool any = !folded.empty();
  body.erase(std::move(folded));
  return any;
}

void forward_through_accumulator(optimiser::Optimised& optimised, Liveness& liveness) {
  auto& [body, values] = optimised;
  for (std::size_t index = 0; index + 1 < body.steps.size(); ++index) {
    Step& producer = body.steps[index];
    const Slot slot = values.value_of(producer.result);
    if (!values.is_private(slot)) {
      continue;
    }
    const std::size_t end = end_of_group(body, index + 1);
    const Liveness::Point& last = liveness.points[end - 1];
    const bool needed_later = (only(slot) & last.live_after & ~last.effect.writes) != 0;
    if (needed_later || end - index - 2 > kArgumentRegisters) {
      continue;
    }
    const ir::Operand carried = producer.result;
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
