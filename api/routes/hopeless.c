// The verdict rests on the whole time limit and on all the threads, not on what this attempt has
// left. So it is the same in every lane, and after any wait in a queue.
#include "api/routes/hopeless.h"

#include "api/query/refusal.h"

// No thread sums more order sets in a second. Both are well above the benchmark's rates.
#define FASTEST_BY_FORMULA 1e7
#define FASTEST_BY_EQUATIONS 2e6

enum {
    MOST_COUNTING_STEPS = 100000000 // a few tenths of a second
};

bool refuse_if_hopeless(Handler *handler, Order first, Order last) {
    const Api *api = handler->api;
    if (api->seconds <= 0)
        return false;
    const Semigroup *semigroup = &handler->ring->semigroup;
    double rate = !semigroup_is_torus(semigroup) ? FASTEST_BY_EQUATIONS : FASTEST_BY_FORMULA;
    double possible = rate * api->seconds * (double)api->threads;
    int64_t too_many = possible < (double)LEVEL_COUNT_BOUND ? (int64_t)possible + 1 : INT64_MAX;
    LevelCount count =
        level_count(semigroup, first, last, (CountingEffort){too_many, MOST_COUNTING_STEPS},
                    handler->context.arena->budget);
    if (count.least >= too_many)
        context_reject_with(&handler->context,
                            refusal_for_count(handler->query, count, api->seconds));
    return !context_ok(&handler->context);
}
