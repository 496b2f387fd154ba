// Why a stratum is empty: a few of its closure equations that have no common solution.
#ifndef PUNCTUAL_COMPUTE_STRATUM_CONTRADICTION_H
#define PUNCTUAL_COMPUTE_STRATUM_CONTRADICTION_H

#include "compute/stratum/closure.h"

// The equation of g_generator·f_order at that position, as closure_visit gives it. If it
// is that of one of the ring's relations, `order` is its lowest monomial and `generator` is 0, the
// monomial 1.
typedef struct {
    Order generator, order, position;
    Quadratic quadratic;
    const Series *relation; // in Ring.relations; NULL for a product
} ClosureEquation;

// First come equations that each give a variable by those before, then the ones that clash.
typedef struct {
    Chart chart;
    LIST(ClosureEquation) equations;
} Contradiction;

// The stratum must be known to be empty. The ring needs its basis.
Status contradiction_find(Contradiction *contradiction, const Ring *ring, const OrderSet *order_set,
                          Arena *arena);

#endif
