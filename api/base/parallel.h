// Runs numbered tasks on the caller's thread and on any idle ones, and joins their bytes in order.
// The result is what one thread would give.
#ifndef PUNCTUAL_API_BASE_PARALLEL_H
#define PUNCTUAL_API_BASE_PARALLEL_H

#include "api/base/buffer.h"
#include "api/base/helpers.h"

typedef struct {
    size_t count;
    size_t byte_limit; // no task is needed after the one that takes the total past this
    void *context;
    // Appends to `out`, on any thread. `scratch` starts empty. Both have that thread's budget.
    void (*produce)(void *context, size_t task, Buffer *out, Arena *scratch);
    Buffer *joined; // has the caller's budget
    // Unless NULL, is offered the output of each task that succeeded past the last one joined.
    void (*left_over)(void *context, size_t task, Buffer *bytes);
} Tasks;

// Returns how many tasks were joined. `helpers` may be NULL.
size_t parallel_run(Tasks tasks, Helpers *helpers, Budget *budget);

#endif
