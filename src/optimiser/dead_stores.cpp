#include <unordered_map>

#include "optimiser/liveness.h"
#include "optimiser/passes.h"

namespace pasqal::optimiser {

using ir::Operand;

void remove_dead_stores(Body& body, const Values& values) {
  const Liveness liveness(body, values);
  std::size_t kept = 0;
  for (std::size_t index = 0; index < body.steps.size(); ++index) {
    const Liveness::Point& point = liveness.points[index];
    if (point.is_useless()) {
      continue;
    }
    Step& step = body.steps[kept++] = body.steps[index];
    if (step.opcode == ir::Opcode::Call && (point.effect.writes & ~point.live_after) != 0) {
      step.result = {};
    }
  }
  body.steps.resize(kept);
}

void remove_dead_clears(Body& body) {
  constexpr std::size_t kMostFields = 32;
  struct Clear {
    std::size_t position;
    std::uint64_t unwritten;  // One bit for each field; a set or an array has one in all.
  };
  // By variable, those of this straight run of steps that nothing has read.
  std::unordered_map<std::int32_t, Clear> unread;
  std::vector<std::size_t> dead;
  for (std::size_t index = 0; index < body.steps.size(); ++index) {
    const Step& step = body.steps[index];
    const bool ends_run = step.result.is(Operand::Kind::Label) || step.opcode == ir::Opcode::Call ||
                          step.opcode == ir::Opcode::Load;
    if (ends_run && !unread.empty()) {
      unread = decltype(unread)();
    }
    for_each_operand(step, [&](const Operand& operand, ir::Role role) {
      const auto found =
          operand.is(Operand::Kind::Variable) ? unread.find(operand.value) : unread.end();
      if (found == unread.end()) {
        return;
      }
      const bool writes = role == ir::Role::Write || role == ir::Role::WriteWhole;
      std::uint64_t& unwritten = found->second.unwritten;
      unwritten &= role == ir::Role::Write ? ~(std::uint64_t{1} << operand.field) : 0;
      if (writes && unwritten == 0) {
        dead.push_back(found->second.position);
      }
      if (unwritten == 0) {
        unread.erase(found);
      }
    });
    if (step.opcode != ir::Opcode::Clear) {
      continue;
    }
    // No `var` parameter can be another name for a variable of this activation.
    const ir::Variable& variable = body.variable(step.result);
    if (body.procedure->owns(variable) && !variable.by_reference && !variable.is_scalar() &&
        variable.fields.size() <= kMostFields) {
      const int parts = variable.fields.empty() ? 1 : variable.words();
      unread[step.result.value] = {index, (std::uint64_t{1} << parts) - 1};
    }
  }
  body.erase(std::move(dead));
}

}  // namespace pasqal::optimiser
