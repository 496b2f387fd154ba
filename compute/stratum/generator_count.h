// A stratum cut by the number of generators of its ideals, dim I/mI: part m has those with m.
#ifndef PUNCTUAL_COMPUTE_STRATUM_GENERATOR_COUNT_H
#define PUNCTUAL_COMPUTE_STRATUM_GENERATOR_COUNT_H

#include "compute/class/split.h"
#include "compute/ring/ring.h"
#include "compute/semigroup/order_set.h"

// By the cheapest way. The ring needs its basis only if Γ has over two generators.
Split split_by_generators(const Ring *ring, const OrderSet *order_set, Arena *arena);

// By the kernel of a matrix on this very stratum, in any ring that has its basis.
Split split_by_matrix(const Ring *ring, const OrderSet *order_set, Arena *arena);

#endif
