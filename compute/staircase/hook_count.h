// The number of staircases of k[[x,y]], or of a plane curve, by a formula.
#ifndef PUNCTUAL_COMPUTE_STAIRCASE_HOOK_COUNT_H
#define PUNCTUAL_COMPUTE_STAIRCASE_HOOK_COUNT_H

#include "compute/staircase/standard.h"

static inline bool hook_count_applies(const StandardMonomials *standard, Order size) {
    return standard->packing.variables == 2 && standard->leads.count <= 1 &&
           standard->degree >= size;
}

// Those of the sizes from `first` to `last` together, or `bound` (below 2^62) if that is less.
int64_t hook_count(const StandardMonomials *standard, Order first, Order last, int64_t bound,
                   Arena *arena);

#endif
