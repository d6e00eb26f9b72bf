#include "daemon/commands/console.h"

#include <poll.h>
#include <pthread.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <string_view>

#include "protocol/descriptor.h"

namespace pasqal::daemon {
namespace {

constexpr std::size_t kOutputBufferBytes = std::size_t{16} << 10;

std::atomic<bool> was_interrupted = false;

// Gives the mask that there was before.
sigset_t mask_interrupts(int how) {
  sigset_t interrupt;
  sigemptyset(&interrupt);
  sigaddset(&interrupt, SIGINT);
  sigset_t before;
  pthread_sigmask(how, &interrupt, &before);
  return before;
}

// The signal is let in only during the wait, so it cannot slip in between the test and the wait.
void wait_for_input() {
  const sigset_t letting_in = mask_interrupts(SIG_BLOCK);
  pollfd input{STDIN_FILENO, POLLIN, 0};
  while (!was_interrupted && ppoll(&input, 1, nullptr, &letting_in) < 0 && errno == EINTR) {
  }
  mask_interrupts(SIG_UNBLOCK);
}

}  // namespace

Console::Console(bool flush_each_line) : flush_each_line_(flush_each_line) {
  struct sigaction action{};
  action.sa_handler = [](int /*signal*/) { was_interrupted = true; };
  // A second Ctrl-C ends the process outright, should the program be stuck in a write.
  action.sa_flags = SA_RESETHAND;
  sigaction(SIGINT, &action, nullptr);
  mask_interrupts(SIG_UNBLOCK);
}

void Console::hold_interrupts() {
  mask_interrupts(SIG_BLOCK);
}

void Console::wait_for_enter() {
  sync();
  char typed = 0;
  do {
    wait_for_input();
  } while (!was_interrupted && read(STDIN_FILENO, &typed, 1) == 1 && typed != '\n');
}

const std::atomic<bool>& Console::interrupted() const {
  return was_interrupted;
}

Console::int_type Console::underflow() {
  sync();
  wait_for_input();
  const ssize_t length = was_interrupted ? 0 : read(STDIN_FILENO, input_.data(), input_.size());
  if (length <= 0) {
    return traits_type::eof();
  }
  setg(input_.data(), input_.data(), input_.data() + length);
  return traits_type::to_int_type(input_.front());
}

Console::int_type Console::overflow(int_type character) {
  if (character != traits_type::eof()) {
    const char byte = traits_type::to_char_type(character);
    xsputn(&byte, 1);
  }
  return traits_type::not_eof(character);
}

std::streamsize Console::xsputn(const char* text, std::streamsize length) {
  const std::string_view added(text, static_cast<std::size_t>(length));
  unwritten_ += added;
  if (unwritten_.size() >= kOutputBufferBytes ||
      (flush_each_line_ && added.find('\n') != std::string_view::npos)) {
    sync();
  }
  return length;
}

int Console::sync() {
  if (write_error_ == 0 && !protocol::write_all(STDOUT_FILENO, unwritten_)) {
    write_error_ = errno;
    // A program whose output goes nowhere has no reason to go on.
    was_interrupted = true;
  }
  unwritten_.clear();
  return 0;
}

}  // namespace pasqal::daemon
