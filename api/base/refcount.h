// The header of an immutable object that the cache and any number of threads may hold.
#ifndef PUNCTUAL_API_BASE_REFCOUNT_H
#define PUNCTUAL_API_BASE_REFCOUNT_H

#include "compute/base/arena.h"

typedef struct Counted {
    atomic_size_t references;
    size_t bytes;
    Ledger *memory; // charged for `bytes` until the last release; may be NULL
    void (*destroy)(struct Counted *counted);
} Counted;

// Starts with one reference. False, with nothing charged, if the ledger has no room.
bool counted_init(Counted *counted, size_t bytes, Ledger *memory,
                  void (*destroy)(Counted *counted));
void counted_retain(Counted *counted);
void counted_release(Counted *counted);

// The first member of such an object whose parts are all in one arena.
typedef struct {
    Counted counted;
    Arena arena;
} Shared;

// A zeroed object of that size, to be built on the budget; or NULL, with the budget failed.
void *shared_begin(size_t size, Budget *budget);
// Moves its memory from the budget's account to the ledger. If the budget has failed, or now does,
// frees the object and returns false.
bool shared_publish(Shared *shared, Ledger *memory);

#endif
