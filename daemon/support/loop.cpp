#include "daemon/support/loop.h"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "daemon/support/failure.h"

namespace pasqal::daemon {
namespace {

constexpr Message kNoLoop{"cannot start the event loop: {0}",
                          "no se puede iniciar el bucle de eventos: {0}"};

void require(int result) {
  if (result < 0) {
    throw Failure(kNoLoop, {cause(-result)});
  }
}

template <typename Handle, typename... Details>
void run_task_of(Handle* handle, Details... /*details*/) {
  run_contained(*static_cast<std::function<void()>*>(handle->data));
}

}  // namespace

Loop::Loop() {
  require(uv_loop_init(&loop_));
  doorbell_.data = this;
  require(uv_async_init(&loop_, &doorbell_, [](uv_async_t* doorbell) {
    static_cast<Loop*>(doorbell->data)->run_posted();
  }));
}

void Loop::post(std::function<void()> task) {
  {
    const std::lock_guard lock(mutex_);
    posted_.push_back(std::move(task));
  }
  uv_async_send(&doorbell_);
}

// Several rings may come as one.
void Loop::run_posted() {
  std::vector<std::function<void()>> tasks;
  {
    const std::lock_guard lock(mutex_);
    tasks.swap(posted_);
  }
  for (const std::function<void()>& task : tasks) {
    run_contained(task);
  }
}

void Loop::on_signal(int signal, std::function<void()> task) {
  Subscription<uv_signal_t>& subscription = signals_.emplace_back();
  subscription.task = std::move(task);
  subscription.handle.data = &subscription.task;
  require(uv_signal_init(&loop_, &subscription.handle));
  require(uv_signal_start(&subscription.handle, run_task_of, signal));
}

void Loop::on_readable(int descriptor, std::function<void()> task) {
  Subscription<uv_poll_t>& subscription = descriptors_.emplace_back();
  subscription.task = std::move(task);
  subscription.handle.data = &subscription.task;
  require(uv_poll_init(&loop_, &subscription.handle, descriptor));
  require(uv_poll_start(&subscription.handle, UV_READABLE, run_task_of));
}

Timer::Timer(Loop& loop, std::function<void()> task) : task_(std::move(task)) {
  timer_.data = &task_;
  uv_timer_init(loop.get(), &timer_);
}

void Timer::restart(Milliseconds delay) {
  // The loop's clock stands still during a long callback.
  uv_update_time(timer_.loop);
  uv_timer_start(&timer_, run_task_of, std::max<std::int64_t>(delay.count(), 1), 0);
}

void Timer::ring_within(Milliseconds delay) {
  if (uv_is_active(as_handle(&timer_)) == 0 || Milliseconds(uv_timer_get_due_in(&timer_)) > delay) {
    restart(delay);
  }
}

}  // namespace pasqal::daemon
