#include <algorithm>

#include "optimiser/flow.h"
#include "optimiser/liveness.h"
#include "optimiser/loops.h"
#include "optimiser/passes.h"
#include "optimiser/range.h"

namespace pasqal::optimiser {
namespace {

using ir::Opcode;
using ir::Operand;

constexpr Operand kOne = Operand::constant(1);

// Turns the index into the number of passes. `steps` ends with the loop's guard.
void count_passes(const Loop::Counter& counter, std::vector<Step>& steps) {
  const Operand& index = counter.index;
  const Span span = steps.back().span;
  const Step start = steps[steps.size() - std::min<std::size_t>(steps.size(), 2)];
  if (start.opcode == Opcode::Copy && start.result == index &&
      start.first.is(Operand::Kind::Constant) && start.first.value > Range::kLowest) {
    const Operand before_start = Operand::constant(start.first.value - 1);
    steps.push_back({{Opcode::Subtract, counter.bound, before_start, index, span}});
    return;
  }
  steps.push_back({{Opcode::Subtract, counter.bound, index, index, span}});
  steps.push_back({{Opcode::Add, index, kOne, index, span}});
}

}  // namespace

bool count_loops_down(Body& body, const Values& values, const Loops& loops) {
  const auto only_counts = [](const Loop& loop) {
    return loop.counter && loop.counter->guarded && loop.counter->only_counts;
  };
  if (std::ranges::none_of(loops.by_label, only_counts)) {
    return false;
  }
  const Flow flow(body);
  const Liveness liveness(body, values);
  std::vector<Step> steps;
  for (const Step& step : body.steps) {
    if (step.opcode == Opcode::Label && only_counts(loops.by_label[step.result.value])) {
      const Loop::Counter& counter = *loops.by_label[step.result.value].counter;
      const Operand& index = counter.index;
      const Step test = body.steps[counter.test];
      const Slots live_at_exit = liveness.points[flow.at(test.result).position].live_after;
      if ((live_at_exit & only(values.value_of(index))) == 0) {
        count_passes(counter, steps);
        Step* ending = &body.steps[counter.test];
        ending[0] = {{Opcode::Subtract, index, kOne, index, test.span}};
        ending[1] = {{Opcode::JumpIfNotEqual, index, Operand::constant(0), step.result, test.span}};
        ending[2].result = test.result;
      }
    }
    steps.push_back(step);
  }
  body.steps = std::move(steps);
  return true;
}

}  // namespace pasqal::optimiser
