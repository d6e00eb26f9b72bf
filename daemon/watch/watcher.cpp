#include "daemon/watch/watcher.h"

#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <vector>

#include "daemon/disk/atomic_write.h"
#include "daemon/disk/messages.h"
#include "daemon/disk/walk.h"
#include "daemon/support/failure.h"
#include "protocol/paths.h"

namespace pasqal::daemon {
namespace {

using IfMissing = Workspace::IfMissing;

constexpr Milliseconds kUnfinishedSaveWait(500);
constexpr Milliseconds kRemovalWait(100);
constexpr Milliseconds kPollInterval(200);
// A large or slow tree is polled less often, so that polling takes a twentieth of a core at most.
constexpr int kRestPerScan = 20;

constexpr Message kLost{"the folder `{0}` is gone; it will be watched again if it comes back",
                        "la carpeta `{0}` ha desaparecido; se volverá a vigilar si reaparece"};
constexpr Message kBack{"the folder `{0}` is back", "la carpeta `{0}` ha reaparecido"};
constexpr Message kLimitReached{
    "the system's limit `{0}` is reached, so changes are found by polling",
    "se ha alcanzado el límite `{0}` del sistema, así que los cambios se buscan por sondeo"};
constexpr Message kNoEvents{
    "file events are not available ({0}), so changes are found by polling",
    "no hay eventos de ficheros ({0}), así que los cambios se buscan por sondeo"};

bool has_type(const std::string& path, mode_t type) {
  struct stat status{};
  return lstat(path.c_str(), &status) == 0 && (status.st_mode & S_IFMT) == type;
}

// With `--language`, `> log.txt` would be a source that each of its rebuilds changes.
bool is_own_log(const std::string& path) {
  struct stat log{};
  struct stat file{};
  return fstat(STDOUT_FILENO, &log) == 0 && S_ISREG(log.st_mode) &&
         stat(path.c_str(), &file) == 0 && log.st_dev == file.st_dev && log.st_ino == file.st_ino;
}

}  // namespace

Watcher::Watcher(Loop& loop, Workspace& workspace, Journal& journal, bool poll)
    : workspace_(workspace),
      journal_(journal),
      polling_(poll),
      overdue_timer_(loop, [this] { look_at_overdue(); }),
      poll_timer_(loop, [this] { this->poll(); }) {
  if (polling_) {
    plan_poll();
  } else if (const int error = inotify_.open(); error != 0) {
    fall_back_to_polling(error);
  } else {
    loop.on_readable(inotify_.descriptor(), [this] { handle_events(); });
  }
}

void Watcher::synchronise() {
  handle_events();
  scan_all(Haste::AtOnce);
}

void Watcher::handle_events() {
  for (const FileEvent& event : inotify_.take_events()) {
    handle(event);
  }
}

void Watcher::handle(const FileEvent& event) {
  if (event.happening == Happening::EventsLost) {
    scan_all(Haste::LetSavesFinish);
    return;
  }
  if (event.happening == Happening::FolderChanged) {
    scan(event.path, Haste::LetSavesFinish);
    return;
  }
  const std::optional<Source> source = workspace_.source_at(event.path);
  if (!source) {
    return;
  }
  const bool is_link = has_type(event.path, S_IFLNK);
  if (is_link) {
    links_.insert(event.path);
    plan_poll();
  }
  if (event.happening == Happening::Saved || is_link) {
    look_now(*source, is_link ? IfMissing::Forget : IfMissing::Wait);
  } else {
    look_later(event.path,
               event.happening == Happening::Removed ? kRemovalWait : kUnfinishedSaveWait);
  }
}

void Watcher::scan_all(Haste haste) {
  scan("/", haste);
}

// It goes by the state of the disk, so the order in which folders' events come does not matter.
void Watcher::scan(const std::string& folder, Haste haste) {
  Survey survey;
  for (const SourceFolder& root : workspace_.folders()) {
    if (protocol::is_within(root.path(), folder)) {
      survey_root(root, haste, survey);
    }
  }
  if (!survey.folders.contains(folder) && is_watched_folder(folder)) {
    survey_tree(folder, haste, survey);
  }
  inotify_.unwatch_within(folder, survey.folders);
  for (const std::string& path : workspace_.paths_within(folder)) {
    if (survey.sources.contains(path)) {
      continue;
    }
    if (haste == Haste::AtOnce) {
      look_now(workspace_.source_at(path).value(), IfMissing::Forget);
    } else if (!postponed_.contains(path)) {
      look_later(path, kRemovalWait);
    }
  }
}

void Watcher::survey_root(const SourceFolder& root, Haste haste, Survey& survey) {
  const std::string& path = root.path();
  // A folder is not told of its own deletion while it is some shell's working directory.
  const std::string parent(protocol::folder_of(path));
  subscribe(parent, Inotify::Interest::Names);
  survey.folders.insert(parent);

  if (!has_type(path, S_IFDIR)) {
    if (lost_.insert(path).second) {
      journal_.note({kLost, {path}});
    }
    plan_poll();
    return;
  }
  if (lost_.erase(path) != 0) {
    journal_.note({kBack, {path}});
  }
  survey_tree(path, haste, survey);
}

void Watcher::survey_tree(const std::string& folder, Haste haste, Survey& survey) {
  Walker walker{.on_file = [&](const std::string& path, bool is_link) {
    const std::optional<Source> source = workspace_.source_at(path);
    if (!source) {
      return;
    }
    if (is_link) {
      links_.insert(path);
      plan_poll();
    }
    survey.sources.insert(path);
    examine(*source, haste);
  }};
  // In this order, a file that the listing misses is sure to have an event.
  walker.before_listing = [&](const std::string& path) {
    subscribe(path, Inotify::Interest::Everything);
    survey.folders.insert(path);
  };
  walker.on_hidden = remove_if_abandoned;
  walker.on_unreadable = [&](const std::string& path, int error) {
    if (unreadable_.insert(path).second) {
      journal_.note({kCannotRead, {path, cause(error)}});
    }
  };
  walk(folder, walker);
}

void Watcher::examine(const Source& source, Haste haste) {
  const std::optional<Stamp> stamp = Stamp::of(source.path);
  if (!stamp || workspace_.has_seen(source.path, *stamp)) {
    return;
  }
  if (haste == Haste::AtOnce || stamp->size > 0) {
    look_now(source, IfMissing::Wait);
  } else if (!postponed_.contains(source.path)) {
    look_later(source.path, kUnfinishedSaveWait);
  }
}

bool Watcher::is_watched_folder(const std::string& path) const {
  const std::vector<SourceFolder>& roots = workspace_.folders();
  const auto covers = [&](const SourceFolder& root) { return root.covers(path); };
  return std::any_of(roots.begin(), roots.end(), covers) && has_type(path, S_IFDIR);
}

void Watcher::subscribe(const std::string& folder, Inotify::Interest interest) {
  if (polling_) {
    return;
  }
  // A folder that is missing or closed to us has nothing to compile either.
  const int error = inotify_.watch(folder, interest);
  if (error == ENOSPC || error == ENOMEM) {
    fall_back_to_polling(error);
  }
}

void Watcher::fall_back_to_polling(int error) {
  if (error == ENOSPC) {
    journal_.note({kLimitReached, {"fs.inotify.max_user_watches"}});
  } else if (error == EMFILE) {
    journal_.note({kLimitReached, {"fs.inotify.max_user_instances"}});
  } else {
    journal_.note({kNoEvents, {cause(error)}});
  }
  polling_ = true;
  plan_poll();
}

void Watcher::look_now(const Source& source, IfMissing if_missing) {
  postponed_.erase(source.path);
  if (!is_own_log(source.path)) {
    workspace_.schedule(source, if_missing);
  }
}

void Watcher::look_later(const std::string& path, Milliseconds delay) {
  postponed_[path] = Clock::now() + delay;
  overdue_timer_.ring_within(delay);
}

void Watcher::look_at_overdue() {
  // The loop runs its timers before it reads, and these may end a wait or renew it.
  handle_events();
  const Clock::time_point now = Clock::now();
  std::vector<std::string> overdue;
  for (const auto& [path, deadline] : postponed_) {
    if (deadline <= now) {
      overdue.push_back(path);
    } else {
      overdue_timer_.ring_within(std::chrono::ceil<Milliseconds>(deadline - now));
    }
  }
  for (const std::string& path : overdue) {
    look_now(workspace_.source_at(path).value(), IfMissing::Forget);
  }
}

void Watcher::poll() {
  const Clock::time_point started = Clock::now();
  std::erase_if(links_, [](const std::string& path) { return !has_type(path, S_IFLNK); });
  if (polling_) {
    scan_all(Haste::LetSavesFinish);
  } else {
    for (const std::string& root : std::set(lost_)) {
      scan(root, Haste::LetSavesFinish);
    }
    for (const std::string& link : links_) {
      if (Stamp::of(link)) {
        examine(workspace_.source_at(link).value(), Haste::LetSavesFinish);
      } else if (workspace_.holds(link) && !postponed_.contains(link)) {
        look_later(link, kRemovalWait);
      }
    }
  }
  if (polling_ || !lost_.empty() || !links_.empty()) {
    const auto rest = std::chrono::ceil<Milliseconds>((Clock::now() - started) * kRestPerScan);
    poll_timer_.restart(std::max(kPollInterval, rest));
  }
}

void Watcher::plan_poll() {
  poll_timer_.ring_within(kPollInterval);
}

}  // namespace pasqal::daemon
