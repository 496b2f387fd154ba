// An ideal given by polynomials in t, x and y, on the branch of an equation.
#ifndef PUNCTUAL_COMPUTE_PLANE_BRANCH_IDEAL_H
#define PUNCTUAL_COMPUTE_PLANE_BRANCH_IDEAL_H

#include "compute/plane/plane_poly.h"
#include "compute/ring/ring.h"

// Such a polynomial is held as a Series, with t^k·x^i·y^j at the order k + i·PACKED_X + j·PACKED_Y.
// So each exponent is below PACKED_X.
#define PACKED_X ((Order)1 << 20)
#define PACKED_Y ((Order)1 << 40)

typedef struct {
    Order t, x, y;
} Exponents;

static inline Exponents unpack_exponents(Order packed) {
    return (Exponents){packed % PACKED_X, packed % PACKED_Y / PACKED_X, packed / PACKED_Y};
}

// The generators as polynomials in t: their true series, cut where that leaves the ideal as it is.
// All are 0 if the ideal is.
SeriesList branch_ideal_generators(SeriesList packed, PlanePoly equation, const Ring *ring,
                                   Arena *arena);

#endif
