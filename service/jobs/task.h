// What the pool runs, and the limits that it runs under.
#ifndef PUNCTUAL_SERVICE_JOBS_TASK_H
#define PUNCTUAL_SERVICE_JOBS_TASK_H

#include "api/base/helpers.h"

#include <sys/queue.h>

enum {
    LANE_COUNT = 3,
    // What the shared ledger needs beyond the workers' own limits. They leave half of it free.
    POOL_RESERVE_BYTES = 16 << 20
};

typedef enum {
    TASK_DONE,
    TASK_FAILED,     // its budget ran out; see `status`
    TASK_QUEUE_FULL, // it needed a worker
    TASK_TOO_LATE,   // it ran out of time, most of which it spent waiting
    TASK_CANCELLED,
} Verdict;

typedef struct Task {
    // Returns false if the budget ran out, and may then be called again. `helpers` may be NULL.
    bool (*run)(struct Task *task, Budget *budget, Helpers *helpers);
    double arrival; // on clock_seconds(); the timeout counts from here
    double worked;  // seconds since then that were not waiting; the run that finishes adds its own

    // Set when the task is collected.
    Verdict verdict;
    Status status;

    // The pool's own; zero at first.
    atomic_bool cancelled;
    struct Queue *queue; // where it waits, if it does
    TAILQ_ENTRY(Task) link;
} Task;

typedef struct {
    size_t workers, queue;
    double seconds; // for one task; 0 for no limit
    size_t bytes;   // for one task
    Ledger *memory; // the parent of each task's ledger; may be NULL
} PoolLimits;

#endif
