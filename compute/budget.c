#include "compute/budget.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <time.h>

enum {
    STEPS_BETWEEN_CHECKS = 1 << 15,
    BYTES_PER_STEP = 256
};

enum {
    HUGE_PAGE = 2 << 20,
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
    if (!take(ledger, bytes, ledger->limit))
        return STATUS_OUT_OF_MEMORY;
    if (ledger->parent && !take(ledger->parent, bytes, ledger->parent->limit - ledger->headroom)) {
        atomic_fetch_sub(&ledger->used, bytes);
        return STATUS_CROWDED_OUT;
    }
    return STATUS_OK;
}

void ledger_refund(Ledger *ledger, size_t bytes) {
    for (; ledger; ledger = ledger->parent)
        atomic_fetch_sub(&ledger->used, bytes);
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
    return roomy && bytes >= WORTH_A_HUGE_PAGE && bytes < SIZE_MAX / 2
               ? (bytes + HUGE_PAGE - 1) / HUGE_PAGE * HUGE_PAGE
               : bytes;
}

// Faulting memory in by small pages can take longer than the computation that fills it.
static void *resize_block(void *block, size_t old_bytes, size_t new_bytes) {
    if (new_bytes == 0 || new_bytes % HUGE_PAGE)
        return realloc(block, new_bytes ? new_bytes : 1);
    void *moved = aligned_alloc(HUGE_PAGE, new_bytes);
    if (!moved)
        return NULL;
#ifdef MADV_HUGEPAGE
    madvise(moved, new_bytes, MADV_HUGEPAGE);
#endif
    if (block)
        memcpy(moved, block, old_bytes < new_bytes ? old_bytes : new_bytes);
    free(block);
    return moved;
}

void *budget_resize(Budget *budget, void *block, size_t old_bytes, size_t new_bytes) {
    // The old size stays charged until the end, since realloc may hold both blocks.
    if (!budget_charge(budget, new_bytes))
        return NULL;
    void *resized = NULL;
    if (budget_spend(budget, 1 + new_bytes / BYTES_PER_STEP))
        resized = resize_block(block, old_bytes, new_bytes);
    if (!resized)
        budget_fail(budget, STATUS_OUT_OF_MEMORY);
    budget_refund(budget, resized ? old_bytes : new_bytes);
    return resized;
}

void budget_free(Budget *budget, void *block, size_t bytes) {
    free(block);
    budget_refund(budget, bytes);
}
