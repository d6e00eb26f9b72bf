#include "ens2001/codegen/array_arguments.h"

#include <algorithm>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "optimiser/body.h"

namespace pasqal::ens2001 {
namespace {

using ir::Operand;

class Rewriter {
 public:
  explicit Rewriter(ir::Procedure& procedure) : procedure_(procedure) {}

  void run() {
    const auto old_count = static_cast<std::int32_t>(procedure_.variables.size());
    std::vector<ir::Quad> arguments;
    for (const ir::Quad& quad : std::exchange(procedure_.quads, {})) {
      if (quad.opcode == ir::Opcode::ArgumentArray) {
        arguments.push_back(copy_and_pass(quad));
      } else if (quad.opcode == ir::Opcode::Argument) {
        arguments.push_back(quad);
      } else {
        procedure_.quads.insert(procedure_.quads.end(), arguments.begin(), arguments.end());
        procedure_.quads.push_back(quad);
        arguments.clear();
        taken_.clear();
      }
    }
    move_copies_before_outer_variables(old_count);
  }

 private:
  ir::Quad copy_and_pass(const ir::Quad& argument) {
    const Operand copy = free_copy(procedure_.variables[argument.first.value].length);
    const Operand address = Operand::temporary(procedure_.temporary_count++);
    procedure_.quads.push_back({ir::Opcode::CopyArray, argument.first, {}, copy, argument.span});
    procedure_.quads.push_back({ir::Opcode::AddressOf, copy, {}, address, argument.span});
    return {ir::Opcode::Argument, address, {}, {}, argument.span};
  }

  // Calls share their copies, but the arguments of one call do not.
  Operand free_copy(std::int32_t length) {
    const auto number = static_cast<std::int32_t>(procedure_.variables.size());
    const auto [entry, is_new] = copies_.try_emplace({length, taken_[length]++}, number);
    if (is_new) {
      procedure_.variables.push_back({.name = "$copy" + std::to_string(copies_.size()),
                                      .level = procedure_.level,
                                      .length = length});
    }
    return Operand::variable(entry->second);
  }

  void move_copies_before_outer_variables(std::int32_t old_count) {
    std::vector<ir::Variable>& variables = procedure_.variables;
    const auto added = static_cast<std::int32_t>(copies_.size());
    const auto outer = std::find_if(variables.begin(), variables.begin() + old_count,
                                    [&](const auto& each) { return !procedure_.owns(each); });
    const auto own_count = static_cast<std::int32_t>(outer - variables.begin());
    std::rotate(outer, variables.begin() + old_count, variables.end());
    for (ir::Quad& quad : procedure_.quads) {
      optimiser::for_each_operand(quad, [&](Operand& operand, ir::Role) {
        if (operand.is(Operand::Kind::Variable) && operand.value >= own_count) {
          operand.value += operand.value < old_count ? added : own_count - old_count;
        }
      });
    }
  }

  ir::Procedure& procedure_;
  std::map<std::int32_t, int> taken_;  // By length, for the call at hand.
  std::map<std::pair<std::int32_t, int>, std::int32_t> copies_;
};

}  // namespace

void pass_arrays_by_address(ir::Procedure& procedure) {
  for (ir::Variable& variable : procedure.variables) {
    if (variable.kind == ir::Variable::Kind::Parameter && variable.length > 0) {
      variable.by_reference = true;
    }
  }
  Rewriter(procedure).run();
  procedure.fingerprint = ir::fingerprint_of(procedure);
}

}  // namespace pasqal::ens2001
