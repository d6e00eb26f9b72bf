#include "daemon/disk/reading.h"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <ctime>
#include <utility>

#include "base/source_text.h"
#include "daemon/disk/messages.h"
#include "daemon/support/failure.h"

namespace pasqal::daemon {
namespace {

constexpr std::int64_t kSecond = 1'000'000'000;

std::int64_t nanoseconds(const timespec& time) {
  constexpr std::int64_t kFarthest = INT64_MAX / kSecond / 2;
  return (std::clamp<std::int64_t>(time.tv_sec, -kFarthest, kFarthest) * kSecond) + time.tv_nsec;
}

}  // namespace

Stamp Stamp::of(const struct stat& status) {
  return {status.st_dev, status.st_ino, status.st_size, nanoseconds(status.st_mtim),
          nanoseconds(status.st_ctim)};
}

std::optional<Stamp> Stamp::of(const std::string& path) {
  struct stat status{};
  if (stat(path.c_str(), &status) != 0 || !S_ISREG(status.st_mode)) {
    return std::nullopt;
  }
  return of(status);
}

bool Stamp::is_settled() const {
  timespec now{};
  clock_gettime(CLOCK_REALTIME, &now);
  return nanoseconds(now) - changed > 3 * kSecond;
}

protocol::Descriptor open_to_read(const std::string& path) {
  return protocol::Descriptor(open(path.c_str(), O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC));
}

std::optional<std::string> read_bytes(int descriptor, std::size_t expected, std::size_t limit) {
  std::string bytes(std::min(expected + 1, limit), '\0');
  std::size_t filled = 0;
  while (filled < limit) {
    if (filled == bytes.size()) {
      bytes.resize(std::min(2 * filled, limit));
    }
    const ssize_t length =
        pread(descriptor, &bytes[filled], bytes.size() - filled, static_cast<off_t>(filled));
    if (length == 0) {
      break;
    }
    if (length > 0) {
      filled += static_cast<std::size_t>(length);
    } else if (errno != EINTR) {
      return std::nullopt;
    }
  }
  bytes.resize(filled);
  return bytes;
}

SourceBytes read_source(const std::string& path, std::string_view name) {
  const protocol::Descriptor file = open_to_read(path);
  struct stat status{};
  if (!file || fstat(file.get(), &status) != 0) {
    throw Failure(kCannotRead, {name, cause(errno)});
  }
  if (!S_ISREG(status.st_mode)) {
    throw Failure(kCannotRead, {name, S_ISDIR(status.st_mode) ? cause(EISDIR) : kNotRegular});
  }
  std::optional<std::string> bytes = read_bytes(file.get(), status.st_size, kMaxSourceBytes + 1);
  // Stamped again, so that a write that has just been read is not taken for a later one.
  if (!bytes || fstat(file.get(), &status) != 0) {
    throw Failure(kCannotRead, {name, cause(errno)});
  }
  return {*std::move(bytes), Stamp::of(status)};
}

}  // namespace pasqal::daemon
