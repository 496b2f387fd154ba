// GMP has no way to report that it found no memory: it aborts. So each thread that computes keeps a
// reserve. When malloc fails, GMP finishes its operation there and the thread's budget fails, after
// which no other operation starts. One operation is small, since numbers have a limit.
#ifndef PUNCTUAL_SERVICE_SYSTEM_GMP_RESERVE_H
#define PUNCTUAL_SERVICE_SYSTEM_GMP_RESERVE_H

#include "compute/base/budget.h"

enum {
    GMP_RESERVE_BYTES = 1 << 20
};

// Starts zeroed. Its pages are not touched until it is needed.
typedef struct {
    Budget *budget;
    size_t used, blocks;
    _Alignas(max_align_t) char bytes[GMP_RESERVE_BYTES];
} GmpReserve;

// Sets GMP's allocator. Call it before starting threads.
void gmp_reserve_install(void);

// Covers what the calling thread computes between the two, by when it has cleared its GMP integers.
void gmp_reserve_begin(GmpReserve *reserve, Budget *budget);
void gmp_reserve_end(void);

#endif
