#pragma once

#include <chrono>
#include <set>
#include <string>
#include <unordered_map>
#include <unordered_set>

#include "daemon/support/loop.h"
#include "daemon/watch/inotify.h"
#include "daemon/watch/journal.h"
#include "daemon/watch/workspace.h"

namespace pasqal::daemon {

// Tells the workspace when to look at a file. What it finds there is all that counts, so a needless
// look costs only time.
//
// A finished save is passed on at once. A file that is still being written, or has just vanished,
// gets a short wait, which the end of its save cuts short. A timer stands in for events where there
// are none: with `--poll`, past the kernel's limits, for a link's target and for a lost folder.
// It all runs on the loop's thread.
class Watcher {
 public:
  Watcher(Loop& loop, Workspace& workspace, Journal& journal, bool poll);

  // Schedules every rebuild that is due by the disk as it is now, whatever the events have said.
  void synchronise();

  bool is_polling() const { return polling_; }
  bool has_lost_every_folder() const { return lost_.size() == workspace_.folders().size(); }

 private:
  using Clock = std::chrono::steady_clock;
  enum class Haste { AtOnce, LetSavesFinish };

  struct Survey {
    std::unordered_set<std::string> folders;
    std::unordered_set<std::string> sources;
  };

  void handle_events();
  void handle(const FileEvent& event);

  void scan_all(Haste haste);
  void scan(const std::string& folder, Haste haste);
  void survey_root(const SourceFolder& root, Haste haste, Survey& survey);
  void survey_tree(const std::string& folder, Haste haste, Survey& survey);
  void examine(const Source& source, Haste haste);
  bool is_watched_folder(const std::string& path) const;
  void subscribe(const std::string& folder, Inotify::Interest interest);
  void fall_back_to_polling(int error);

  void look_now(const Source& source, Workspace::IfMissing if_missing);
  void look_later(const std::string& path, Milliseconds delay);
  void look_at_overdue();
  void poll();
  void plan_poll();

  Workspace& workspace_;
  Journal& journal_;
  Inotify inotify_;
  bool polling_;

  std::unordered_map<std::string, Clock::time_point> postponed_;
  std::set<std::string> links_;
  std::set<std::string> lost_;
  std::set<std::string> unreadable_;
  Timer overdue_timer_;
  Timer poll_timer_;
};

}  // namespace pasqal::daemon
