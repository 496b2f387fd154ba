// What a computation may spend, and why it stopped.
//
// A budget's status is sticky: after the first failure every allocation returns NULL and every
// arithmetic operation returns a harmless value. Code therefore checks where it would loop or
// dereference, and returns the status once, at the end.
#ifndef PUNCTUAL_COMPUTE_BASE_BUDGET_H
#define PUNCTUAL_COMPUTE_BASE_BUDGET_H

#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum {
    STATUS_OK,
    STATUS_OUT_OF_TIME,
    STATUS_OUT_OF_MEMORY,
    STATUS_CROWDED_OUT, // within its own memory limit, but others hold the shared memory
    STATUS_CANCELLED,
    STATUS_NUMBER_TOO_LARGE,
    STATUS_GENERATOR_TOO_LARGE,
    STATUS_MULTIPLICITY_TOO_LARGE,
    STATUS_CONDUCTOR_TOO_LARGE,
    STATUS_CODIMENSION_TOO_LARGE,
    STATUS_LEVEL_TOO_LARGE,
    STATUS_COMMON_FACTOR,
    STATUS_NOT_ONE_TO_ONE,
    STATUS_SEVERAL_BRANCHES,
    STATUS_REPEATED_FACTOR,
    STATUS_ZERO_IDEAL,
    STATUS_INFINITE_CODIMENSION,
    STATUS_DEGREE_TOO_LARGE, // for a packed monomial
    STATUS_BAD_INPUT,        // the caller that set it knows the cause
} Status;

// A count of bytes in use, which threads may share.
typedef struct Ledger {
    atomic_size_t used;
    size_t limit;
    struct Ledger *parent; // also charged, unless NULL
    size_t headroom;       // bytes of the parent that this ledger must leave free
} Ledger;

// One thread's allowance. A zeroed Budget has no limits.
typedef struct {
    Ledger *memory;
    double deadline;               // on clock_seconds(); 0 for none
    int64_t step_limit;            // 0 for none; a step is a few nanoseconds of work
    Status (*poll)(void *context); // asked now and then whether to stop
    void *poll_context;
    atomic_size_t *progress; // counts the order sets that a sum has done, unless NULL

    Status status;
    int64_t steps;
    int64_t next_check;
} Budget;

double clock_seconds(void);

Status ledger_charge(Ledger *ledger, size_t bytes);
void ledger_refund(Ledger *ledger, size_t bytes);

// Records the first failure, and returns the status that the budget then has.
Status budget_fail(Budget *budget, Status status);
bool budget_check(Budget *budget);

static inline bool budget_ok(const Budget *budget) {
    return budget->status == STATUS_OK;
}

// Counts work done; false once the computation must stop.
static inline bool budget_spend(Budget *budget, size_t steps) {
    budget->steps += (int64_t)steps;
    return budget->steps < budget->next_check ? budget_ok(budget) : budget_check(budget);
}

bool budget_charge(Budget *budget, size_t bytes);
void budget_refund(Budget *budget, size_t bytes);

// The best size for a block of at least so many bytes: whole huge pages, if it can afford them.
size_t budget_block_size(const Budget *budget, size_t bytes);

// block_resize and block_free, charged to the budget. On failure the old block is still the
// caller's.
void *budget_resize(Budget *budget, void *block, size_t old_bytes, size_t new_bytes);
void budget_free(Budget *budget, void *block, size_t bytes);

#endif
