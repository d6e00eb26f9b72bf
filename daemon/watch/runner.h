#pragma once

#include <string>
#include <vector>

#include "client/command_line.h"
#include "daemon/disk/sources.h"
#include "daemon/support/loop.h"
#include "daemon/watch/journal.h"

namespace pasqal::daemon {

// `watch --run`: one program at a time, in a process of its own that shares the daemon's standard
// streams. It all runs on the loop's thread.
class Runner {
 public:
  Runner(Loop& loop, const client::Invocation& invocation, Journal& journal)
      : loop_(loop), invocation_(invocation), journal_(journal) {}

  // Ends the program that is running, if any.
  void run(const Source& source);
  void stop();

 private:
  struct Child;

  std::vector<std::string> command_for(const Source& source) const;

  Loop& loop_;
  const client::Invocation& invocation_;
  Journal& journal_;
  Child* current_ = nullptr;  // Each frees itself when its process has ended.
};

}  // namespace pasqal::daemon
