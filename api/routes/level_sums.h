// The classes of whole levels, summed in parallel.
#ifndef PUNCTUAL_API_ROUTES_LEVEL_SUMS_H
#define PUNCTUAL_API_ROUTES_LEVEL_SUMS_H

#include "api/routes/handler.h"
#include "compute/hilbert/hilbert.h"

// The tallies of `count` levels, from `first` on. NULL if the budget fails.
Tally *sum_levels(Handler *handler, Order first, size_t count);

#endif
