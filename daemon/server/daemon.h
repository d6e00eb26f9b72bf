#pragma once

#include <atomic>
#include <memory>
#include <string>
#include <vector>

#include "client/command_line.h"
#include "daemon/server/server.h"
#include "daemon/support/loop.h"
#include "daemon/support/threads.h"
#include "daemon/watch/journal.h"
#include "daemon/watch/runner.h"
#include "daemon/watch/watcher.h"
#include "daemon/watch/workspace.h"

namespace pasqal::daemon {

// `pasqald watch`: it joins the watcher, the workspace and the server. The loop's thread only
// dispatches, and compiling is for the workers. Those never end, so this must last until the exit.
class Daemon : private FileListener {
 public:
  Daemon(const client::Invocation& invocation, std::vector<SourceFolder> folders);

  void listen(int socket) { server_.listen(socket); }

  // Returns on a signal, after a long idle spell, or when its program has been replaced.
  void run();
  // The path of the new program in that last case; otherwise empty.
  const std::string& successor() const { return successor_; }

 private:
  struct StatusQuery {
    protocol::Request request;
    std::shared_ptr<Session> session;
  };

  void on_rebuilt(const FileStatus& status, const Findings& findings) override;
  void on_removed(const Source& source) override;
  void on_idle();
  void on_request(protocol::Request request, const std::shared_ptr<Session>& session);

  void decline(Session& session);
  void answer_status_queries();
  void show_progress();
  void finish_first_build();
  std::function<void()> run_of(const Source& source);
  void tidy_up();
  void end_if_unused();

  const client::Invocation& invocation_;
  const std::string program_;
  const std::string build_;
  std::string successor_;
  std::atomic<bool> in_first_build_ = true;
  std::atomic<std::chrono::steady_clock::time_point> last_activity_;
  std::vector<StatusQuery> status_queries_;
  std::size_t turnover_ = 0;  // Since memory was last handed back.

  Loop loop_;
  Journal journal_;
  WatchContext context_;
  Workspace workspace_;
  Watcher watcher_;
  Runner runner_;
  Server server_;
  WorkerPool answerers_;
  Timer status_timer_;
  Timer progress_timer_;
  Timer tidy_timer_;
  Timer idle_timer_;
};

}  // namespace pasqal::daemon
