#pragma once

#include <memory>
#include <span>
#include <vector>

#include "base/spare_core.h"
#include "engine/target.h"
#include "ens2001/codegen/fragment.h"
#include "ens2001/codegen/summary.h"

namespace pasqal::ens2001 {

// The fragments of the last program. One is good while its procedure's fingerprint and its summary
// stay the same, since it is generated from those two and nothing else.
class FragmentCache {
 public:
  FragmentCache(bool optimising, SpareCore spare_core)
      : optimising_(optimising), spare_core_(spare_core) {}

  // Brings every fragment up to date, and says which needed it.
  std::vector<Recompiled> update(const ir::Program& program);
  // By scope; good until the next update.
  std::vector<const Fragment*> fragments() const;

 private:
  struct Entry {
    std::shared_ptr<const ir::Procedure> procedure;  // None for a scope that is new.
    Summary summary;
    Fragment fragment;
  };

  bool keeps_summaries(const ir::Program& program) const;
  void match_by_name(const ir::Program& program);
  void generate(std::span<const std::size_t> stale, const ir::Program& program);

  bool optimising_;
  SpareCore spare_core_;
  std::vector<Entry> entries_;
};

}  // namespace pasqal::ens2001
