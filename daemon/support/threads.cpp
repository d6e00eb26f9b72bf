#include "daemon/support/threads.h"

#include <pthread.h>
#include <sched.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <exception>
#include <memory>
#include <optional>
#include <utility>

#include "daemon/support/failure.h"
#include "engine/compilation.h"

namespace pasqal::daemon {
namespace {

std::atomic<std::size_t> helpers_at_work = 0;

// `std::thread` cannot be given a stack size. Nothing if the system has no room for one more.
std::optional<pthread_t> start_thread(std::function<void()> work) {
  const auto enter = [](void* argument) -> void* {
    const std::unique_ptr<std::function<void()>> owned(
        static_cast<std::function<void()>*>(argument));
    (*owned)();
    return nullptr;
  };
  auto* handed_over = new std::function<void()>(std::move(work));
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, kCompileStackBytes);
  pthread_t thread{};
  const int error = pthread_create(&thread, &attributes, enter, handed_over);
  pthread_attr_destroy(&attributes);
  if (error != 0) {
    delete handed_over;
    return std::nullopt;
  }
  return thread;
}

std::exception_ptr failure_of(const std::function<void()>& work) {
  try {
    work();
    return nullptr;
  } catch (...) {
    return std::current_exception();
  }
}

}  // namespace

std::size_t core_count() {
  cpu_set_t allowed;
  return sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? CPU_COUNT(&allowed) : 1;
}

void run_on_compile_stack(const std::function<void()>& work) {
  // The main thread's heap grows in large steps, and another's a page at a time.
  rlimit stack{};
  const bool roomy = getrlimit(RLIMIT_STACK, &stack) == 0 && stack.rlim_cur >= kCompileStackBytes;
  const bool stays_here = roomy && gettid() == getpid();
  if (const std::optional<pthread_t> thread = stays_here ? std::nullopt : start_thread(work)) {
    pthread_join(*thread, nullptr);
  } else {
    work();
  }
}

void parallel_for(std::size_t count, const std::function<void(std::size_t)>& work) {
  std::atomic<std::size_t> next = 0;
  const auto take_turns = [&] {
    for (std::size_t index = next++; index < count; index = next++) {
      work(index);
    }
  };
  const std::size_t wanted = count > 1 ? std::min(count, core_count()) : 1;
  helpers_at_work += wanted - 1;
  std::vector<pthread_t> helpers;
  for (std::size_t started = 1; started < wanted; ++started) {
    if (const std::optional<pthread_t> helper = start_thread(take_turns)) {
      helpers.push_back(*helper);
    }
  }
  take_turns();
  for (const pthread_t helper : helpers) {
    pthread_join(helper, nullptr);
  }
  helpers_at_work -= wanted - 1;
}

bool use_spare_core(const std::function<void()>& here, const std::function<void()>& beside) {
  if (helpers_at_work > 0 || core_count() < 2) {
    return false;
  }
  std::exception_ptr theirs;
  const std::optional<pthread_t> helper = start_thread([&] { theirs = failure_of(beside); });
  if (!helper) {
    return false;
  }
  const std::exception_ptr ours = failure_of(here);
  pthread_join(*helper, nullptr);
  if (ours || theirs) {
    std::rethrow_exception(ours ? ours : theirs);
  }
  return true;
}

void WorkerPool::post(std::function<void()> job) {
  std::unique_lock lock(mutex_);
  if (sleepers_.empty() && threads_ < most_threads_) {
    if (const std::optional<pthread_t> thread = start_thread([this] { serve(); })) {
      pthread_detach(*thread);
      ++threads_;
    }
  }
  if (threads_ == 0) {
    lock.unlock();
    run_contained(job);
    return;
  }
  jobs_.push_back(std::move(job));
  if (!sleepers_.empty()) {
    Sleeper* sleeper = sleepers_.back();
    sleepers_.pop_back();
    sleeper->woken = true;
    lock.unlock();
    sleeper->alarm.notify_one();
  }
}

void WorkerPool::serve() {
  Sleeper self;
  while (true) {
    std::unique_lock lock(mutex_);
    while (jobs_.empty()) {
      self.woken = false;
      sleepers_.push_back(&self);
      self.alarm.wait(lock, [&] { return self.woken; });
    }
    const std::function<void()> job = std::move(jobs_.front());
    jobs_.pop_front();
    lock.unlock();
    run_contained(job);
  }
}

}  // namespace pasqal::daemon
