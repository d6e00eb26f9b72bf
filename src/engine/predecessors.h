#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "engine/unit.h"

namespace pasqal {

// The units that a scope held when it was last checked.
class Predecessors {
 public:
  struct Entry {
    std::uint64_t hash;
    const UnitPtr* unit;
  };

  Predecessors() = default;
  // `scope` must outlive this.
  explicit Predecessors(const Unit& scope);

  std::span<const Entry> with_key(Fingerprint key) const;
  const Unit* in_slot(Fingerprint slot) const;
  // The scopes that have no successor in `scope`.
  std::vector<UnitPtr> missing_from(const Unit& scope) const;

 private:
  void add(const UnitPtr& unit);

  std::vector<Entry> by_key_;
  std::vector<Entry> by_slot_;
};

}  // namespace pasqal
