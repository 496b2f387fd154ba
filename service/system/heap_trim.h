// Keeps the process's resident memory close to what the ledger says is in use.
#ifndef PUNCTUAL_SERVICE_SYSTEM_HEAP_TRIM_H
#define PUNCTUAL_SERVICE_SYSTEM_HEAP_TRIM_H

#include "compute/base/budget.h"

#include <pthread.h>
#include <semaphore.h>

// Call it before starting threads.
void heap_trim_prepare(void);

// 0 if the system does not say.
size_t heap_trim_resident_bytes(void);

// Gives freed memory back to the system whenever the slack, resident bytes beyond those in use, has
// grown by a few megabytes. That can take tens of milliseconds, so it has a thread of its own.
// While it runs, freed blocks are kept as spares, until none is taken between two nudges.
typedef struct {
    const Ledger *memory;
    atomic_size_t other_bytes;
    atomic_bool stopping;
    sem_t nudged;
    pthread_t thread;
} HeapTrimmer;

bool heap_trim_start(HeapTrimmer *trimmer, const Ledger *memory);
// Makes it look. `other_bytes` are in use but not on the ledger.
void heap_trim_nudge(HeapTrimmer *trimmer, size_t other_bytes);
void heap_trim_stop(HeapTrimmer *trimmer);

#endif
