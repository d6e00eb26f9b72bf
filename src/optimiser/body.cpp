#include "optimiser/body.h"

namespace pasqal::optimiser {

Body::Body(const ir::Procedure& original)
    : procedure(&original), strings(original.strings), label_count(original.label_count) {
  steps.reserve(original.quads.size());
  for (const ir::Quad& quad : original.quads) {
    steps.push_back({quad});
  }
}

ir::Procedure Body::to_procedure() const {
  ir::Procedure result = *procedure;
  result.quads.assign(steps.begin(), steps.end());
  result.strings = strings;
  result.label_count = label_count;
  for (const ir::Quad& quad : result.quads) {
    result.fingerprint.add(static_cast<std::int64_t>(quad.opcode));
    for (const ir::Operand& operand : {quad.first, quad.second, quad.result}) {
      result.fingerprint.add(static_cast<std::int64_t>(operand.kind)).add(operand.value);
    }
  }
  return result;
}

std::vector<bool> addressed_variables(const ir::Procedure& procedure) {
  std::vector<bool> addressed(procedure.variables.size());
  for (const ir::Quad& quad : procedure.quads) {
    if (ir::info(quad.opcode).first == ir::Role::Address) {
      addressed[quad.first.value] = true;
    }
  }
  return addressed;
}

}  // namespace pasqal::optimiser
