#pragma once

#include <cstddef>
#include <functional>
#include <list>
#include <map>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "daemon/commands/compilations.h"
#include "daemon/support/threads.h"
#include "daemon/watch/watched_file.h"

namespace pasqal::daemon {

// Every source below the watched folders, and the threads that rebuild them.
//
// A file has one rebuild under way at most. Saves that come meanwhile make one more, which reads
// whatever is there by then. A request does not queue: it reads the file and rebuilds it itself.
// Any thread may make any call, and only `use` waits for a compilation.
class Workspace : public Compilations {
 public:
  // `on_idle` is called, from any thread, whenever the last pending rebuild ends.
  Workspace(std::vector<SourceFolder> folders, WatchContext& context,
            std::function<void()> on_idle);

  const std::vector<SourceFolder>& folders() const { return folders_; }
  // By the name alone: the file need not exist.
  std::optional<Source> source_at(const std::string& path) const;

  // Some editors take a file away for an instant to save it.
  enum class IfMissing { Wait, Forget };
  void schedule(const Source& source, IfMissing if_missing);

  void use(const Source& source, const Options& options, const CompilationUser& user) override;

  bool holds(const std::string& path) const;
  bool has_seen(const std::string& path, const Stamp& stamp) const;
  std::vector<std::string> paths_within(const std::string& folder) const;
  std::vector<FileStatus> statuses() const;  // By path.
  std::size_t file_count() const;
  std::size_t pending_count() const;

  // The bytes of source handled since the last call, as a measure of the memory freed meanwhile.
  std::size_t take_turnover();

 private:
  struct Entry {
    Entry(const Source& source, WatchContext& context) : file(source, context) {}

    WatchedFile file;
    std::size_t users = 0;  // Threads that hold a reference, and a job that is yet to start.
    bool scheduled = false;
    std::optional<IfMissing> due = {};  // A look at the file that has not begun.
    std::optional<std::list<Entry*>::iterator> place_among_warm = {};
    std::size_t warm_bytes = 0;
  };

  Entry& entry_for(const Source& source);
  void work_on(Entry& entry);
  void finish_with(Entry& entry);
  std::optional<IfMissing> take_due(Entry& entry);
  void drop_from_warm(Entry& entry);
  void cool_surplus();
  void release(Entry& entry);

  const std::vector<SourceFolder> folders_;
  WatchContext& context_;
  const std::function<void()> on_idle_;

  mutable std::mutex mutex_;
  std::map<std::string, Entry> entries_;
  std::size_t pending_ = 0;
  std::list<Entry*> warm_;  // Files that keep their syntax tree, the last used first.
  std::size_t warm_bytes_ = 0;
  std::size_t turnover_ = 0;

  WorkerPool workers_;
};

}  // namespace pasqal::daemon
