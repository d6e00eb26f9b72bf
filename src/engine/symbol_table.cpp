#include "engine/symbol_table.h"

#include <algorithm>
#include <utility>

namespace pasqal {

void SymbolTable::push(Binding binding) {
  Index& innermost = innermost_.try_emplace(binding.symbol->key.value(), kAbsent).first->second;
  hidden_.push_back(std::exchange(innermost, size()));
  bindings_.push_back(std::move(binding));
}

void SymbolTable::close(std::int32_t level) {
  while (!bindings_.empty() && bindings_.back().symbol->level >= level) {
    truncate(size() - 1);
  }
}

void SymbolTable::truncate(Index count) {
  while (size() > count) {
    innermost_[bindings_.back().symbol->key.value()] = hidden_.back();
    hidden_.pop_back();
    bindings_.pop_back();
  }
}

SymbolTable::Index SymbolTable::find(Fingerprint key, std::int32_t lowest_level) const {
  const auto found = innermost_.find(key.value());
  if (found == innermost_.end() || found->second == kAbsent) {
    return kAbsent;
  }
  return bindings_[found->second].symbol->level >= lowest_level ? found->second : kAbsent;
}

std::span<const Binding> SymbolTable::at_level(std::int32_t level) const {
  const auto first = std::ranges::partition_point(
      bindings_, [&](const Binding& binding) { return binding.symbol->level < level; });
  return {first, bindings_.end()};
}

}  // namespace pasqal
