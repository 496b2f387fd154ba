// The header of an immutable object that the cache and any number of threads may hold.
#ifndef PUNCTUAL_API_BASE_REFCOUNT_H
#define PUNCTUAL_API_BASE_REFCOUNT_H

#include "compute/base/budget.h"

typedef struct Shared {
    atomic_size_t references;
    size_t bytes;
    Ledger *memory; // charged for `bytes` until the last release; may be NULL
    void (*destroy)(struct Shared *shared);
} Shared;

// Starts with one reference. False, with nothing charged, if the ledger has no room.
bool shared_init(Shared *shared, size_t bytes, Ledger *memory, void (*destroy)(Shared *shared));
void shared_retain(Shared *shared);
void shared_release(Shared *shared);

#endif
