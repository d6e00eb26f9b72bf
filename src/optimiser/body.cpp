#include "optimiser/body.h"

#include <algorithm>

namespace pasqal::optimiser {

Body::Body(const ir::Procedure& original)
    : procedure(&original),
      strings(original.strings),
      temporary_count(original.temporary_count),
      label_count(original.label_count) {
  steps.reserve(original.quads.size());
  for (const ir::Quad& quad : original.quads) {
    steps.push_back({quad});
  }
}

void Body::erase(std::vector<std::size_t> positions) {
  if (positions.empty()) {
    return;
  }
  std::ranges::sort(positions);
  auto next = positions.begin();
  std::size_t kept = *next;
  for (std::size_t index = kept; index < steps.size(); ++index) {
    if (next != positions.end() && *next == index) {
      ++next;
    } else {
      steps[kept++] = steps[index];
    }
  }
  steps.resize(kept);
}

ir::Procedure Body::to_procedure() const {
  ir::Procedure result = *procedure;
  result.quads.assign(steps.begin(), steps.end());
  result.strings = strings;
  result.temporary_count = temporary_count;
  result.label_count = label_count;
  for (const ir::Quad& quad : result.quads) {
    result.fingerprint.add(static_cast<std::int64_t>(quad.opcode));
    for (const ir::Operand& operand : {quad.first, quad.second, quad.result}) {
      result.fingerprint.add(static_cast<std::int64_t>(operand.kind)).add(operand.value);
    }
  }
  return result;
}

std::vector<Usage> usage_of(const ir::Procedure& procedure) {
  std::vector<Usage> usage(procedure.variables.size());
  for (const ir::Quad& quad : procedure.quads) {
    if (ir::info(quad.opcode).first == ir::Role::Address) {
      usage[quad.first.value].addressed = true;
    }
    if (quad.result.is(ir::Operand::Kind::Variable)) {
      usage[quad.result.value].written = true;
    }
  }
  return usage;
}

}  // namespace pasqal::optimiser
