#pragma once

#include <chrono>
#include <cstddef>
#include <memory>
#include <mutex>
#include <optional>

#include "daemon/commands/compilations.h"
#include "daemon/commands/findings.h"
#include "daemon/disk/outputs.h"
#include "daemon/disk/reading.h"
#include "daemon/watch/file_status.h"
#include "daemon/watch/ledger.h"

namespace pasqal::daemon {

// Hears of what happens to watched files, on any thread, and in order for each file.
class FileListener {
 public:
  virtual ~FileListener() = default;

  virtual void on_rebuilt(const FileStatus& status, const Findings& findings) = 0;
  virtual void on_removed(const Source& source) = 0;
};

// What all the files of a daemon share.
struct WatchContext {
  const protocol::Request& request;  // The command line of `watch`.
  bool verify;
  FileListener& listener;
  Ledger ledger = {};
};

// One source, kept compiled and its outputs written. Threads take turns at the work, but `status`
// and `has_seen` never wait for it.
class WatchedFile {
 public:
  WatchedFile(Source source, WatchContext& context);

  const std::string& path() const { return source_.path; }

  // Rebuilds if the file has changed. False if there is no file.
  bool refresh();

  // Rebuilds likewise, and lends a compilation of the bytes that it has just read. `asked` is this
  // source under the name that the request gives it.
  void lend(const Source& asked, const Options& options, const CompilationUser& user);

  // Drops all that is known of a deleted source, and its outputs.
  void forget();

  // Frees all but the cached scopes, unless the file is in use.
  void cool();

  // True if a file with this stamp can only hold what was last read.
  bool has_seen(const Stamp& stamp) const;

  FileStatus status() const;
  // Of the source. Nothing if it is forgotten, or has not been read yet.
  std::optional<std::size_t> size() const;

 private:
  using Clock = std::chrono::steady_clock;

  struct Version {
    Digest digest;
    Stamp stamp;
    bool settled = false;  // When it was read.
  };

  struct Reading {
    Clock::time_point started;
    Version version;
    std::string bytes;
  };

  Reading read(std::string_view name) const;
  void absorb(Reading reading);
  Findings compile(std::string bytes, bool changed, Digest version, FileStatus& status);
  bool agrees_with(Compilation& cold);
  void report_unreadable(const Phrase& problem, const Stamp& stamp);
  void publish(FileStatus status, const Findings& findings, const Version& version);
  WrittenHook recorder(Digest version) const;

  const Source source_;
  const Options options_;
  WatchContext& context_;

  std::mutex work_;
  std::unique_ptr<Compilation> compilation_;  // Null after a failure of the compiler itself.
  std::unique_ptr<Compilation> guest_;        // For the last request with other options.

  // Changed only under both mutexes, so either serves for reading.
  mutable std::mutex results_;
  std::optional<Version> version_;
  FileStatus status_;
};

}  // namespace pasqal::daemon
