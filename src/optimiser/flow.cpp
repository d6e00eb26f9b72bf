#include "optimiser/flow.h"

#include <algorithm>

namespace pasqal::optimiser {

Flow::Flow(const Body& body) : junctions_(body.label_count) {
  std::int32_t position = 0;
  for (const Step& step : body.steps) {
    if (step.opcode == ir::Opcode::Label) {
      junctions_[step.result.value].position = position;
    } else if (step.result.is(ir::Operand::Kind::Label)) {
      Junction& junction = junctions_[step.result.value];
      junction.first_jump = std::min(junction.first_jump, position);
      junction.last_jump = position;
      ++junction.jumps;
    }
    ++position;
  }
}

bool Flow::is_structured(const Body& body) const {
  std::vector<const Junction*> open_loops;
  for (const Step& step : body.steps) {
    if (step.opcode != ir::Opcode::Label) {
      continue;
    }
    const Junction& junction = at(step.result);
    while (!open_loops.empty() && open_loops.back()->last_jump < junction.position) {
      open_loops.pop_back();
    }
    if (!open_loops.empty() && (junction.first_jump < open_loops.back()->position ||
                                junction.last_jump > open_loops.back()->last_jump)) {
      return false;
    }
    if (junction.heads_loop()) {
      open_loops.push_back(&junction);
    }
  }
  return true;
}

}  // namespace pasqal::optimiser
