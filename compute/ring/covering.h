// Whether a polynomial parametrisation runs over its branch more than once.
#ifndef PUNCTUAL_COMPUTE_RING_COVERING_H
#define PUNCTUAL_COMPUTE_RING_COVERING_H

#include "compute/ring/series.h"

// The coordinates have no constant terms, and one at least is not 0.
bool covers_branch_repeatedly(SeriesList coordinates, Budget *budget);

#endif
