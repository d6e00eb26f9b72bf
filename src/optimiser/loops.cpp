#include "optimiser/loops.h"

#include <algorithm>
#include <limits>

#include "optimiser/flow.h"

namespace pasqal::optimiser {
namespace {

// What has been seen so far of a loop that has not ended.
struct OpenLoop {
  ir::Operand head;
  Slots read = 0;
  Slots changed = 0;
  std::int32_t first_target = std::numeric_limits<std::int32_t>::max();
  std::int32_t last_target = -1;

  void include(const OpenLoop& part) {
    read |= part.read;
    changed |= part.changed;
    first_target = std::min(first_target, part.first_target);
    last_target = std::max(last_target, part.last_target);
  }
};

// `seen` is all but the loop's last three steps.
std::optional<Loop::Counter> find_counter(const Body& body, const Values& values,
                                          const Junction& head, const OpenLoop& seen) {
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
  if (!counts || !is_tracked || index == bound || ((index | bound) & seen.changed) != 0) {
    return std::nullopt;
  }
  const Step& before = body.steps[std::max(head.position - 1, 0)];
  const bool guarded = before.opcode == ir::Opcode::JumpIfGreater && before.first == test.first &&
                       before.second == test.second;
  const bool only_counts = (index & seen.read) == 0 && seen.first_target >= head.position &&
                           seen.last_target <= head.last_jump &&
                           body.steps[head.last_jump].opcode == ir::Opcode::Jump;
  return Loop::Counter{test.first, test.second, static_cast<std::size_t>(position), guarded,
                       only_counts};
}

}  // namespace

Loops::Loops(const Body& body, const Values& values) : by_label(body.label_count) {
  const Flow flow(body);
  structured = flow.is_structured(body);
  std::vector<OpenLoop> open;
  for (std::int32_t position = 0; position < std::ssize(body.steps); ++position) {
    const Step& step = body.steps[position];
    if (step.opcode == ir::Opcode::Label && flow.at(step.result).heads_loop()) {
      by_label[step.result.value] = {true, ~Slots{0}};
      open.push_back({step.result});
    }
    if (open.empty() || !structured) {
      continue;
    }
    const Junction& head = flow.at(open.back().head);
    Loop& loop = by_label[open.back().head.value];
    if (position == head.last_jump - 2) {
      loop.counter = find_counter(body, values, head, open.back());
    }
    const Effect effect = values.effect_of(step);
    const std::int32_t target = is_jump(step) ? flow.at(step.result).position : position;
    open.back().include({{}, effect.reads, effect.clobbers, target, target});
    if (position == head.last_jump) {
      const OpenLoop ended = open.back();
      open.pop_back();
      loop.changed = ended.changed;
      if (!open.empty()) {
        open.back().include(ended);
      }
    }
  }
}

}  // namespace pasqal::optimiser
