#include "daemon/support/outlet.h"

#include <unistd.h>

#include <chrono>
#include <future>
#include <memory>
#include <utility>

#include "protocol/descriptor.h"

namespace pasqal::daemon {
namespace {

constexpr std::size_t kMaxWaitingBytes = std::size_t{1} << 20;
constexpr std::size_t kMaxLogBytes = std::size_t{4} << 20;
constexpr std::chrono::milliseconds kFlushPatience(500);

}  // namespace

bool Outlet::write(std::string text, std::function<void()> then) {
  if (waiting_bytes_ > kMaxWaitingBytes) {
    return false;
  }
  waiting_bytes_ += text.size();
  writer_.post([this, text = std::move(text), then = std::move(then)] {
    put(text);
    waiting_bytes_ -= text.size();
    if (then) {
      then();
    }
  });
  return true;
}

void Outlet::flush() {
  const auto emptied = std::make_shared<std::promise<void>>();
  const std::future<void> done = emptied->get_future();
  writer_.post([emptied] { emptied->set_value(); });
  done.wait_for(kFlushPatience);
}

void Outlet::put(const std::string& text) {
  if (own_file_ && written_bytes_ > kMaxLogBytes && ftruncate(STDOUT_FILENO, 0) == 0) {
    written_bytes_ = 0;
  }
  written_bytes_ += text.size();
  // A reader that has left is no reason to stop building.
  protocol::write_all(STDOUT_FILENO, text);
}

}  // namespace pasqal::daemon
