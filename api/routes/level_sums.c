#include "api/routes/level_sums.h"

#include "api/base/parallel.h"
#include "api/routes/hopeless.h"
#include "api/routes/selection.h"

// Each task is one part of a walk, which fills in one level or all of them.
typedef struct {
    const Ring *ring;
    Order first_level;
    size_t levels_per_walk, parts;
    bool split;
    Stream *stream; // or NULL
} Summation;

// A task's output has, for each of its levels, this and then 1 + `splits` lists: the class, and its
// parts. A list is its length, then its coefficients.
typedef struct {
    size_t level; // counted from the first
    StrataCounts strata;
    size_t splits;
} TallyHead;

static void write_list(Buffer *out, Coefficients list) {
    buffer_append(out, &(int64_t){(int64_t)list.count}, sizeof(int64_t));
    buffer_append(out, list.items, list.count * sizeof(int64_t));
}

static Coefficients read_list(int64_t **next) {
    Coefficients list = {*next + 1, (size_t) * *next, 0};
    *next = list.items + list.count;
    return list;
}

static void produce_tallies(void *context, size_t task, Buffer *out, Arena *scratch) {
    const Summation *sum = context;
    size_t walk = task / sum->parts, part = task % sum->parts;
    scratch->budget->progress = sum->stream ? &sum->stream->done : NULL;
    Tally *tallies = ARENA_NEW(scratch, Tally, sum->levels_per_walk);
    if (tallies && sum->levels_per_walk > 1)
        tally_all_levels(tallies, sum->ring, part, sum->parts, sum->split, scratch);
    else if (tallies)
        tally_level(tallies, sum->ring,
                    (LevelShare){sum->first_level + (Order)walk, part, sum->parts, sum->split},
                    scratch);
    for (size_t i = 0; tallies && i < sum->levels_per_walk; i++) {
        TallyHead head = {walk + i, tallies[i].strata, tallies[i].by_generators.count};
        buffer_append(out, &head, sizeof head);
        write_list(out, tallies[i].coefficients);
        for (size_t m = 0; m < head.splits; m++)
            write_list(out, tallies[i].by_generators.items[m]);
    }
}

static void merge_parts(Tally *levels, Buffer output, Arena *arena) {
    for (size_t start = 0; start < output.length && budget_ok(arena->budget);) {
        TallyHead *head = (TallyHead *)(output.bytes + start);
        int64_t *next = (int64_t *)(head + 1);
        Tally part = {head->strata, .coefficients = read_list(&next)};
        for (size_t m = 0; m < head->splits; m++)
            LIST_PUSH(arena, part.by_generators, read_list(&next));
        tally_merge(&levels[head->level], &part, arena);
        start = (size_t)((char *)next - output.bytes);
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
    return (size_t)(!semigroup_is_torus(semigroup)
                        ? min_int64(PARTS_PER_THREAD * threads, MOST_PARTS)
                        : min_int64(threads, MOST_WITHOUT_EQUATIONS));
}

// With `at_once`, they are the levels 0 to c of a symmetric semigroup, from one walk of the last.
static Tally *walk_levels(Handler *handler, Order first, Order last, bool at_once) {
    if (refuse_if_hopeless(handler, at_once ? last : first, last))
        return NULL;
    Arena *arena = handler->context.arena;
    size_t count = (size_t)(last - first) + 1, walks = at_once ? 1 : count;
    Summation sum = {
        handler->ring,       first, count / walks, 1, handler->query->needs & NEED_SPLIT,
        handler->api->stream};
    if (handler->helpers && handler->helpers->count && walks <= handler->helpers->count)
        sum.parts = parts_for(&handler->ring->semigroup, (int64_t)handler->helpers->count + 1);
    announce_total(handler, at_once ? last : first, last);
    Buffer output = buffer_make(arena->budget);
    parallel_run((Tasks){walks * sum.parts, SIZE_MAX, &sum, produce_tallies, &output, NULL},
                 handler->helpers, arena->budget);
    Tally *levels = ARENA_NEW(arena, Tally, count);
    merge_parts(levels, output, arena);
    buffer_clear(&output);
    return context_ok(&handler->context) ? levels : NULL;
}

// From the conductor on, each level is the one before it, shifted by t.
Tally *sum_levels(Handler *handler, Order first, size_t count) {
    const Semigroup *semigroup = &handler->ring->semigroup;
    Order last = max_int64(first, min_int64(first + (Order)count - 1, semigroup->conductor));
    bool at_once =
        first < last && last == semigroup->conductor && semigroup_is_symmetric(semigroup);
    Order lowest = at_once ? 0 : first;
    const Tally *walked = walk_levels(handler, lowest, last, at_once);
    Tally *levels = walked ? ARENA_RAW(handler->context.arena, Tally, count) : NULL;
    for (size_t i = 0; levels && i < count; i++)
        levels[i] = walked[min_int64(first + (Order)i, last) - lowest];
    return levels;
}
