// How many order sets there are in some levels, without visiting each.
#ifndef PUNCTUAL_COMPUTE_SEMIGROUP_LEVEL_COUNT_H
#define PUNCTUAL_COMPUTE_SEMIGROUP_LEVEL_COUNT_H

#include "compute/semigroup/order_set.h"

// Counts are exact only below this.
#define LEVEL_COUNT_BOUND ((int64_t)1 << 53)

typedef struct {
    int64_t least; // there are at least so many
    bool exact;
} LevelCount;

// When counting may stop, with a lower bound. A formula does not stop.
typedef struct {
    int64_t enough; // order sets
    int64_t steps;  // 0 for no limit
} CountingEffort;

// The order sets of the levels from `first` to `last` together.
LevelCount level_count(const Semigroup *semigroup, Order first, Order last, CountingEffort effort,
                       Budget *budget);

#endif
