// What a unit's work may ask of the checker. Each answer from outside the unit is recorded.

#include <algorithm>
#include <utility>

#include "base/unicode.h"
#include "engine/checker.h"
#include "engine/messages.h"

namespace pasqal {

using syntax::Node;
using syntax::Patch;

namespace {

// A body names the same few things again and again. Other repeats are merged when its unit ends.
Lookup* asked_lately(std::span<Lookup> lookups, Fingerprint key, std::int32_t lowest_level) {
  constexpr std::size_t kLately = 8;
  for (Lookup& lookup : lookups.last(std::min(lookups.size(), kLately))) {
    if (lookup.key == key && lookup.lowest_level == lowest_level) {
      return &lookup;
    }
  }
  return nullptr;
}

}  // namespace

Fingerprint Checker::key_of(std::string_view name, std::uint8_t space) const {
  Fingerprint key;
  key.add(space);
  return parsed_.grammar().definition().ignores_case ? key.add(lower_case(name)) : key.add(name);
}

SymbolPtr Checker::complete(Symbol draft, std::string_view name, Home home,
                            std::string_view record) const {
  const int outward = home == Home::EnclosingScope ? 1 : 0;
  draft.name = name;
  draft.level = level() - outward;
  draft.key = key_of(draft.name, draft.space);
  draft.identity = scopes_[scopes_.size() - 1 - outward].identity;
  draft.identity.add(draft.key).add(record);
  draft.fingerprint = fingerprint_of(draft);
  return std::make_shared<const Symbol>(std::move(draft));
}

SymbolPtr Checker::define(Symbol draft, const Node& name, Home home, std::string_view record) {
  Unit& unit = frames_.back().unit;
  for (const Patch& patch : parsed_.mended().patches_at(name.span())) {
    unit.lost_a_name = unit.lost_a_name || patch.trust == syntax::Trust::NameLost;
  }
  return is_made_up(name) ? complete(std::move(draft), name.text(), home, record)
                          : define(std::move(draft), name.span(), home, record);
}

SymbolPtr Checker::define(Symbol draft, Span name, Home home, std::string_view record) {
  SymbolPtr symbol = complete(std::move(draft), text(name), home, record);
  frames_.back().unit.definitions.push_back({symbol, name.relative_to(unit_span().begin)});
  return symbol;
}

void Checker::block(Span span, const Work& work) {
  const SymbolTable::Index outside = table_.size();
  std::vector<Unit::Definition>& definitions = frames_.back().unit.definitions;
  const std::size_t first = definitions.size();
  work();
  for (Unit::Definition& definition : std::span(definitions).subspan(first)) {
    if (definition.block.size() == 0) {
      definition.block = span.relative_to(unit_span().begin);
    }
  }
  table_.truncate(outside);
}

void Checker::publish(std::string_view name, std::uint8_t space, AttachmentPtr fact) {
  Symbol draft{.kind = Symbol::Kind::Constant, .space = space, .attachment = std::move(fact)};
  bind(complete(std::move(draft), name, Home::ThisScope, {}), {});
}

const Attachment* Checker::recall(std::string_view name, std::uint8_t space) {
  const Symbol* symbol = look_up(name, key_of(name, space), 0, {}, true);
  return symbol == nullptr ? nullptr : symbol->attachment.get();
}

bool Checker::declare(const SymbolPtr& symbol, const Node& name) {
  if (is_made_up(name)) {
    return false;
  }
  if (const Symbol* first = look_up(symbol->name, symbol->key, symbol->level, {})) {
    report({&messages::kDuplicateName, name.span(), {excerpt(symbol->name)}}, *first,
           messages::kFirstDeclared);
    return false;
  }
  table_.push({symbol, name.span()});
  return true;
}

const Symbol* Checker::look_up(std::string_view name, Fingerprint key, std::int32_t lowest_level,
                               Uses uses, bool is_fact) {
  const SymbolTable::Index index = table_.find(key, lowest_level);
  const Symbol* symbol = nullptr;
  std::optional<Fingerprint> answer;
  if (index != SymbolTable::kAbsent) {
    table_[index].uses |= uses;
    symbol = table_[index].symbol.get();
    answer = symbol->fingerprint;
  }
  Frame& frame = frames_.back();
  if (!frame.depends_on(index, lowest_level)) {
    return symbol;
  }
  if (Lookup* repeated = asked_lately(frame.unit.lookups, key, lowest_level)) {
    repeated->uses |= uses;
  } else {
    frame.unit.lookups.push_back(
        {key, lowest_level, answer, uses, std::string(name), index, is_fact});
  }
  return symbol;
}

const Symbol* Checker::find(std::string_view name, Uses uses, std::uint8_t space) {
  return look_up(name, key_of(name, space), 0, uses);
}

const Symbol* Checker::find_here(std::string_view name, std::uint8_t space) {
  return look_up(name, key_of(name, space), level(), {});
}

const Symbol* Checker::resolve(const Node& name, Uses uses, std::uint8_t space) {
  if (is_made_up(name)) {
    return nullptr;
  }
  const Symbol* symbol = find(name.text(), uses, space);
  if (symbol == nullptr) {
    add({.diagnostic = {&messages::kUndeclaredName, name.span(), {excerpt(name.text())}},
         .missing_from = space});
  } else {
    mention(name.span(), *symbol);
  }
  return symbol;
}

void Checker::mention(Span span, const Symbol& symbol) {
  const Symbol& named = symbol.function ? *symbol.function : symbol;
  frames_.back().unit.mentions.push_back({span.relative_to(unit_span().begin), named.identity});
}

void Checker::report(Diagnostic diagnostic) {
  add({std::move(diagnostic)});
}

void Checker::report(Diagnostic diagnostic, const Symbol& origin, const Message& note) {
  add({std::move(diagnostic), Finding::Origin{origin.identity, {note, {excerpt(origin.name)}}}});
}

void Checker::add(Finding finding) {
  if (!hushed_) {
    map_spans(finding.diagnostic, [&](Span span) { return span.relative_to(unit_span().begin); });
    Unit& unit = frames_.back().unit;
    unit.has_errors = unit.has_errors || finding.diagnostic.is_error();
    unit.findings.push_back(std::move(finding));
  }
}

bool Checker::is_damaged(Span span) const {
  return std::ranges::any_of(parsed_.mended().patches_at(span), [&](const Patch& patch) {
    const bool overlaps = patch.mended.begin < span.end && span.begin < patch.mended.end;
    return overlaps && patch.trust != syntax::Trust::Certain;
  });
}

bool Checker::is_made_up(const Node& token) const {
  return std::ranges::any_of(parsed_.mended().patches_at(token.span()), [&](const Patch& patch) {
    return patch.mended.contains(token.span());
  });
}

}  // namespace pasqal
