// The classes of consecutive levels, from as few walks as two theorems allow, cut into tasks.
//
// Stability: from the conductor c on, each level is the one before it, shifted by t.
// Shifts: for symmetric Γ, level c has one shift of every order set, and so gives levels 0 to c.
// Neither holds for staircases, whose levels are each walked.
#ifndef PUNCTUAL_COMPUTE_HILBERT_LEVEL_SUM_H
#define PUNCTUAL_COMPUTE_HILBERT_LEVEL_SUM_H

#include "compute/hilbert/hilbert.h"
#include "compute/semigroup/level_count.h"

typedef struct {
    const Ring *ring;
    TallyOptions options;
    Order first, last;        // the levels asked for
    Order lowest, highest;    // those that get a tally
    Order first_walked;       // the walks are of this level to the highest
    size_t parts, task_count; // each task is one part of a walk
} LevelSum;

LevelSum level_sum_plan(const Ring *ring, Order first, Order last, TallyOptions options,
                        size_t threads);

// True if the number of order sets to walk, which goes in `count`, alone rules out finishing in
// that much processor time.
bool level_sum_is_hopeless(LevelCount *count, const LevelSum *sum, double seconds, Budget *budget);

// Those of consecutive levels.
typedef struct {
    Order first;
    Tally *items;
    size_t count;
} Tallies;

// Zeroed ones, into which every task's are merged, in any order.
Tallies level_sum_start(const LevelSum *sum, Arena *arena);
Tallies level_sum_task(const LevelSum *sum, size_t task, Arena *arena);
void level_sum_merge(Tallies total, Tallies part, Arena *arena);
// A copy of the tally of each level asked for. NULL if the budget fails.
Tally *level_sum_finish(const LevelSum *sum, Tallies total, Arena *arena);

#endif
