#pragma once

#include <sys/stat.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "protocol/descriptor.h"

namespace pasqal::daemon {

// What `stat` tells of a file's version. Only a hint: contents decide.
struct Stamp {
  std::uint64_t device = 0;
  std::uint64_t inode = 0;
  std::int64_t size = 0;
  std::int64_t modified = 0;  // Both in nanoseconds.
  std::int64_t changed = 0;

  static Stamp of(const struct stat& status);
  // Nothing unless `path` leads to a regular file.
  static std::optional<Stamp> of(const std::string& path);

  // A file's clock may tick as seldom as every two seconds, and hide a second write in that time.
  bool is_settled() const;

  bool operator==(const Stamp&) const = default;
};

// Never waits, not even for a FIFO's writer. On failure `errno` has the cause.
protocol::Descriptor open_to_read(const std::string& path);

// From the start to the end, but no more than `limit` bytes. On failure `errno` has the cause.
std::optional<std::string> read_bytes(int descriptor, std::size_t expected, std::size_t limit);

struct SourceBytes {
  std::string bytes;  // One more than a source may have, at most.
  Stamp stamp;
};

// Throws a `Failure` that calls the file `name`.
SourceBytes read_source(const std::string& path, std::string_view name);

}  // namespace pasqal::daemon
