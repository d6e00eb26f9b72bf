#pragma once

#include <atomic>
#include <functional>
#include <mutex>
#include <string>

#include "client/command_line.h"
#include "daemon/commands/findings.h"
#include "daemon/support/outlet.h"
#include "daemon/watch/file_status.h"

namespace pasqal::daemon {

// The watch log, on standard output. Any thread may write to it, and none waits.
class Journal {
 public:
  explicit Journal(const client::Invocation& invocation);

  // The diagnostics, and then one line. `then` is called, from any thread, once they are out.
  void rebuilt(const FileStatus& status, const Findings& findings, std::function<void()> then);
  void removed(const Source& source);
  void program_ended(const Source& source, int exit_code);
  void note(const Phrase& text);

  bool shows_progress() const { return on_terminal_; }
  // Until the first build is done, a terminal gets a count in place of the lines of sound files.
  void show_progress(protocol::Progress progress);
  // `then` is as above.
  void first_build_done(std::size_t files, const std::string& folders, std::function<void()> then);

  void flush() { outlet_.flush(); }

 private:
  std::string event(std::string_view name, std::string_view path, const Phrase& text) const;
  void write(std::string text, std::function<void()> then = {});

  const report::Style style_;
  const bool on_terminal_;
  const bool clear_;
  std::atomic<bool> counting_ = false;

  std::mutex mutex_;
  bool progress_visible_ = false;
  bool has_dropped_ = false;
  Outlet outlet_;
};

}  // namespace pasqal::daemon
