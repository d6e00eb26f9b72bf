#include "daemon/watch/inotify.h"

#include <sys/inotify.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdint>
#include <cstring>

#include "protocol/paths.h"

namespace pasqal::daemon {
namespace {

constexpr std::uint32_t kSaved = IN_CLOSE_WRITE | IN_MOVED_TO;
constexpr std::uint32_t kRemoved = IN_DELETE | IN_MOVED_FROM;
constexpr std::uint32_t kChanging = IN_CREATE | IN_MODIFY | IN_ATTRIB;
constexpr std::uint32_t kSelfGone = IN_DELETE_SELF | IN_MOVE_SELF;

// More than the kernel's default queue takes, yet an end to it under an endless flood.
constexpr int kMostReads = 64;

Happening happening_of(std::uint32_t mask) {
  if ((mask & (IN_ISDIR | kSelfGone | IN_UNMOUNT)) != 0) {
    return Happening::FolderChanged;
  }
  if ((mask & kSaved) != 0) {
    return Happening::Saved;
  }
  return (mask & kRemoved) != 0 ? Happening::Removed : Happening::Changing;
}

}  // namespace

int Inotify::open() {
  queue_ = protocol::Descriptor(inotify_init1(IN_NONBLOCK | IN_CLOEXEC));
  return queue_ ? 0 : errno;
}

int Inotify::watch(const std::string& folder, Interest interest) {
  std::uint32_t mask = IN_CREATE | IN_MOVED_TO | kRemoved | kSelfGone;
  if (interest == Interest::Everything) {
    mask |= kSaved | kChanging;
  }
  constexpr std::uint32_t kHow = IN_MASK_ADD | IN_ONLYDIR | IN_DONT_FOLLOW | IN_EXCL_UNLINK;
  const int watch = inotify_add_watch(queue_.get(), folder.c_str(), mask | kHow);
  if (watch < 0) {
    return errno;
  }
  if (const auto replaced = watches_.find(folder);
      replaced != watches_.end() && replaced->second != watch) {
    inotify_rm_watch(queue_.get(), replaced->second);
    forget(replaced->second);
  }
  forget(watch);  // It may have had another name.
  folders_[watch] = folder;
  watches_[folder] = watch;
  return 0;
}

void Inotify::unwatch_within(const std::string& folder,
                             const std::unordered_set<std::string>& survivors) {
  std::vector<int> unwanted;
  for (const auto& [path, watch] : watches_) {
    if (protocol::is_within(path, folder) && !survivors.contains(path)) {
      unwanted.push_back(watch);
    }
  }
  for (const int watch : unwanted) {
    inotify_rm_watch(queue_.get(), watch);
    forget(watch);
  }
}

std::vector<FileEvent> Inotify::take_events() {
  std::vector<FileEvent> events;
  std::array<char, std::size_t{32} << 10> buffer;
  for (int reads = 0; queue_ && reads < kMostReads; ++reads) {
    const ssize_t length = read(queue_.get(), buffer.data(), buffer.size());
    if (length <= 0) {
      break;
    }
    for (const char* next = buffer.data(); next < buffer.data() + length;) {
      inotify_event event{};
      std::memcpy(&event, next, sizeof event);
      const char* name = next + sizeof event;
      next = name + event.len;
      if ((event.mask & IN_Q_OVERFLOW) != 0) {
        events.push_back({Happening::EventsLost});
      } else if ((event.mask & IN_IGNORED) != 0) {
        forget(event.wd);
      } else if (const auto found = folders_.find(event.wd); found != folders_.end()) {
        const std::string& folder = found->second;
        events.push_back({happening_of(event.mask),
                          event.len == 0 ? folder : protocol::join_path(folder, name)});
      }
    }
  }
  return events;
}

void Inotify::forget(int watch) {
  if (const auto found = folders_.find(watch); found != folders_.end()) {
    watches_.erase(found->second);
    folders_.erase(found);
  }
}

}  // namespace pasqal::daemon
