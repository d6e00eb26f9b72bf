#pragma once

#include <condition_variable>
#include <cstddef>
#include <deque>
#include <functional>
#include <mutex>
#include <vector>

// Every thread made here has the stack that a compilation needs.
namespace pasqal::daemon {

// Those that this process may run on.
std::size_t core_count();

// Runs `work` to its end, on a new thread if `ulimit -s` has left this one too little stack.
void run_on_compile_stack(const std::function<void()>& work);

// Calls `work`, which must not throw, for each index below `count`. The caller takes part.
void parallel_for(std::size_t count, const std::function<void(std::size_t)>& work);

// A `SpareCore`. There is none while `parallel_for` has several threads at work.
bool use_spare_core(const std::function<void()>& here, const std::function<void()>& beside);

// Starts threads as jobs come, up to a limit. They never end, so a pool must last until the exit.
class WorkerPool {
 public:
  explicit WorkerPool(std::size_t most_threads) : most_threads_(most_threads) {}

  void post(std::function<void()> job);

 private:
  struct Sleeper {
    std::condition_variable alarm;
    bool woken = false;
  };

  [[noreturn]] void serve();

  const std::size_t most_threads_;
  std::mutex mutex_;
  std::deque<std::function<void()>> jobs_;
  // The last to fall asleep is the first woken: its caches and its malloc arena are the warm ones.
  std::vector<Sleeper*> sleepers_;
  std::size_t threads_ = 0;
};

}  // namespace pasqal::daemon
