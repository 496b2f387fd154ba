#include "api/base/refcount.h"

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
