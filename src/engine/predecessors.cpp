#include "engine/predecessors.h"

#include <algorithm>

namespace pasqal {
namespace {

using Entry = Predecessors::Entry;

std::span<const Entry> find_all(std::span<const Entry> sorted, Fingerprint wanted) {
  const auto [first, last] = std::ranges::equal_range(sorted, wanted.value(), {}, &Entry::hash);
  return {first, last};
}

}  // namespace

Predecessors::Predecessors(const Unit& scope) {
  by_key_.reserve(scope.children.size());
  by_slot_.reserve(scope.children.size());
  for (const Unit::Child& child : scope.children) {
    add(child.unit);
  }
  for (const UnitPtr& unit : scope.dormant) {
    add(unit);
  }
  std::ranges::stable_sort(by_key_, {}, &Entry::hash);
  std::ranges::stable_sort(by_slot_, {}, &Entry::hash);
}

void Predecessors::add(const UnitPtr& unit) {
  // Each is about to be validated, and after an idle spell none of it is in the cache.
  __builtin_prefetch(unit->lookups.data());
  __builtin_prefetch(unit->exports.data());
  __builtin_prefetch(&unit->procedure);
  by_key_.push_back({unit->key.value(), &unit});
  by_slot_.push_back({unit->slot.value(), &unit});
}

std::span<const Entry> Predecessors::with_key(Fingerprint key) const {
  // Equal keys are repeated declarations. All but the first get the same answers, so two will do.
  const std::span<const Entry> found = find_all(by_key_, key);
  return found.first(std::min<std::size_t>(found.size(), 2));
}

const Unit* Predecessors::in_slot(Fingerprint slot) const {
  const std::span<const Entry> found = find_all(by_slot_, slot);
  return found.empty() ? nullptr : found.front().unit->get();
}

std::vector<UnitPtr> Predecessors::missing_from(const Unit& scope) const {
  const Predecessors present(scope);
  std::vector<UnitPtr> missing;
  for (const Entry& entry : by_slot_) {
    const UnitPtr& unit = *entry.unit;
    if (unit->role == Role::Scope && present.in_slot(unit->slot) == nullptr) {
      missing.push_back(unit);
    }
  }
  return missing;
}

}  // namespace pasqal
