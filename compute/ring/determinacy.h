// How many terms of a series determine a ring, an ideal or a semigroup.
#ifndef PUNCTUAL_COMPUTE_RING_DETERMINACY_H
#define PUNCTUAL_COMPUTE_RING_DETERMINACY_H

#include "compute/ring/ring.h"

// From here on every series lies in mI, for I an ideal with this conductor and these generating
// orders, or m itself. By Nakayama's lemma, adding such series to the generators changes nothing.
static inline Order nakayama_precision(Order conductor, Orders generators) {
    return max_int64(conductor, generators.items[generators.count - 1] + 1);
}

// With no gap above the multiplicity no g_γ has a tail, so only the monomial ring has this Γ.
static inline bool semigroup_determines_ring(const Semigroup *semigroup) {
    return semigroup->conductor <= semigroup->multiplicity;
}

// True if Γ, that of these coordinates, is shown to stay when each is changed from its precision
// on. False proves nothing.
bool puiseux_determines_semigroup(SeriesList coordinates, const Order *precisions,
                                  const Semigroup *semigroup, Arena *arena);

#endif
