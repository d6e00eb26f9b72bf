#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "base/phrase.h"
#include "daemon/disk/sources.h"
#include "engine/target.h"

namespace pasqal::daemon {

// How a watched file's last change went.
struct FileStatus {
  Source source;
  std::size_t errors = 0;
  std::size_t warnings = 0;
  std::vector<Phrase> problems = {};  // Such as an output that could not be written.

  bool first_build = false;  // Then every scope is new.
  std::size_t scopes = 0;
  std::vector<Recompiled> recompiled = {};
  std::int64_t micros = 0;  // From reading the source to the outputs being in place.

  std::vector<std::string> outputs = {};
  bool stale = false;      // An output is not what the source now gives.
  bool compiling = false;  // All the above is about to change.
};

}  // namespace pasqal::daemon
