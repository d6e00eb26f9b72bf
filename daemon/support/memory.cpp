#include "daemon/support/memory.h"

#include <malloc.h>
#include <sys/resource.h>

#include "daemon/support/threads.h"

namespace pasqal::daemon {

void tune_allocator() {
#ifdef __GLIBC__
  // Each rebuild makes and frees buffers the size of the output. With the defaults they go back to
  // the kernel every time, and come back as a page fault for every 4 KiB.
  mallopt(M_MMAP_THRESHOLD, 4 << 20);
  mallopt(M_TRIM_THRESHOLD, 8 << 20);
  mallopt(M_TOP_PAD, 1 << 20);

  // An arena reserves 64 MiB of addresses, which `ulimit -v` may not spare.
  rlimit addresses{};
  const bool limited = getrlimit(RLIMIT_AS, &addresses) == 0 && addresses.rlim_cur != RLIM_INFINITY;
  mallopt(M_ARENA_MAX, limited ? 1 : static_cast<int>(core_count()) + 1);
#endif
}

void release_free_memory() {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

}  // namespace pasqal::daemon
