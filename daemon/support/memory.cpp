#include "daemon/support/memory.h"

#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdlib>

#include "daemon/support/threads.h"

namespace pasqal::daemon {

namespace {

[[maybe_unused]] constexpr int kHeapStepBytes = 1 << 20;

// As under `ulimit -v` or `ulimit -d`, where memory counts even if it is never touched.
[[maybe_unused]] bool addresses_are_limited() {
  return std::ranges::any_of(std::array{RLIMIT_AS, RLIMIT_DATA}, [](auto resource) {
    rlimit limit{};
    return getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY;
  });
}

}  // namespace

void tune_allocator() {
#ifdef __GLIBC__
  // Each rebuild makes and frees buffers the size of the output. With the defaults they go back to
  // the kernel every time, and come back as a page fault for every 4 KiB.
  mallopt(M_MMAP_THRESHOLD, 4 << 20);
  mallopt(M_TRIM_THRESHOLD, 8 << 20);
  mallopt(M_TOP_PAD, kHeapStepBytes);

  // An arena reserves 64 MiB of addresses, which `ulimit -v` may not spare.
  mallopt(M_ARENA_MAX, addresses_are_limited() ? 1 : static_cast<int>(core_count()) + 1);
#endif
}

void prefer_huge_pages() {
#ifdef __GLIBC__
  constexpr int kHeapBytes = 512 << 20;  // Enough for a source of some 5 MB.
  constexpr std::size_t kHugePageBytes = std::size_t{2} << 20;
  if (addresses_are_limited()) {
    return;
  }
  // One block larger than the heap makes it grow by the whole pad, which stays untouched.
  auto* const old_end = static_cast<char*>(sbrk(0));
  mallopt(M_TRIM_THRESHOLD, -1);  // Never, or the first large `free` would give the pad back.
  mallopt(M_TOP_PAD, kHeapBytes);
  void* const block = std::malloc(kHugePageBytes);
  // A small machine may have refused that much, and must not be asked for it again.
  mallopt(M_TOP_PAD, kHeapStepBytes);
  madvise(old_end, static_cast<char*>(sbrk(0)) - old_end, MADV_HUGEPAGE);

  // A huge page must be aligned and wholly untouched, so the block is kept, and stretched to one.
  const std::size_t offset = reinterpret_cast<std::uintptr_t>(block) % kHugePageBytes;
  [[maybe_unused]] static void* volatile kept = std::realloc(block, (2 * kHugePageBytes) - offset);
#endif
}

void release_free_memory() {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

}  // namespace pasqal::daemon
