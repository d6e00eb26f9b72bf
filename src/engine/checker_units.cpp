// The checker's cache: which units run, which are replayed, and why.

#include <algorithm>
#include <tuple>
#include <utility>

#include "engine/checker.h"

namespace pasqal {
namespace {

std::string_view part_name(Role role) {
  if (role == Role::Header) {
    return "header";
  }
  return role == Role::Declarations ? "declarations" : "body";
}

void merge_repeats(std::vector<Lookup>& lookups) {
  const auto question = [](const Lookup& lookup) {
    return std::tuple(lookup.key.value(), lookup.lowest_level);
  };
  std::ranges::sort(lookups, {}, question);
  std::vector<Lookup> merged;
  for (Lookup& lookup : lookups) {
    if (!merged.empty() && question(merged.back()) == question(lookup)) {
      merged.back().uses |= lookup.uses;
    } else {
      merged.push_back(std::move(lookup));
    }
  }
  lookups = std::move(merged);
}

}  // namespace

Checker::Checker(const syntax::ParsedText& parsed, const Options& options, UnitPtr previous)
    : parsed_(parsed), options_(options), previous_(std::move(previous)) {
  frames_.push_back({.first_binding = 0, .outer_level = -1});
  scopes_.push_back({.predecessors = previous_ ? Predecessors(*previous_) : Predecessors()});
}

Checker::Outcome Checker::finish() && {
  return {std::make_shared<const Unit>(std::move(frames_.front().unit)), std::move(recompiled_)};
}

void Checker::scope(Span span, const std::function<std::string()>& name, const Work& work) {
  Unit wanted = describe(Role::Scope, span);
  if (reuse(wanted, span)) {
    return;
  }
  wanted.name = level() < 0 ? name() : scope_name() + "." + name();
  wanted.slot.add(wanted.name);
  OpenScope opened{wanted.name, wanted.slot};
  if (const Unit* before = scopes_.back().predecessors.in_slot(wanted.slot)) {
    opened.predecessors = Predecessors(*before);
    opened.is_new = false;
  }
  begin(std::move(wanted), span);
  scopes_.push_back(std::move(opened));
  work();
  if (!parsed_.diagnostics().empty()) {
    Unit& unit = frames_.back().unit;
    unit.dormant = scopes_.back().predecessors.missing_from(unit);
  }
  table_.close(level());
  scopes_.pop_back();
  end();
}

void Checker::part(Role role, Span span, const Work& work) {
  Unit wanted = describe(role, span);
  if (reuse(wanted, span)) {
    return;
  }
  if (role != Role::Forward) {
    list_as_recompiled(wanted);
  }
  begin(std::move(wanted), span);
  const syntax::Tree::Excursion excursion(parsed_.tree());
  work();
  end();
}

void Checker::produce(ir::Procedure procedure) {
  frames_.back().unit.procedure = std::make_shared<const ir::Procedure>(std::move(procedure));
}

Unit Checker::describe(Role role, Span span) const {
  Unit unit{.role = role, .size = span.size()};
  unit.text.add(text(span));
  for (const syntax::Patch& patch : parsed_.mended().patches_at(span)) {
    const Span place = patch.mended.relative_to(span.begin);
    unit.text.add(place.begin).add(place.end).add(static_cast<int>(patch.trust));
  }
  unit.slot.add(static_cast<int>(role));
  unit.key = unit.text;
  unit.key.add(unit.slot).add(scopes_.back().identity);
  if (role == Role::Body) {
    for (const Binding& binding : bindings()) {
      if (binding.symbol->is_variable()) {
        unit.key.add(binding.symbol->fingerprint);
      }
    }
  }
  return unit;
}

bool Checker::reuse(const Unit& wanted, Span span) {
  for (const Predecessors::Entry& candidate : scopes_.back().predecessors.with_key(wanted.key)) {
    const UnitPtr& unit = *candidate.unit;
    if (first_stale(*unit) != nullptr) {
      continue;
    }
    for (const Lookup& lookup : unit->lookups) {
      look_up(lookup.name, lookup.key, lookup.lowest_level, lookup.uses);
    }
    for (const Binding& binding : unit->exports) {
      table_.push({binding.symbol, binding.span.shifted(span.begin), binding.uses});
    }
    adopt(unit, span);
    return true;
  }
  return false;
}

const Lookup* Checker::first_stale(const Unit& unit) const {
  for (const Lookup& lookup : unit.lookups) {
    const SymbolTable::Index index = table_.find(lookup.key, lookup.lowest_level);
    const bool same = index == SymbolTable::kAbsent
                          ? !lookup.answer
                          : lookup.answer == table_.from(index).front().symbol->fingerprint;
    if (!same) {
      return &lookup;
    }
  }
  return nullptr;
}

void Checker::begin(Unit unit, Span span) {
  frames_.push_back({std::move(unit), span, table_.size(), level()});
}

void Checker::end() {
  Frame frame = std::move(frames_.back());
  frames_.pop_back();
  Unit& unit = frame.unit;
  for (const Binding& binding : table_.from(frame.first_binding)) {
    unit.exports.push_back(
        {binding.symbol, binding.span.relative_to(frame.span.begin), binding.uses});
  }
  unit.has_findings = unit.has_findings || !unit.findings.empty() || unit.lost_a_name;
  merge_repeats(unit.lookups);
  unit.mentions.shrink_to_fit();
  // What lies outside the enclosing unit too is a dependency of that one as well.
  Frame& outer = frames_.back();
  for (const Lookup& lookup : unit.lookups) {
    if (outer.depends_on(lookup.binding, lookup.lowest_level)) {
      outer.unit.lookups.push_back(lookup);
    }
  }
  adopt(std::make_shared<const Unit>(std::move(unit)), frame.span);
}

void Checker::adopt(UnitPtr child, Span span) {
  Unit& parent = frames_.back().unit;
  parent.has_errors = parent.has_errors || child->has_errors;
  parent.has_findings = parent.has_findings || child->has_findings;
  const std::uint32_t offset = span.begin - unit_span().begin;
  if (child->role == Role::Scope) {
    parent.nested_scopes += 1 + child->nested_scopes;
  } else if (child->procedure && child->role != Role::Stretch) {
    parent.procedure = child->procedure;
    parent.procedure_offset = offset;
  }
  parent.children.push_back({offset, std::move(child)});
}

void Checker::list_as_recompiled(const Unit& wanted) {
  OpenScope& open = scopes_.back();
  if (std::exchange(open.listed, true)) {
    return;
  }
  // A scope may have several parts in one role.
  const std::span<const Predecessors::Entry> alike = open.predecessors.with_key(wanted.key);
  const Unit* before =
      alike.empty() ? open.predecessors.in_slot(wanted.slot) : alike.front().unit->get();
  std::string reason;
  if (open.is_new) {
    reason = previous_ ? "new scope" : "first compile";
  } else if (before == nullptr || before->text != wanted.text) {
    reason = std::string(part_name(wanted.role)) + " edited";
  } else if (const Lookup* stale = first_stale(*before)) {
    const bool gone =
        !stale->is_fact && table_.find(stale->key, stale->lowest_level) == SymbolTable::kAbsent;
    const std::string_view event = stale->answer || stale->is_fact ? "changed" : "declared";
    reason = "`" + stale->name + "` " + std::string(gone ? "removed" : event);
  } else {
    reason = "variables changed";
  }
  recompiled_.push_back({open.name, std::move(reason)});
}

}  // namespace pasqal
