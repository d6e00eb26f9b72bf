#include "engine/analysis.h"

#include <algorithm>
#include <unordered_set>

#include "ir/join.h"

namespace pasqal {
namespace {

class Analyser {
 public:
  Analyser(const syntax::MendedText& mended, References references)
      : mended_(mended), references_(references) {}

  Analysis run(const Unit& file) && {
    visit_children(file, 0);
    for (const Mention& mention : mentions_) {
      const auto found = analysis_.by_identity.find(mention.identity.value());
      if (found != analysis_.by_identity.end()) {
        analysis_.references.push_back({mention.span, found->second});
      }
    }
    std::ranges::stable_sort(analysis_.references, {},
                             [](const Analysis::Reference& each) { return each.span.begin; });
    if (!analysis_.scopes.empty()) {
      // What the program reads ahead is defined out of turn.
      std::ranges::stable_sort(analysis_.scopes.front().definitions, {}, [&](std::size_t index) {
        return analysis_.definitions[index].span.begin;
      });
    }
    return std::move(analysis_);
  }

 private:
  Span place(Span span, std::uint32_t offset) const {
    return mended_.to_original(span.shifted(offset));
  }

  void visit_children(const Unit& unit, std::uint32_t offset) {
    for (const Unit::Child& child : unit.children) {
      visit(*child.unit, offset + child.offset);
    }
  }

  void visit(const Unit& unit, std::uint32_t offset) {
    if (unit.role == Role::Scope) {
      const std::int32_t parent = open_.empty() ? Analysis::kNoScope : open_.back();
      open_.push_back(static_cast<std::int32_t>(analysis_.scopes.size()));
      analysis_.scopes.push_back({unit.name, parent, place({0, unit.size}, offset)});
    }
    for (const Unit::Definition& definition : unit.definitions) {
      add(definition.symbol, place(definition.span, offset), unit.role == Role::Forward);
      if (definition.block.size() > 0) {
        analysis_.definitions.back().block = place(definition.block, offset);
      }
    }
    if (references_ == References::Collect) {
      for (const Mention& mention : unit.mentions) {
        mentions_.push_back({place(mention.span, offset), mention.identity});
      }
    }
    if (unit.procedure) {
      analysis_.scopes[open_.back()].procedure = unit.procedure;
    }
    visit_children(unit, offset);
    if (unit.role == Role::Scope) {
      open_.pop_back();
    }
  }

  void add(const SymbolPtr& symbol, Span span, bool is_forward) {
    const std::size_t index = analysis_.definitions.size();
    const std::int32_t scope = open_[symbol->level];
    analysis_.definitions.push_back({symbol, span, scope, is_forward});
    const bool is_first = analysis_.by_identity.try_emplace(symbol->identity.value(), index).second;
    if (is_first && symbol->kind != Symbol::Kind::Field) {
      analysis_.scopes[scope].definitions.push_back(index);
    }
  }

  const syntax::MendedText& mended_;
  References references_;
  Analysis analysis_;
  std::vector<std::int32_t> open_;  // By level.
  std::vector<Mention> mentions_;
};

// A scope's code is its body, or else its stretches one after the other.
ir::Scope code_of(const Unit& scope, std::uint32_t offset) {
  if (scope.procedure) {
    return {.procedure = scope.procedure, .text_offset = offset + scope.procedure_offset};
  }
  std::vector<ir::Scope> stretches;
  for (const auto& [child_offset, child] : scope.children) {
    if (child->role == Role::Stretch) {
      stretches.push_back({.procedure = child->procedure, .text_offset = offset + child_offset});
    }
  }
  return {.procedure =
              std::make_shared<const ir::Procedure>(ir::join_stretches(scope.name, stretches))};
}

// Returns the scope's index.
std::int32_t add_scope(const Unit& scope, std::uint32_t offset, ir::Program& program) {
  std::vector<std::int32_t> nested;
  if (scope.nested_scopes > 0) {
    for (const auto& [child_offset, child] : scope.children) {
      if (child->role == Role::Scope) {
        nested.push_back(add_scope(*child, offset + child_offset, program));
      }
    }
  }
  ir::Scope own = code_of(scope, offset);
  const auto index = static_cast<std::int32_t>(program.scopes.size());
  for (const std::int32_t each : nested) {
    program.scopes[each].parent = index;
  }
  program.scopes.push_back(std::move(own));
  return index;
}

}  // namespace

const Analysis::Definition* Analysis::find(Fingerprint identity) const {
  const auto found = by_identity.find(identity.value());
  return found == by_identity.end() ? nullptr : &definitions[found->second];
}

std::int32_t Analysis::scope_at(std::uint32_t offset) const {
  if (scopes.empty()) {
    return kNoScope;
  }
  const auto later =
      std::partition_point(scopes.begin() + 1, scopes.end(),
                           [&](const Scope& scope) { return scope.span.begin <= offset; });
  auto index = static_cast<std::int32_t>(later - scopes.begin() - 1);
  while (index > 0 && scopes[index].span.end <= offset) {
    index = scopes[index].parent;
  }
  return index;
}

std::vector<const Analysis::Definition*> Analysis::in_scope_at(std::uint32_t offset) const {
  std::vector<const Definition*> found;
  std::unordered_set<std::uint64_t> keys;
  for (std::int32_t scope = scope_at(offset); scope != kNoScope; scope = scopes[scope].parent) {
    for (const std::size_t index : scopes[scope].definitions) {
      if (!definitions[index].ends_out_of(offset) &&
          keys.insert(definitions[index].symbol->key.value()).second) {
        found.push_back(&definitions[index]);
      }
    }
  }
  return found;
}

Analysis analyse(const Unit& file, const syntax::MendedText& mended, References references) {
  return Analyser(mended, references).run(file);
}

ir::Program program_of(const Unit& file) {
  ir::Program program;
  const Unit::Child& root = file.children.front();
  program.scopes.reserve(root.unit->children.size());
  add_scope(*root.unit, root.offset, program);
  program.attachment = root.unit->attachment;
  return program;
}

}  // namespace pasqal
