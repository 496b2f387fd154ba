#include "api/base/refcount.h"

bool shared_init(Shared *shared, size_t bytes, Ledger *memory, void (*destroy)(Shared *shared)) {
    atomic_init(&shared->references, 1);
    shared->bytes = bytes;
    shared->memory = memory;
    shared->destroy = destroy;
    return ledger_charge(memory, bytes) == STATUS_OK;
}

void shared_retain(Shared *shared) {
    atomic_fetch_add_explicit(&shared->references, 1, memory_order_relaxed);
}

void shared_release(Shared *shared) {
    if (atomic_fetch_sub_explicit(&shared->references, 1, memory_order_acq_rel) != 1)
        return;
    Ledger *memory = shared->memory;
    size_t bytes = shared->bytes;
    shared->destroy(shared);
    ledger_refund(memory, bytes);
}
