#include "daemon/watch/ledger.h"

#include <unistd.h>

#include <utility>

namespace pasqal::daemon {

void Ledger::record(const std::string& output, std::string_view bytes, const std::string& source,
                    Digest version) {
  Entry entry{source, version, Digest::of(bytes), Stamp::of(output)};
  const std::lock_guard lock(mutex_);
  entries_.insert_or_assign(output, std::move(entry));
}

void Ledger::take_over(const std::string& output, const std::string& source) {
  const std::lock_guard lock(mutex_);
  if (const auto found = entries_.find(output); found != entries_.end()) {
    found->second.source = source;
  }
}

bool Ledger::is_current(const std::string& output, Digest version) const {
  const std::lock_guard lock(mutex_);
  const auto found = entries_.find(output);
  if (found == entries_.end() || found->second.version != version) {
    return false;
  }
  const Entry& entry = found->second;
  return (entry.stamp && entry.stamp == Stamp::of(output)) || entry.content.matches_file(output);
}

void Ledger::remove_outputs_of(const std::string& source) {
  const std::lock_guard lock(mutex_);
  std::erase_if(entries_, [&](const auto& item) {
    const auto& [output, entry] = item;
    if (entry.source != source) {
      return false;
    }
    if (entry.content.matches_file(output)) {
      unlink(output.c_str());
    }
    return true;
  });
}

}  // namespace pasqal::daemon
