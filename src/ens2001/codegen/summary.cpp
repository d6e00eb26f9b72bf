#include "ens2001/codegen/summary.h"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_map>

#include "ens2001/codegen/frame.h"
#include "optimiser/body.h"
#include "optimiser/call_graph.h"

namespace pasqal::ens2001 {
namespace {

using optimiser::Sharing;

// A larger local goes on the stack, where it takes room only while its subprogram is active.
constexpr std::int32_t kLargestStaticLocal = 16;

// A variable as a nested scope names it, and as its owner does.
struct OuterUse {
  std::size_t user;
  std::size_t user_variable;
  std::size_t owner;
  std::size_t owner_variable;
};

using VariablesByName = std::unordered_map<std::string_view, std::size_t>;

VariablesByName index_own_variables(const ir::Procedure& procedure) {
  VariablesByName names;
  for (std::size_t index = 0; index < procedure.variables.size(); ++index) {
    if (procedure.owns(procedure.variables[index])) {
      names.emplace(procedure.variables[index].name, index);
    }
  }
  return names;
}

std::vector<OuterUse> find_outer_uses(const ir::Program& program) {
  struct Enclosing {
    std::size_t scope = 0;
    VariablesByName names = {};  // Built when first needed.
  };
  std::vector<OuterUse> uses;
  std::vector<Enclosing> enclosing;  // By level. Backwards, a scope comes before those inside it.
  for (std::size_t scope = program.scopes.size(); scope-- > 0;) {
    const ir::Procedure& procedure = *program.scopes[scope].procedure;
    enclosing.resize(procedure.level);
    enclosing.push_back({scope});
    for (std::size_t index = 0; index < procedure.variables.size(); ++index) {
      const ir::Variable& variable = procedure.variables[index];
      if (procedure.owns(variable)) {
        continue;
      }
      Enclosing& owner = enclosing[variable.level];
      if (owner.names.empty()) {
        owner.names = index_own_variables(*program.scopes[owner.scope].procedure);
      }
      uses.push_back({scope, index, owner.scope, owner.names.at(variable.name)});
    }
  }
  return uses;
}

void add_frame_offsets(const ir::Program& program, std::vector<Summary>& summaries) {
  std::unordered_map<std::size_t, Frame> frames;
  for (const OuterUse& use : find_outer_uses(program)) {
    const ir::Procedure& owner = *program.scopes[use.owner].procedure;
    if (owner.level == 0) {
      continue;  // A global is found by its label.
    }
    const auto [frame, is_new] = frames.try_emplace(use.owner);
    if (is_new) {
      frame->second = lay_out_frame(owner);
    }
    summaries[use.user].variables[use.user_variable].offset =
        frame->second.variables[use.owner_variable];
  }
}

bool needs_stack(const ir::Variable& variable, bool recursive, bool addressed) {
  if (variable.level == 0 || variable.by_reference) {
    return false;
  }
  if (recursive) {
    return addressed || !variable.is_scalar();
  }
  return variable.words() > kLargestStaticLocal;
}

void add_storage(const ir::Program& program, std::vector<Summary>& summaries) {
  std::vector<std::vector<bool>> reentrant = optimiser::find_reentrant_calls(program);
  std::vector<bool> recursive;
  std::vector<std::vector<optimiser::Usage>> usage;
  usage.reserve(program.scopes.size());
  for (std::size_t scope = 0; scope < program.scopes.size(); ++scope) {
    const ir::Procedure& procedure = *program.scopes[scope].procedure;
    usage.push_back(optimiser::usage_of(procedure));
    summaries[scope].reentrant = std::move(reentrant[scope]);
    recursive.push_back(summaries[scope].is_recursive());
    for (std::size_t index = 0; index < procedure.variables.size(); ++index) {
      const ir::Variable& variable = procedure.variables[index];
      summaries[scope].variables[index].on_stack =
          procedure.owns(variable) &&
          needs_stack(variable, recursive[scope], usage[scope][index].addressed);
    }
  }

  const std::vector<OuterUse> uses = find_outer_uses(program);
  for (const OuterUse& use : uses) {
    const ir::Variable& variable = program.scopes[use.user].procedure->variables[use.user_variable];
    const auto [written, addressed] = usage[use.user][use.user_variable];
    VariableSummary& owned = summaries[use.owner].variables[use.owner_variable];
    // Only a word's value is tracked, so who changes anything else is of no interest.
    const bool changes = (written || addressed) && variable.is_scalar() && !variable.by_reference;
    owned.sharing = std::max(owned.sharing, changes ? Sharing::Changed : Sharing::Read);
    owned.on_stack |= needs_stack(variable, recursive[use.owner], addressed);
  }
  for (const OuterUse& use : uses) {
    summaries[use.user].variables[use.user_variable].on_stack =
        summaries[use.owner].variables[use.owner_variable].on_stack;
  }
}

}  // namespace

std::vector<Summary> summarise(const ir::Program& program, bool optimising) {
  std::vector<Summary> summaries(program.scopes.size());
  for (std::size_t scope = 0; scope < summaries.size(); ++scope) {
    summaries[scope].variables.resize(program.scopes[scope].procedure->variables.size());
  }
  if (optimising) {
    add_storage(program, summaries);
  } else {
    add_frame_offsets(program, summaries);
  }
  return summaries;
}

bool summarised_alike(const ir::Procedure& before, const ir::Procedure& after) {
  return before.name == after.name && before.level == after.level &&
         before.variables == after.variables && before.callees == after.callees &&
         optimiser::usage_of(before) == optimiser::usage_of(after);
}

std::string explain_change(const ir::Procedure& procedure, const Summary& before,
                           const Summary& after) {
  if (before.reentrant != after.reentrant) {
    const auto call = std::ranges::mismatch(before.reentrant, after.reentrant).in2;
    return fmt::format("its call of `{}` is {} recursive",
                       procedure.callees[call - after.reentrant.begin()],
                       *call ? "now" : "no longer");
  }
  const auto changed = std::ranges::mismatch(before.variables, after.variables).in2;
  const auto index = static_cast<std::size_t>(changed - after.variables.begin());
  const ir::Variable& variable = procedure.variables[index];
  if (!procedure.owns(variable)) {
    return fmt::format("`{}` now keeps `{}` elsewhere", enclosing_name(procedure, variable.level),
                       variable.name);
  }
  if (const Sharing old = before.variables[index].sharing; old != changed->sharing) {
    const bool in_use = std::min(old, changed->sharing) == Sharing::None;
    return fmt::format("a subprogram of `{}` {} {} `{}`", procedure.name,
                       changed->sharing > old ? "now" : "no longer", in_use ? "uses" : "changes",
                       variable.name);
  }
  return fmt::format("a subprogram of `{}` {} takes the address of `{}`", procedure.name,
                     changed->on_stack ? "now" : "no longer", variable.name);
}

std::string_view enclosing_name(const ir::Procedure& procedure, std::int32_t level) {
  std::string_view name = procedure.name;
  for (std::int32_t depth = procedure.level; depth > level; --depth) {
    name = name.substr(0, name.rfind('.'));
  }
  return name;
}

}  // namespace pasqal::ens2001
