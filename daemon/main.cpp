#include <fcntl.h>
#include <sys/prctl.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <cstdlib>
#include <memory>
#include <mutex>
#include <utility>

#include "client/command_line.h"
#include "client/remote.h"
#include "client/terminal.h"
#include "daemon/commands/commands.h"
#include "daemon/commands/console.h"
#include "daemon/lsp/language_server.h"
#include "daemon/server/start.h"
#include "daemon/support/failure.h"
#include "daemon/support/memory.h"
#include "daemon/support/threads.h"

namespace pasqal::daemon {
namespace {

using client::Invocation;
using protocol::Answer;
using protocol::Command;

// The compilations of a process that answers one request and exits.
class OneShot : public Compilations {
 public:
  void use(const Source& source, const Options& options, const CompilationUser& user) override {
    Options on_two_cores = options;
    on_two_cores.spare_core = use_spare_core;
    std::unique_ptr<Compilation> finished = use_cold(source, on_two_cores, user);
    const std::lock_guard lock(mutex_);
    std::swap(finished, last_);
  }

 private:
  std::mutex mutex_;
  std::unique_ptr<Compilation> last_;  // Left for the exit to free, which does it at no cost.
};

Answer answer_with_progress(const Invocation& invocation, Compilations& compilations) {
  const protocol::Request& request = invocation.request;
  using Clock = std::chrono::steady_clock;
  constexpr std::chrono::milliseconds kRedrawInterval(100);
  client::ProgressLine line(request.locale);
  std::mutex drawing;
  Clock::time_point drawn = Clock::now();
  Tally tally;
  tally.on_step = [&] {
    const std::lock_guard lock(drawing);
    if (Clock::now() - drawn >= kRedrawInterval) {
      drawn = Clock::now();
      line.show({tally.done, tally.total});
    }
  };
  return request.command == Command::Test ? test_programs(invocation, tally)
                                          : answer_request(request, compilations, tally);
}

Answer perform(const Invocation& invocation, Compilations& compilations) {
  const protocol::Request& request = invocation.request;
  try {
    switch (request.command) {
      case Command::Watch:
        return start_watching(invocation);
      case Command::Lsp:
        return lsp::serve_editor(invocation);
      case Command::Status:
      case Command::Stop:
        return client::ask_daemon(invocation).value();
      case Command::Run:
        return run_program(request, invocation.run);
      case Command::Explain:
        return explain(request);
      case Command::Explore:
        return explore_source(request);
      default:
        return answer_with_progress(invocation, compilations);
    }
  } catch (const std::exception& exception) {
    return failed_answer(exception, request);
  }
}

// Or else the next file to be opened would get the number, and the messages meant for it.
void occupy_closed_streams() {
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (fcntl(stream, F_GETFD) < 0) {
      open("/dev/null", O_RDWR);
    }
  }
}

void end_with(pid_t parent) {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (getppid() != parent) {
    raise(SIGKILL);
  }
  // In a background job, a read from the terminal would otherwise pause the watcher too.
  std::signal(SIGTTIN, SIG_IGN);
}

[[noreturn]] void run(const Invocation& invocation) {
  tune_allocator();
  occupy_closed_streams();
  // Past `ulimit -f` a write should fail like any other.
  std::signal(SIGXFSZ, SIG_IGN);
  if (invocation.run.watcher != 0) {
    end_with(invocation.run.watcher);
  }
  if (invocation.request.command == Command::Run) {
    Console::hold_interrupts();
  }
  OneShot compilations;
  Answer answer;
  const auto work = [&] { answer = perform(invocation, compilations); };
  if (invocation.request.command == Command::Watch) {
    work();  // It may fork, so it needs to be the only thread.
  } else {
    if (invocation.request.command != Command::Lsp) {
      prefer_huge_pages();
    }
    run_on_compile_stack(work);
  }
  std::exit(client::deliver(answer, invocation.request.locale));
}

}  // namespace
}  // namespace pasqal::daemon

int main(int argc, char** argv) {
  using namespace pasqal;
  const auto parsed = client::parse_command_line("pasqald", argc, argv);
  if (const auto* answer = std::get_if<protocol::Answer>(&parsed)) {
    return client::deliver(*answer, Locale::English);
  }
  daemon::run(std::get<client::Invocation>(parsed));
}
