#include "optimiser/loops.h"

#include <algorithm>

#include "optimiser/flow.h"

namespace pasqal::optimiser {
namespace {

// `changed` is what the loop changes before its last two steps.
std::optional<Loop::Counter> find_counter(const Body& body, const Values& values,
                                          const Junction& head, Slots changed) {
  const std::int32_t position = head.last_jump - 2;
  if (head.jumps != 1 || position <= head.position) {
    return std::nullopt;
  }
  const Step& test = body.steps[position];
  const Slots index = only(values.value_of(test.first));
  const Slots bound = only(values.value_of(test.second));
  const bool counts = test.opcode == ir::Opcode::JumpIfGreaterOrEqual &&
                      increments(body.steps[position + 1], test.first);
  const bool is_tracked = index != 0 && (bound != 0 || test.second.is(ir::Operand::Kind::Constant));
  if (!counts || !is_tracked || index == bound || ((index | bound) & changed) != 0) {
    return std::nullopt;
  }
  const Step& before = body.steps[std::max(head.position - 1, 0)];
  const bool guarded = before.opcode == ir::Opcode::JumpIfGreater && before.first == test.first &&
                       before.second == test.second;
  return Loop::Counter{test.first, test.second, static_cast<std::size_t>(position), guarded};
}

}  // namespace

Loops::Loops(const Body& body, const Values& values) : by_label(body.label_count) {
  const Flow flow(body);
  structured = flow.is_structured(body);
  std::vector<ir::Operand> open;
  for (std::int32_t position = 0; position < std::ssize(body.steps); ++position) {
    const Step& step = body.steps[position];
    if (step.opcode == ir::Opcode::Label && flow.at(step.result).heads_loop()) {
      by_label[step.result.value] = {true, structured ? 0 : ~Slots{0}};
      open.push_back(step.result);
    }
    if (open.empty() || !structured) {
      continue;
    }
    const Junction& head = flow.at(open.back());
    Loop& loop = by_label[open.back().value];
    if (position == head.last_jump - 1) {
      loop.counter = find_counter(body, values, head, loop.changed);
    }
    loop.changed |= values.effect_of(step).clobbers;
    if (position == head.last_jump) {
      open.pop_back();
      if (!open.empty()) {
        by_label[open.back().value].changed |= loop.changed;
      }
    }
  }
}

}  // namespace pasqal::optimiser
