#include "ens2001/codegen/fragment_cache.h"

#include <algorithm>
#include <atomic>
#include <unordered_map>

namespace pasqal::ens2001 {
namespace {

constexpr std::size_t kScopesWorthAThread = 32;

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
  std::vector<std::size_t> stale;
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
    if (reason.empty()) {
      entry.procedure = procedure;
      continue;
    }
    entry.procedure = nullptr;  // Until it has its fragment, in case memory runs out.
    if (!summaries.empty()) {
      entry.summary = std::move(summary);
    }
    stale.push_back(index);
    regenerated.push_back({procedure->name, std::move(reason)});
  }
  generate(stale, program);
  return regenerated;
}

void FragmentCache::generate(std::span<const std::size_t> stale, const ir::Program& program) {
  std::atomic<std::size_t> next = 0;
  const auto take_turns = [&] {
    for (std::size_t turn = next++; turn < stale.size(); turn = next++) {
      Entry& entry = entries_[stale[turn]];
      const std::shared_ptr<const ir::Procedure>& procedure = program.scopes[stale[turn]].procedure;
      entry.fragment = generate_fragment(*procedure, entry.summary, optimising_);
      entry.procedure = procedure;
    }
  };
  const bool worth_sharing = spare_core_ != nullptr && stale.size() >= kScopesWorthAThread;
  if (!worth_sharing || !spare_core_(take_turns, take_turns)) {
    take_turns();
  }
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
