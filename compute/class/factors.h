// The factors of a polynomial that can be seen without a factoring algorithm.
#ifndef PUNCTUAL_COMPUTE_CLASS_FACTORS_H
#define PUNCTUAL_COMPUTE_CLASS_FACTORS_H

#include "compute/poly/poly.h"

// v + r, if the polynomial is c·(v + r)^d with d > 1 and r free of v; else 0.
Poly factors_base(PolySpace *space, Poly poly);

// A factor whose removal makes the system simpler: the variable that divides the most equations, or
// the base of an equation c·(v + r)^d, or else one that shows in a short equation. 0 if there is
// none.
Poly factors_find(PolySpace *space, Polys equations);

// `poly` divided by `factor` as often as that is exact.
Poly factors_remove(PolySpace *space, Poly poly, Poly factor);

#endif
