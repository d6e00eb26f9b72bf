#pragma once

#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "protocol/descriptor.h"

namespace pasqal::daemon {

enum class Happening {
  Saved,     // A writer has closed the file, or a whole one has been moved here.
  Changing,  // More may follow.
  Removed,
  FolderChanged,  // It has come, gone, or changed its permissions.
  EventsLost,     // Anything may have happened, anywhere.
};

struct FileEvent {
  Happening happening;
  std::string path = {};
};

// Linux's file events. libuv's own wrapper hides both the close that ends a save and the overflow
// of the queue.
class Inotify {
 public:
  // `Names` leaves out writes: it is for telling when something comes or goes.
  enum class Interest { Everything, Names };

  // Both give 0, or the `errno` of what failed.
  int open();
  int watch(const std::string& folder, Interest interest);

  // Stops watching all that is within `folder`, apart from `survivors`.
  void unwatch_within(const std::string& folder, const std::unordered_set<std::string>& survivors);

  bool is_open() const { return static_cast<bool>(queue_); }
  int descriptor() const { return queue_.get(); }

  // Those that the kernel holds now. It never waits.
  std::vector<FileEvent> take_events();

 private:
  void forget(int watch);

  protocol::Descriptor queue_;
  // The kernel gives each inode its own number, so a folder that is made again gets a new one.
  std::unordered_map<int, std::string> folders_;
  std::unordered_map<std::string, int> watches_;
};

}  // namespace pasqal::daemon
