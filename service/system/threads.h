// What threads cost in address space, which `ulimit -v` counts whether or not it is ever touched.
#ifndef PUNCTUAL_SERVICE_SYSTEM_THREADS_H
#define PUNCTUAL_SERVICE_SYSTEM_THREADS_H

#include "compute/base/huge_pages.h"
#include "service/system/gmp_reserve.h"

enum {
    THREAD_STACK_BYTES = 2 << 20,
    // Aligning a block to a huge page takes one more for a moment.
    THREAD_MB = (THREAD_STACK_BYTES + GMP_RESERVE_BYTES + HUGE_PAGE) >> 20,
    // Each malloc arena but the first reserves 64 MiB at a time, and twice that to align it.
    MALLOC_ARENA_MB = 128,
    // Each keeps some slack, but one that is being trimmed stalls its threads.
    MOST_MALLOC_ARENAS = 12
};

// Holds all later threads to those costs. Call it before starting any.
void threads_prepare(size_t malloc_arenas);

#endif
