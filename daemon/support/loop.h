#pragma once

#include <uv.h>

#include <chrono>
#include <functional>
#include <list>
#include <mutex>
#include <vector>

// libuv with closures. These handles are never closed, so each must last until the process exits.
namespace pasqal::daemon {

using Milliseconds = std::chrono::milliseconds;

// libuv's handles extend one another by sharing their first members.
template <typename Handle>
uv_handle_t* as_handle(Handle* handle) {
  return reinterpret_cast<uv_handle_t*>(handle);
}

template <typename Handle>
uv_stream_t* as_stream(Handle* handle) {
  return reinterpret_cast<uv_stream_t*>(handle);
}

class Loop {
 public:
  Loop();
  Loop(const Loop&) = delete;
  Loop& operator=(const Loop&) = delete;

  uv_loop_t* get() { return &loop_; }
  void run() { uv_run(&loop_, UV_RUN_DEFAULT); }
  void stop() { uv_stop(&loop_); }

  // Has the loop's thread run `task`. It is the only call here that other threads may make.
  void post(std::function<void()> task);

  void on_signal(int signal, std::function<void()> task);
  void on_readable(int descriptor, std::function<void()> task);

 private:
  template <typename Handle>
  struct Subscription {
    std::function<void()> task;
    Handle handle = {};
  };

  void run_posted();

  uv_loop_t loop_{};
  uv_async_t doorbell_{};
  std::mutex mutex_;
  std::vector<std::function<void()>> posted_;
  std::list<Subscription<uv_signal_t>> signals_;
  std::list<Subscription<uv_poll_t>> descriptors_;
};

// Rings once for each start.
class Timer {
 public:
  Timer(Loop& loop, std::function<void()> task);
  Timer(const Timer&) = delete;
  Timer& operator=(const Timer&) = delete;

  void restart(Milliseconds delay);
  // Leaves an earlier deadline as it is.
  void ring_within(Milliseconds delay);
  void stop() { uv_timer_stop(&timer_); }

 private:
  std::function<void()> task_;
  uv_timer_t timer_{};
};

}  // namespace pasqal::daemon
