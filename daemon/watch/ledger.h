#pragma once

#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>

#include "daemon/disk/outputs.h"
#include "daemon/disk/reading.h"

namespace pasqal::daemon {

// What the daemon last wrote to each output, and from which version of which source. Threads
// share it.
class Ledger {
 public:
  void record(const std::string& output, std::string_view bytes, const std::string& source,
              Digest version);

  // Before a new source's first write, so that an old one that shares its output (`a.p` renamed to
  // `a.P`) does not take that with it.
  void take_over(const std::string& output, const std::string& source);

  // True if the file is still what this version of the source gave.
  bool is_current(const std::string& output, Digest version) const;

  // Spares an output that anybody has changed since, or that another source has taken over.
  void remove_outputs_of(const std::string& source);

 private:
  struct Entry {
    std::string source;
    Digest version;
    Digest content;
    std::optional<Stamp> stamp;
  };

  mutable std::mutex mutex_;
  std::unordered_map<std::string, Entry> entries_;
};

}  // namespace pasqal::daemon
