#include "compute/hilbert/level_sum.h"

#include "compute/stratum/shape.h"

#include <assert.h>

// No thread sums more order sets in a second. Both are well above the benchmark's rates.
#define FASTEST_BY_FORMULA 1e7
#define FASTEST_BY_EQUATIONS 2e6

enum {
    MOST_COUNTING_STEPS = 100000000, // a few tenths of a second
    PARTS_PER_THREAD = 8,
    MOST_PARTS = 64,
    MOST_PARTS_BY_FORMULA = 6
};

LevelSum level_sum_plan(const Ring *ring, Order first, Order last, TallyOptions options,
                        size_t threads) {
    assert(0 <= first && first <= last);
    const Semigroup *semigroup = &ring->semigroup;
    bool branch = !semigroup->monomials;
    Order highest = branch ? max_int64(first, min_int64(last, semigroup->conductor)) : last;
    LevelSum sum = {ring, options, first, last, first, highest, first, .parts = 1};
    if (branch && first < highest && highest == semigroup->conductor &&
        semigroup_is_symmetric(semigroup)) {
        sum.lowest = 0;
        sum.first_walked = highest;
    }
    // Each part walks the top of the search. Many parts pay only where strata have equations to
    // solve, at costs that differ widely. The last level of staircases can outweigh all the others.
    size_t walks = (size_t)(highest - sum.first_walked) + 1;
    if (walks < threads || (!branch && threads > 1))
        sum.parts = (size_t)(shapes_come_from_formula(semigroup)
                                 ? min_int64((int64_t)threads, MOST_PARTS_BY_FORMULA)
                                 : min_int64(PARTS_PER_THREAD * (int64_t)threads, MOST_PARTS));
    sum.task_count = walks * sum.parts;
    return sum;
}

bool level_sum_is_hopeless(LevelCount *count, const LevelSum *sum, double seconds, Budget *budget) {
    const Semigroup *semigroup = &sum->ring->semigroup;
    double possible =
        seconds * (shapes_come_from_formula(semigroup) ? FASTEST_BY_FORMULA : FASTEST_BY_EQUATIONS);
    int64_t too_many = possible < (double)LEVEL_COUNT_BOUND ? (int64_t)possible + 1 : INT64_MAX;
    *count = level_count(semigroup, sum->first_walked, sum->highest,
                         (CountingEffort){too_many, MOST_COUNTING_STEPS}, budget);
    return count->least >= too_many;
}

static Tallies zeroed_tallies(Order first, Order last, Arena *arena) {
    size_t count = (size_t)(last - first) + 1;
    Tally *items = ARENA_NEW(arena, Tally, count);
    return (Tallies){first, items, items ? count : 0};
}

Tallies level_sum_start(const LevelSum *sum, Arena *arena) {
    return zeroed_tallies(sum->lowest, sum->highest, arena);
}

Tallies level_sum_task(const LevelSum *sum, size_t task, Arena *arena) {
    assert(task < sum->task_count);
    LevelShare share = {sum->first_walked + (Order)(task / sum->parts), task % sum->parts,
                        sum->parts, sum->options};
    bool by_shifts = sum->lowest < sum->first_walked;
    Tallies tallies = zeroed_tallies(by_shifts ? 0 : share.codimension, share.codimension, arena);
    if (tallies.count && by_shifts)
        tally_all_levels(tallies.items, sum->ring, share.part, share.parts, share.options, arena);
    else if (tallies.count)
        tally_level(tallies.items, sum->ring, share, arena);
    return tallies;
}

void level_sum_merge(Tallies total, Tallies part, Arena *arena) {
    size_t start = (size_t)(part.first - total.first);
    assert(part.first >= total.first && start + part.count <= total.count);
    for (size_t i = 0; i < part.count; i++)
        tally_merge(&total.items[start + i], &part.items[i], arena);
}

Tally *level_sum_finish(const LevelSum *sum, Tallies total, Arena *arena) {
    Tallies levels = zeroed_tallies(sum->first, sum->last, arena);
    for (size_t i = 0; i < levels.count; i++) {
        Order level = sum->first + (Order)i;
        if (level <= sum->highest)
            tally_merge(&levels.items[i], &total.items[level - total.first], arena);
        else
            levels.items[i] = levels.items[i - 1];
    }
    return budget_ok(arena->budget) ? levels.items : NULL;
}
