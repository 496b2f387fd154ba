#include "api/routes/level_sums.h"

#include "api/base/parallel.h"
#include "api/query/refusal.h"
#include "api/routes/picker.h"
#include "compute/hilbert/level_sum.h"

#include <pthread.h>

typedef struct {
    LevelSum sum;
    Stream *stream;       // or NULL
    pthread_mutex_t lock; // of the rest
    Tallies total;
    Arena *arena; // of the total. Its budget is no thread's
} Summation;

// A task whose budget has failed may be run again, so it must leave the total alone.
static void add_task(void *context, size_t task, Buffer *out, Arena *scratch) {
    (void)out;
    Summation *summation = context;
    scratch->budget->progress = summation->stream ? &summation->stream->done : NULL;
    Tallies part = level_sum_task(&summation->sum, task, scratch);
    if (!budget_ok(scratch->budget))
        return;
    pthread_mutex_lock(&summation->lock);
    level_sum_merge(summation->total, part, summation->arena);
    budget_fail(scratch->budget, summation->arena->budget->status);
    pthread_mutex_unlock(&summation->lock);
}

// The verdict rests on the whole time limit and on all the threads, not on what this attempt has
// left. So it is the same in every lane, and after any wait in a queue.
static void refuse_if_hopeless(Handler *handler, const LevelSum *sum) {
    const Api *api = handler->api;
    LevelCount count;
    if (api->seconds > 0 && level_sum_is_hopeless(&count, sum, api->seconds * (double)api->threads,
                                                  handler->context.arena->budget))
        context_reject_with(&handler->context,
                            refusal_for_count(handler->query, count, api->seconds));
}

Tally *sum_levels_with(Handler *handler, Order first, size_t count, bool kinds) {
    TallyOptions options =
        (handler->query->needs & NEED_SPLIT ? TALLY_SPLIT : 0) | (kinds ? 0 : TALLY_WITHOUT_KINDS);
    Arena *arena = handler->context.arena;
    LevelSum sum = level_sum_plan(handler->ring, first, first + (Order)count - 1, options,
                                  1 + (handler->helpers ? handler->helpers->count : 0));
    refuse_if_hopeless(handler, &sum);
    if (!context_ok(&handler->context))
        return NULL;
    announce_total(handler, sum.first_walked, sum.highest);
    Budget budget = {.memory = arena->budget->memory};
    Arena shared = arena_make(&budget);
    Summation summation = {sum, handler->api->stream, PTHREAD_MUTEX_INITIALIZER,
                           level_sum_start(&sum, arena), &shared};
    Buffer nothing = buffer_make(arena->budget);
    parallel_run((Tasks){sum.task_count, SIZE_MAX, &summation, add_task, &nothing, NULL},
                 handler->helpers, arena->budget);
    Tally *levels = level_sum_finish(&sum, summation.total, arena);
    pthread_mutex_destroy(&summation.lock);
    arena_clear(&shared);
    return levels;
}
