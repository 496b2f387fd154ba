// The classes of whole levels, summed in parallel.
#ifndef PUNCTUAL_API_ROUTES_LEVEL_SUMS_H
#define PUNCTUAL_API_ROUTES_LEVEL_SUMS_H

#include "api/routes/plane_ring.h"
#include "compute/hilbert/zeta.h"

// The tallies of `count` levels, from `first` on. NULL if the budget fails. The kinds of strata,
// and so the Betti numbers, may be read only if asked for.
Tally *sum_levels(Handler *handler, Order first, size_t count, bool kinds);

// For any branch, or for a reduced plane curve: all but the levels, and then those. Without kinds,
// they may be read only all together.
Zeta zeta_plan(const Handler *handler, const PlaneRing *plane);
const Tally *sum_zeta_levels(Handler *handler, const PlaneRing *plane, bool kinds);

#endif
