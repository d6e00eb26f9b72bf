#include "daemon/disk/atomic_write.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <charconv>
#include <csignal>
#include <cstdio>
#include <shared_mutex>

#include "protocol/descriptor.h"
#include "protocol/paths.h"

namespace pasqal::daemon {
namespace {

constexpr std::string_view kTemporaryPrefix = ".pasqal-tmp-";
constexpr mode_t kNewFileMode = 0666;
constexpr mode_t kPermissionBits = 0777;

std::shared_mutex temporary_names;

std::string temporary_beside(const std::string& path) {
  static std::atomic<unsigned> serial = 0;
  return protocol::join_path(protocol::folder_of(path), kTemporaryPrefix) +
         std::to_string(getpid()) + '-' + std::to_string(serial++);
}

bool fill(int file, std::string_view bytes, std::optional<mode_t> mode) {
  if (mode) {
    fchmod(file, *mode & kPermissionBits);
  }
  return protocol::write_all(file, bytes);
}

bool give_name(int nameless, const std::string& path) {
  const std::string self = "/proc/self/fd/" + std::to_string(nameless);
  return linkat(AT_FDCWD, self.c_str(), AT_FDCWD, path.c_str(), AT_SYMLINK_FOLLOW) == 0;
}

// A plain rename over a file makes ext4 and btrfs send the new one to the disk first, which takes
// longer than the whole rebuild. An exchange is as atomic, and does not.
int move_into_place(const std::string& temporary, const std::string& path, bool replacing) {
  const unsigned how = replacing ? RENAME_EXCHANGE : RENAME_NOREPLACE;
  int error = 0;
  if (renameat2(AT_FDCWD, temporary.c_str(), AT_FDCWD, path.c_str(), how) != 0) {
    const bool taken = errno == EEXIST;
    error = taken || std::rename(temporary.c_str(), path.c_str()) != 0 ? errno : 0;
  }
  unlink(temporary.c_str());
  return error;
}

int write_through_named_file(const std::string& path, std::string_view bytes,
                             std::optional<mode_t> old_mode) {
  const std::shared_lock naming(temporary_names);
  const std::string temporary = temporary_beside(path);
  protocol::Descriptor file(
      open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, kNewFileMode));
  if (!file) {
    return errno;
  }
  // A network file system may tell of a full disk only on closing.
  if (!fill(file.get(), bytes, old_mode) || close(file.release()) != 0) {
    const int error = errno;
    unlink(temporary.c_str());
    return error;
  }
  return move_into_place(temporary, path, old_mode.has_value());
}

}  // namespace

int write_atomically(const std::string& path, std::string_view bytes,
                     std::optional<mode_t> old_mode) {
  // The file gets a name only once it is whole, so a kill in mid-write leaves nothing behind.
  const std::string folder(protocol::folder_of(path));
  const protocol::Descriptor nameless(
      open(folder.c_str(), O_WRONLY | O_TMPFILE | O_CLOEXEC, kNewFileMode));
  if (nameless) {
    if (!fill(nameless.get(), bytes, old_mode)) {
      return errno;
    }
    const std::shared_lock naming(temporary_names);
    const std::string name = old_mode ? temporary_beside(path) : path;
    if (give_name(nameless.get(), name)) {
      return old_mode ? move_into_place(name, path, true) : 0;
    }
  }
  return write_through_named_file(path, bytes, old_mode);
}

void finish_writes() {
  temporary_names.lock();
}

void remove_if_abandoned(const std::string& path) {
  std::string_view name = protocol::name_of(path);
  if (!name.starts_with(kTemporaryPrefix)) {
    return;
  }
  name.remove_prefix(kTemporaryPrefix.size());
  pid_t writer = 0;
  std::from_chars(name.data(), name.data() + name.size(), writer);
  if (writer > 0 && kill(writer, 0) != 0 && errno == ESRCH) {
    unlink(path.c_str());
  }
}

}  // namespace pasqal::daemon
