// The classes of whole levels, summed in parallel.
#ifndef PUNCTUAL_API_ROUTES_LEVEL_SUMS_H
#define PUNCTUAL_API_ROUTES_LEVEL_SUMS_H

#include "api/routes/handler.h"
#include "compute/hilbert/hilbert.h"

// The tallies of `count` levels, from `first` on. NULL if the budget fails. The kinds of strata,
// and so the Betti numbers, may be read only if asked for.
Tally *sum_levels_with(Handler *handler, Order first, size_t count, bool kinds);

static inline Tally *sum_levels(Handler *handler, Order first, size_t count) {
    return sum_levels_with(handler, first, count, false);
}

#endif
