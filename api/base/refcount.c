#include "api/base/refcount.h"

#include <stdlib.h>

bool counted_init(Counted *counted, size_t bytes, Ledger *memory,
                  void (*destroy)(Counted *counted)) {
    atomic_init(&counted->references, 1);
    counted->bytes = bytes;
    counted->memory = memory;
    counted->destroy = destroy;
    return ledger_charge(memory, bytes) == STATUS_OK;
}

void counted_retain(Counted *counted) {
    atomic_fetch_add_explicit(&counted->references, 1, memory_order_relaxed);
}

void counted_release(Counted *counted) {
    if (atomic_fetch_sub_explicit(&counted->references, 1, memory_order_acq_rel) != 1)
        return;
    Ledger *memory = counted->memory;
    size_t bytes = counted->bytes;
    counted->destroy(counted);
    ledger_refund(memory, bytes);
}

void *shared_begin(size_t size, Budget *budget) {
    Shared *shared = calloc(1, size);
    if (shared)
        *shared = (Shared){{.bytes = size}, arena_make(budget)};
    else
        budget_fail(budget, STATUS_OUT_OF_MEMORY);
    return shared;
}

static void destroy_shared(Counted *counted) {
    arena_clear(&((Shared *)counted)->arena);
    free(counted);
}

bool shared_publish(Shared *shared, Ledger *memory) {
    Budget *budget = shared->arena.budget;
    arena_detach(&shared->arena);
    size_t bytes = shared->counted.bytes + shared->arena.bytes;
    if (budget_ok(budget) && counted_init(&shared->counted, bytes, memory, destroy_shared))
        return true;
    budget_fail(budget, STATUS_CROWDED_OUT);
    destroy_shared(&shared->counted);
    return false;
}
