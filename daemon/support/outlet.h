#pragma once

#include <atomic>
#include <cstddef>
#include <functional>
#include <string>

#include "daemon/support/threads.h"

namespace pasqal::daemon {

// Standard output, written by a thread of its own: a pipe that nobody reads, or a paused terminal,
// must not hold up a build. It must last until the exit.
class Outlet {
 public:
  // A log file of the daemon's own is emptied when it grows large.
  explicit Outlet(bool own_file) : own_file_(own_file) {}

  // Calls `then`, from any thread, once the text is out. False if the reader is so far behind that
  // the text is dropped instead.
  bool write(std::string text, std::function<void()> then = {});

  // Gives the reader a moment to take what is left.
  void flush();

 private:
  void put(const std::string& text);

  const bool own_file_;
  std::atomic<std::size_t> waiting_bytes_ = 0;
  std::size_t written_bytes_ = 0;
  WorkerPool writer_{1};
};

}  // namespace pasqal::daemon
