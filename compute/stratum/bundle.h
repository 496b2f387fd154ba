// Heavy constraints that only lower the dimension, recognised without expanding them.
#ifndef PUNCTUAL_COMPUTE_STRATUM_BUNDLE_H
#define PUNCTUAL_COMPUTE_STRATUM_BUNDLE_H

#include "compute/stratum/expansion.h"

// The cycles before `expanded` end a weight, and have left `constraints`. Of the first `count`
// cycles, returns how many to keep: the zeros of them all are shown to be a tower of bundles of
// affine spaces over the zeros of those, with one dimension fewer for each cycle left out.
size_t bundle_base_cycles(Expansion *expansion, Polys constraints, size_t expanded, size_t count);

#endif
