#include "daemon/support/memory.h"

#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <cstdlib>

#include "daemon/support/threads.h"

namespace pasqal::daemon {

namespace {

// As under `ulimit -v`.
[[maybe_unused]] bool addresses_are_limited() {
  rlimit addresses{};
  return getrlimit(RLIMIT_AS, &addresses) == 0 && addresses.rlim_cur != RLIM_INFINITY;
}

}  // namespace

void tune_allocator() {
#ifdef __GLIBC__
  // Each rebuild makes and frees buffers the size of the output. With the defaults they go back to
  // the kernel every time, and come back as a page fault for every 4 KiB.
  mallopt(M_MMAP_THRESHOLD, 4 << 20);
  mallopt(M_TRIM_THRESHOLD, 8 << 20);
  mallopt(M_TOP_PAD, 1 << 20);

  // An arena reserves 64 MiB of addresses, which `ulimit -v` may not spare.
  mallopt(M_ARENA_MAX, addresses_are_limited() ? 1 : static_cast<int>(core_count()) + 1);
#endif
}

void prefer_huge_pages() {
#ifdef __GLIBC__
  constexpr int kHeapBytes = 64 << 20;
  if (addresses_are_limited()) {
    return;
  }
  // One block larger than the heap makes it grow by the whole pad, which stays untouched.
  auto* const old_end = static_cast<char*>(sbrk(0));
  mallopt(M_TOP_PAD, kHeapBytes);
  void* volatile block = std::malloc(std::size_t{2} << 20);
  std::free(block);
  madvise(old_end, static_cast<char*>(sbrk(0)) - old_end, MADV_HUGEPAGE);
#endif
}

void release_free_memory() {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

}  // namespace pasqal::daemon
