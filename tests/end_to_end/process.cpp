#include "end_to_end/process.h"

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <ostream>
#include <stdexcept>
#include <thread>

#include "daemon/support/process.h"

namespace pasqal::end_to_end {
namespace {

constexpr std::chrono::seconds kHang(30);
constexpr int kCannotExecute = 127;

void redirect(int stream, const std::string& path, int flags) {
  const int file = open(path.c_str(), flags, 0600);
  dup2(file, stream);
  close(file);
}

}  // namespace

std::ostream& operator<<(std::ostream& stream, const Result& result) {
  constexpr std::size_t kShown = 2000;
  return stream << "exit " << result.exit << "\n[out]\n"
                << result.out.substr(0, kShown) << "[err]\n"
                << result.err.substr(0, kShown);
}

bool eventually(const std::function<bool()>& condition) {
  const auto deadline = std::chrono::steady_clock::now() + kHang;
  while (!condition()) {
    if (std::chrono::steady_clock::now() > deadline) {
      return false;
    }
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
  }
  return true;
}

Process::Process(Words command, const std::function<void()>& prepare, const std::string& input) {
  streams_.write("in", input);
  pid_ = fork();
  if (pid_ < 0) {
    throw std::runtime_error("cannot fork");
  }
  if (pid_ == 0) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    redirect(STDIN_FILENO, streams_.path("in"), O_RDONLY);
    redirect(STDOUT_FILENO, streams_.path("out"), O_WRONLY | O_CREAT | O_APPEND);
    redirect(STDERR_FILENO, streams_.path("err"), O_WRONLY | O_CREAT | O_APPEND);
    prepare();
    execvp(command.front().c_str(), daemon::argument_vector(command).data());
    _exit(kCannotExecute);
  }
}

Process::~Process() {
  if (!exit_) {
    signal(SIGKILL);
    waitpid(pid_, nullptr, 0);
  }
}

void Process::signal(int number) const {
  if (!exit_) {
    kill(pid_, number);
  }
}

bool Process::has_ended() {
  int status = 0;
  if (!exit_ && waitpid(pid_, &status, WNOHANG) == pid_) {
    exit_ = WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status);
  }
  return exit_.has_value();
}

Result Process::wait() {
  if (!eventually([this] { return has_ended(); })) {
    throw std::runtime_error("a process hangs; so far it has said: " + streams_.read("err"));
  }
  return {*exit_, out(), streams_.read("err")};
}

}  // namespace pasqal::end_to_end
