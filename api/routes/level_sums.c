#include "api/routes/level_sums.h"

#include "api/base/parallel.h"

// Each task is one part of one level. Its output is a TallyHead followed by the coefficients.
typedef struct {
    int64_t affine, constrained, empty, unknown;
    size_t coefficient_count;
} TallyHead;

typedef struct {
    const Ring *ring;
    Order first_level;
    size_t parts;
} Summation;

static void produce_tally(void *context, size_t task, Buffer *out, Arena *scratch) {
    const Summation *sum = context;
    Tally tally = {0};
    LevelShare share = {sum->first_level + (Order)(task / sum->parts), task % sum->parts,
                        sum->parts};
    tally_level(&tally, sum->ring, share, scratch);
    TallyHead head = {tally.affine, tally.constrained, tally.empty, tally.unknown,
                      tally.coefficients.count};
    buffer_append(out, &head, sizeof head);
    buffer_append(out, tally.coefficients.items, tally.coefficients.count * sizeof(int64_t));
}

static void merge_parts(Tally *levels, size_t parts, Buffer output, Arena *arena) {
    for (size_t task = 0, start = 0; start < output.length && budget_ok(arena->budget); task++) {
        TallyHead *head = (TallyHead *)(output.bytes + start);
        Tally part = {head->affine,
                      head->constrained,
                      head->empty,
                      head->unknown,
                      {(int64_t *)(head + 1), head->coefficient_count, 0}};
        tally_merge(&levels[task / parts], &part, arena);
        start += sizeof *head + head->coefficient_count * sizeof(int64_t);
    }
}

// Each part walks the whole level. Many parts pay only where strata have equations to solve, at
// costs that differ widely.
static size_t parts_for(const Semigroup *semigroup, int64_t threads) {
    enum {
        PARTS_PER_THREAD = 8,
        MOST_PARTS = 64,
        MOST_WITHOUT_EQUATIONS = 6
    };
    return (size_t)(semigroup->generators.count > 2
                        ? min_int64(PARTS_PER_THREAD * threads, MOST_PARTS)
                        : min_int64(threads, MOST_WITHOUT_EQUATIONS));
}

Tally *sum_levels(Handler *handler, Order first, size_t count) {
    Arena *arena = handler->context.arena;
    Summation sum = {handler->ring, first, 1};
    if (count == 1 && handler->helpers && handler->helpers->count)
        sum.parts = parts_for(&handler->ring->semigroup, (int64_t)handler->helpers->count + 1);
    Buffer output = buffer_make(arena->budget);
    parallel_run((Tasks){count * sum.parts, SIZE_MAX, &sum, produce_tally, &output, NULL},
                 handler->helpers, arena->budget);
    Tally *levels = ARENA_NEW(arena, Tally, count);
    merge_parts(levels, sum.parts, output, arena);
    buffer_clear(&output);
    return context_ok(&handler->context) ? levels : NULL;
}
