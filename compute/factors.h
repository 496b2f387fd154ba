// The factors of a polynomial that can be seen without a factoring algorithm.
#ifndef PUNCTUAL_COMPUTE_FACTORS_H
#define PUNCTUAL_COMPUTE_FACTORS_H

#include "compute/poly.h"

// Two polynomials of lower degree whose product has the same zeros. The second may be a constant.
typedef struct {
    Poly first, second;
} Factors;

bool factors_find(PolySpace *space, Poly poly, Factors *factors);

// `poly` divided by `factor` as often as that is exact.
Poly factors_remove(PolySpace *space, Poly poly, Poly factor);

#endif
