#include <algorithm>

#include "optimiser/condition.h"
#include "optimiser/flow.h"
#include "optimiser/loops.h"
#include "optimiser/passes.h"
#include "optimiser/range.h"

//       head: body                            goto head
//             if done goto exit         next: tail
//             tail                 =>   head: body
//             goto head                       if not done goto next
//                                             goto exit
namespace pasqal::optimiser {
namespace {

using ir::Opcode;
using ir::Operand;

// Where the straight run of steps that ends a loop starts, if the loop has the shape above.
std::optional<std::int32_t> find_tail(const Body& body, const Flow& flow, const Junction& head) {
  if (!head.heads_loop() || body.steps[head.last_jump].opcode != Opcode::Jump) {
    return std::nullopt;
  }
  std::int32_t tail = head.last_jump;
  while (!body.steps[tail - 1].result.is(Operand::Kind::Label)) {
    --tail;
  }
  const Step& test = body.steps[tail - 1];
  const bool leaves = is_branch(test) && flow.at(test.result).position > head.last_jump;
  return leaves ? std::optional(tail) : std::nullopt;
}

// A counter with a constant start can start one lower and fall into its increment.
Step enter_loop(const Body& body, const Step& label, const Junction& head, std::int32_t tail) {
  std::int32_t start = head.position - 1;
  start -= start >= 0 && is_branch(body.steps[start]) ? 1 : 0;
  if (start >= 0 && tail + 1 == head.last_jump) {
    Step first = body.steps[start];
    if (first.opcode == Opcode::Copy && first.first.is(Operand::Kind::Constant) &&
        first.first.value > Range::kLowest && increments(body.steps[tail], first.result)) {
      --first.first.value;
      return first;
    }
  }
  return {{Opcode::Jump, {}, {}, label.result, body.steps[head.last_jump].span}};
}

}  // namespace

void invert_loops(Body& body) {
  struct Inverted {
    std::int32_t test;
    std::int32_t back_jump;
    Operand next;
  };
  const Flow flow(body);
  std::vector<Inverted> open;
  std::vector<Step> steps;
  steps.reserve(body.steps.size() + (2 * static_cast<std::size_t>(body.label_count)));
  for (std::int32_t position = 0; position < std::ssize(body.steps); ++position) {
    Step step = body.steps[position];
    if (step.opcode == Opcode::Label) {
      const Junction& head = flow.at(step.result);
      const std::optional<std::int32_t> tail = find_tail(body, flow, head);
      if (tail && (open.empty() || head.last_jump < open.back().test)) {
        open.push_back({*tail - 1, head.last_jump, body.new_label()});
        steps.push_back(enter_loop(body, step, head, *tail));
        steps.push_back({{Opcode::Label, {}, {}, open.back().next}});
        steps.insert(steps.end(), &body.steps[*tail], &body.steps[head.last_jump]);
      }
    } else if (!open.empty() && position == open.back().test) {
      const Step leave{{Opcode::Jump, {}, {}, step.result, step.span}};
      set_branch(step, condition_of(step)->negated());
      step.result = open.back().next;
      steps.push_back(step);
      step = leave;
      position = open.back().back_jump;
      open.pop_back();
    }
    steps.push_back(step);
  }
  body.steps = std::move(steps);
}

}  // namespace pasqal::optimiser
