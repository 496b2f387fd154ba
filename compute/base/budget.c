#include "compute/base/budget.h"

#include "compute/base/huge_pages.h"
#include "compute/base/spare_blocks.h"

#include <assert.h>
#include <time.h>

enum {
    STEPS_BETWEEN_CHECKS = 1 << 15,
    BYTES_PER_STEP = 256
};

enum {
    WORTH_A_HUGE_PAGE = 96 << 10,
    ROOMY_LIMIT = 64 << 20
};

double clock_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

static bool take(Ledger *ledger, size_t bytes, size_t limit) {
    size_t used = atomic_load(&ledger->used);
    do {
        if (bytes > limit || used > limit - bytes)
            return false;
    } while (!atomic_compare_exchange_weak(&ledger->used, &used, used + bytes));
    return true;
}

Status ledger_charge(Ledger *ledger, size_t bytes) {
    if (!ledger)
        return STATUS_OK;
    assert(!ledger->parent || !ledger->parent->parent); // a refund would reach further than this
    if (!take(ledger, bytes, ledger->limit))
        return STATUS_OUT_OF_MEMORY;
    if (ledger->parent && !take(ledger->parent, bytes, ledger->parent->limit - ledger->headroom)) {
        atomic_fetch_sub(&ledger->used, bytes);
        return STATUS_CROWDED_OUT;
    }
    spare_blocks_give_way();
    return STATUS_OK;
}

void ledger_refund(Ledger *ledger, size_t bytes) {
    for (; ledger; ledger = ledger->parent) {
        assert(ledger->used >= bytes);
        atomic_fetch_sub(&ledger->used, bytes);
    }
}

Status budget_fail(Budget *budget, Status status) {
    if (budget_ok(budget))
        budget->status = status;
    return budget->status;
}

bool budget_check(Budget *budget) {
    budget->next_check = budget->steps + STEPS_BETWEEN_CHECKS;
    if (budget->step_limit && budget->next_check > budget->step_limit)
        budget->next_check = budget->step_limit;
    if (budget->step_limit && budget->steps >= budget->step_limit)
        budget_fail(budget, STATUS_OUT_OF_TIME);
    if (budget->deadline > 0 && clock_seconds() >= budget->deadline)
        budget_fail(budget, STATUS_OUT_OF_TIME);
    if (budget->poll && budget_ok(budget))
        budget_fail(budget, budget->poll(budget->poll_context));
    return budget_ok(budget);
}

bool budget_charge(Budget *budget, size_t bytes) {
    return budget_ok(budget) &&
           budget_fail(budget, ledger_charge(budget->memory, bytes)) == STATUS_OK;
}

void budget_refund(Budget *budget, size_t bytes) {
    ledger_refund(budget->memory, bytes);
}

size_t budget_block_size(const Budget *budget, size_t bytes) {
    bool roomy = !budget->memory || budget->memory->limit >= ROOMY_LIMIT;
    return roomy && bytes >= WORTH_A_HUGE_PAGE && bytes < SIZE_MAX / 2 ? whole_huge_pages(bytes)
                                                                       : bytes;
}

void *budget_resize(Budget *budget, void *block, size_t old_bytes, size_t new_bytes) {
    // Unless its pages are moved, the old block is held beside the new one for a moment.
    bool moves = block_is_mapped(old_bytes) && block_is_mapped(new_bytes) && old_bytes <= new_bytes;
    size_t kept = moves ? old_bytes : 0;
    if (!budget_charge(budget, new_bytes - kept))
        return NULL;
    void *resized = NULL;
    if (budget_spend(budget, 1 + (new_bytes - kept) / BYTES_PER_STEP))
        resized = block_resize(block, old_bytes, new_bytes);
    if (!resized)
        budget_fail(budget, STATUS_OUT_OF_MEMORY);
    budget_refund(budget, (resized ? old_bytes : new_bytes) - kept);
    return resized;
}

void budget_free(Budget *budget, void *block, size_t bytes) {
    block_free(block, bytes);
    budget_refund(budget, bytes);
}
