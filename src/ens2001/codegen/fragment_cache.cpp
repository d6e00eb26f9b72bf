#include "ens2001/codegen/fragment_cache.h"

#include <algorithm>
#include <unordered_map>

namespace pasqal::ens2001 {
namespace {

bool is_same(const ir::Procedure& before, const ir::Procedure& after) {
  return &before == &after ||
         (before.fingerprint == after.fingerprint && before.name == after.name);
}

}  // namespace

// The usual edit: the same scopes in the same order, calling and naming what they did before.
bool FragmentCache::keeps_summaries(const ir::Program& program) const {
  return std::ranges::equal(entries_, program.scopes, [](const Entry& entry, const auto& scope) {
    return entry.procedure && (is_same(*entry.procedure, *scope.procedure) ||
                               summarised_alike(*entry.procedure, *scope.procedure));
  });
}

void FragmentCache::match_by_name(const ir::Program& program) {
  const auto has_same_name = [](const Entry& entry, const ir::Scope& scope) {
    return entry.procedure && entry.procedure->name == scope.procedure->name;
  };
  if (std::ranges::equal(entries_, program.scopes, has_same_name)) {
    return;
  }
  std::unordered_map<std::string_view, Entry*> named;
  for (Entry& entry : entries_) {
    if (entry.procedure) {
      named.emplace(entry.procedure->name, &entry);
    }
  }
  std::vector<Entry> matched(program.scopes.size());
  for (std::size_t index = 0; index < matched.size(); ++index) {
    if (const auto found = named.extract(program.scopes[index].procedure->name)) {
      matched[index] = std::move(*found.mapped());
    }
  }
  entries_ = std::move(matched);
}

std::vector<Recompiled> FragmentCache::update(const ir::Program& program) {
  std::vector<Summary> summaries;
  if (!keeps_summaries(program)) {
    summaries = summarise(program, optimising_);
    match_by_name(program);
  }

  std::vector<Recompiled> regenerated;
  for (std::size_t index = 0; index < entries_.size(); ++index) {
    Entry& entry = entries_[index];
    const std::shared_ptr<const ir::Procedure>& procedure = program.scopes[index].procedure;
    Summary& summary = summaries.empty() ? entry.summary : summaries[index];
    std::string reason;
    if (!entry.procedure) {
      reason = "new";
    } else if (!is_same(*entry.procedure, *procedure)) {
      reason = "body edited";
    } else if (!summaries.empty() && summary != entry.summary) {
      reason = explain_change(*procedure, entry.summary, summary);
    }
    if (!reason.empty()) {
      entry.fragment = generate_fragment(*procedure, summary, optimising_);
      if (!summaries.empty()) {
        entry.summary = std::move(summary);
      }
      regenerated.push_back({procedure->name, std::move(reason)});
    }
    entry.procedure = procedure;
  }
  return regenerated;
}

std::vector<const Fragment*> FragmentCache::fragments() const {
  std::vector<const Fragment*> fragments;
  fragments.reserve(entries_.size());
  for (const Entry& entry : entries_) {
    fragments.push_back(&entry.fragment);
  }
  return fragments;
}

}  // namespace pasqal::ens2001
