// Gröbner bases for the order of poly.h, in which the last term leads. They are dear, so the space
// should have a cap on work.
#ifndef PUNCTUAL_COMPUTE_POLY_GROEBNER_H
#define PUNCTUAL_COMPUTE_POLY_GROEBNER_H

#include "compute/poly/poly_sum.h"

// No leading monomial divides another.
Polys groebner_basis(PolySpace *space, Polys generators);

// An element whose leading monomial divides that one; NULL if there is none.
const Poly *groebner_divisor(const PolySpace *space, Polys basis, const uint64_t *monomial);
Poly groebner_remainder(PolySpace *space, Polys basis, Poly poly);

#endif
