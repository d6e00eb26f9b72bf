#include "daemon/server/daemon.h"

#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <utility>

#include "daemon/commands/commands.h"
#include "daemon/support/memory.h"
#include "daemon/support/process.h"
#include "daemon/watch/summary.h"
#include "protocol/paths.h"
#include "protocol/rendezvous.h"

namespace pasqal::daemon {
namespace {

using Clock = std::chrono::steady_clock;
using std::chrono::seconds;

// `status` waits this long for rebuilds to end, and then tells which have not.
constexpr Milliseconds kStatusPatience(300);
constexpr Milliseconds kProgressInterval(100);
constexpr seconds kTidyDelay(1);
constexpr std::size_t kTurnoverWorthTidying = std::size_t{2} << 20;

constexpr seconds kDetachedIdleLimit = std::chrono::hours(4);
constexpr seconds kIdleLimitWithNoFolder(60);

// Most of them wait for a file, or for a rebuild that is under way.
constexpr std::size_t kMostAnswerers = 16;

constexpr Message kIdleExit{"ending after {0} seconds with nothing to do",
                            "se termina tras {0} segundos sin nada que hacer"};
constexpr Message kRestarting{"`{0}` has been replaced; restarting with the new version",
                              "`{0}` ha sido sustituido; se reinicia con la nueva versión"};

bool is_ignored(int signal) {
  struct sigaction action{};
  return sigaction(signal, nullptr, &action) == 0 && action.sa_handler == SIG_IGN;
}

}  // namespace

Daemon::Daemon(const client::Invocation& invocation, std::vector<SourceFolder> folders)
    : invocation_(invocation),
      program_(protocol::canonical_path(kOwnProgram).value_or("")),
      build_(protocol::build_of(kOwnProgram)),
      last_activity_(Clock::now()),
      journal_(invocation),
      context_{invocation.request, invocation.watch.verify, *this},
      workspace_(std::move(folders), context_, [this] { loop_.post([this] { on_idle(); }); }),
      watcher_(loop_, workspace_, journal_, invocation.watch.poll),
      runner_(loop_, invocation, journal_),
      server_(loop_, {std::bind_front(&Daemon::on_request, this),
                      [this](const std::shared_ptr<Session>& session) { decline(*session); }}),
      answerers_(kMostAnswerers),
      status_timer_(loop_, [this] { answer_status_queries(); }),
      progress_timer_(loop_, [this] { show_progress(); }),
      tidy_timer_(loop_, [this] { tidy_up(); }),
      idle_timer_(loop_, [this] { end_if_unused(); }) {
  // A client may leave before its answer.
  std::signal(SIGPIPE, SIG_IGN);
  for (const int signal : {SIGTERM, SIGINT, SIGHUP}) {
    if (signal != SIGHUP || !is_ignored(signal)) {  // As `nohup` asks.
      loop_.on_signal(signal, [this] { loop_.stop(); });
    }
  }
}

void Daemon::run() {
  watcher_.synchronise();
  show_progress();
  on_idle();
  end_if_unused();
  loop_.run();
  runner_.stop();
  journal_.flush();
}

void Daemon::on_rebuilt(const FileStatus& status, const Findings& findings) {
  last_activity_ = Clock::now();
  std::function<void()> then;
  // A first build is no one file's turn to run.
  if (invocation_.watch.run && !(status.first_build && in_first_build_)) {
    const bool good = !findings.rejects(invocation_.request) && findings.problems.empty();
    loop_.post([this] { runner_.stop(); });
    if (good) {
      then = run_of(status.source);
    }
  }
  journal_.rebuilt(status, findings, std::move(then));
}

void Daemon::on_removed(const Source& source) {
  last_activity_ = Clock::now();
  journal_.removed(source);
}

void Daemon::on_idle() {
  if (workspace_.pending_count() > 0) {
    return;
  }
  if (in_first_build_) {
    finish_first_build();
  }
  answer_status_queries();
  tidy_timer_.restart(kTidyDelay);
}

void Daemon::on_request(protocol::Request request, const std::shared_ptr<Session>& session) {
  last_activity_ = Clock::now();
  if (request.command == protocol::Command::Status) {
    watcher_.synchronise();
    status_queries_.push_back({std::move(request), session});
    status_timer_.ring_within(kStatusPatience);
    on_idle();
  } else if (!request.build.empty() && request.build != build_) {
    decline(*session);
  } else {
    answerers_.post([this, request = std::move(request), session] {
      std::string bytes = protocol::encode(answer_request(request, workspace_, session->tally()));
      loop_.post([this, session, bytes = std::move(bytes)]() mutable {
        session->reply(std::move(bytes));
        tidy_timer_.restart(kTidyDelay);
      });
    });
  }
}

void Daemon::decline(Session& session) {
  const std::string installed = protocol::build_of(program_);
  const bool replaced = !installed.empty() && installed != build_;
  session.reply(protocol::encode(protocol::Declined{replaced}));
  if (replaced && successor_.empty()) {
    successor_ = program_;
    journal_.note({kRestarting, {program_}});
    loop_.stop();
  }
}

void Daemon::answer_status_queries() {
  status_timer_.stop();
  if (status_queries_.empty()) {
    return;
  }
  DaemonStatus status{getpid(), {}, watcher_.is_polling(), workspace_.statuses()};
  for (const SourceFolder& folder : workspace_.folders()) {
    status.folders.push_back(folder.path());
  }
  for (const auto& [request, session] : std::exchange(status_queries_, {})) {
    const auto render = request.format == report::Format::Json ? status_json : status_text;
    session->reply(protocol::encode(protocol::Answer{.out = render(status, request.locale)}));
  }
}

void Daemon::show_progress() {
  if (!in_first_build_ || !journal_.shows_progress()) {
    return;
  }
  const auto total = static_cast<std::uint32_t>(workspace_.file_count());
  const auto pending = static_cast<std::uint32_t>(workspace_.pending_count());
  journal_.show_progress({total - std::min(pending, total), total});
  progress_timer_.restart(kProgressInterval);
}

void Daemon::finish_first_build() {
  in_first_build_ = false;
  std::function<void()> then;
  if (invocation_.watch.run && workspace_.file_count() == 1) {
    for (const FileStatus& only : workspace_.statuses()) {
      if (only.errors == 0 && !only.stale) {
        then = run_of(only.source);
      }
    }
  }
  std::string folders;
  for (const SourceFolder& folder : workspace_.folders()) {
    folders += (folders.empty() ? "" : ", ") + folder.path();
  }
  journal_.first_build_done(workspace_.file_count(), folders, std::move(then));
}

// For the journal to call, so that the program's output comes after the line of its rebuild.
std::function<void()> Daemon::run_of(const Source& source) {
  return [this, source] { loop_.post([this, source] { runner_.run(source); }); };
}

void Daemon::tidy_up() {
  turnover_ += workspace_.take_turnover();
  if (turnover_ >= kTurnoverWorthTidying) {
    turnover_ = 0;
    release_free_memory();
  }
}

void Daemon::end_if_unused() {
  const client::WatchSettings& settings = invocation_.watch;
  seconds limit = settings.detach ? kDetachedIdleLimit : seconds(0);
  if (settings.idle_seconds) {
    limit = seconds(*settings.idle_seconds);
  }
  if (limit == seconds(0)) {
    return;
  }
  if (watcher_.has_lost_every_folder()) {
    limit = std::min(limit, kIdleLimitWithNoFolder);
  }
  if (server_.has_clients() || workspace_.pending_count() > 0) {
    last_activity_ = Clock::now();
  }
  const auto left = std::chrono::ceil<Milliseconds>(last_activity_.load() + limit - Clock::now());
  if (left > Milliseconds(0)) {
    idle_timer_.restart(std::min<Milliseconds>(left, kIdleLimitWithNoFolder));
    return;
  }
  journal_.note({kIdleExit, {std::to_string(limit.count())}});
  loop_.stop();
}

}  // namespace pasqal::daemon
