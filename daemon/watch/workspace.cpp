#include "daemon/watch/workspace.h"

#include <algorithm>
#include <utility>

#include "daemon/support/failure.h"
#include "protocol/paths.h"

namespace pasqal::daemon {
namespace {

// A syntax tree takes some forty times the bytes of its source.
constexpr std::size_t kWarmSourceBytes = std::size_t{512} << 10;

// Even on one core, a long compile should not hold up another file.
constexpr std::size_t kFewestWorkers = 2;

}  // namespace

Workspace::Workspace(std::vector<SourceFolder> folders, WatchContext& context,
                     std::function<void()> on_idle)
    : folders_(std::move(folders)),
      context_(context),
      on_idle_(std::move(on_idle)),
      workers_(std::max(core_count(), kFewestWorkers)) {}

std::optional<Source> Workspace::source_at(const std::string& path) const {
  for (const SourceFolder& folder : folders_) {
    if (std::optional<Source> source = folder.source_at(path)) {
      return source;
    }
  }
  return std::nullopt;
}

void Workspace::schedule(const Source& source, IfMissing if_missing) {
  std::unique_lock lock(mutex_);
  Entry& entry = entry_for(source);
  entry.due = if_missing;
  if (std::exchange(entry.scheduled, true)) {
    return;
  }
  ++entry.users;
  ++pending_;
  lock.unlock();
  workers_.post([this, &entry] { work_on(entry); });
}

void Workspace::use(const Source& source, const Options& options, const CompilationUser& user) {
  const std::optional<Source> watched = source_at(source.path);
  if (!watched || watched->language != source.language) {
    use_cold(source, options, user);
    return;
  }
  std::unique_lock lock(mutex_);
  Entry& entry = entry_for(*watched);
  ++entry.users;
  lock.unlock();
  try {
    entry.file.lend(source, options, user);
  } catch (const std::exception&) {
    finish_with(entry);
    throw;
  }
  finish_with(entry);
}

bool Workspace::holds(const std::string& path) const {
  const std::lock_guard lock(mutex_);
  return entries_.contains(path);
}

bool Workspace::has_seen(const std::string& path, const Stamp& stamp) const {
  const std::lock_guard lock(mutex_);
  const auto found = entries_.find(path);
  return found != entries_.end() && found->second.file.has_seen(stamp);
}

std::vector<std::string> Workspace::paths_within(const std::string& folder) const {
  const std::string prefix = protocol::join_path(folder, "");
  std::vector<std::string> paths;
  const std::lock_guard lock(mutex_);
  for (auto entry = entries_.lower_bound(prefix);
       entry != entries_.end() && entry->first.starts_with(prefix); ++entry) {
    paths.push_back(entry->first);
  }
  return paths;
}

std::vector<FileStatus> Workspace::statuses() const {
  std::vector<FileStatus> statuses;
  const std::lock_guard lock(mutex_);
  for (const auto& [path, entry] : entries_) {
    if (entry.scheduled || entry.file.size()) {
      statuses.push_back(entry.file.status());
      statuses.back().compiling = entry.scheduled;
    }
  }
  return statuses;
}

std::size_t Workspace::file_count() const {
  const std::lock_guard lock(mutex_);
  return entries_.size();
}

std::size_t Workspace::pending_count() const {
  const std::lock_guard lock(mutex_);
  return pending_;
}

std::size_t Workspace::take_turnover() {
  const std::lock_guard lock(mutex_);
  return std::exchange(turnover_, 0);
}

Workspace::Entry& Workspace::entry_for(const Source& source) {
  return entries_.try_emplace(source.path, source, context_).first->second;
}

void Workspace::work_on(Entry& entry) {
  while (const std::optional<IfMissing> if_missing = take_due(entry)) {
    run_contained([&] {
      if (!entry.file.refresh() && if_missing == IfMissing::Forget) {
        entry.file.forget();
      }
    });
  }
  run_contained([&] { finish_with(entry); });
  std::unique_lock lock(mutex_);
  const bool idle = --pending_ == 0;
  lock.unlock();
  if (idle) {
    on_idle_();
  }
}

std::optional<Workspace::IfMissing> Workspace::take_due(Entry& entry) {
  const std::lock_guard lock(mutex_);
  entry.scheduled = entry.due.has_value();
  return std::exchange(entry.due, std::nullopt);
}

void Workspace::finish_with(Entry& entry) {
  {
    const std::lock_guard lock(mutex_);
    drop_from_warm(entry);
    if (const std::optional<std::size_t> size = entry.file.size()) {
      entry.place_among_warm = warm_.insert(warm_.begin(), &entry);
      entry.warm_bytes = *size;
      warm_bytes_ += *size;
    }
    release(entry);
  }
  cool_surplus();
}

void Workspace::drop_from_warm(Entry& entry) {
  if (const auto place = std::exchange(entry.place_among_warm, std::nullopt)) {
    warm_.erase(*place);
    warm_bytes_ -= entry.warm_bytes;
    turnover_ += entry.warm_bytes;
  }
}

void Workspace::cool_surplus() {
  std::unique_lock lock(mutex_);
  while (warm_bytes_ > kWarmSourceBytes && warm_.size() > 1) {
    Entry& oldest = *warm_.back();
    drop_from_warm(oldest);
    ++oldest.users;
    lock.unlock();
    oldest.file.cool();
    lock.lock();
    release(oldest);
  }
}

// An entry outlives its source while in use, so that a path never has two.
void Workspace::release(Entry& entry) {
  if (--entry.users == 0 && !entry.file.size()) {
    drop_from_warm(entry);
    entries_.erase(entries_.find(entry.file.path()));
  }
}

}  // namespace pasqal::daemon
