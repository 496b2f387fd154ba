// Puiseux characteristics β_0, β_1, ..., and plane branches that have them.
#ifndef PUNCTUAL_TESTS_COMPUTE_CHARACTERISTICS_H
#define PUNCTUAL_TESTS_COMPUTE_CHARACTERISTICS_H

#include "compute/ring/series.h"
#include "compute/semigroup/order_set.h"

// 2δ. Of the start of a characteristic, what its exponents add to that.
Order characteristic_conductor(Orders start);

// Those of all singular branches with δ at most that.
OrderLists all_characteristics(Order most_gaps, Arena *arena);

// (t^β_0, t^β_1 + t^β_2 + ...)
SeriesList plain_branch(Orders characteristic, Arena *arena);

// The same with random coefficients, and with random terms that leave the characteristic as it is.
SeriesList random_branch(Orders characteristic, Arena *arena);

#endif
