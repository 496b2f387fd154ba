// Recognises affine spaces in disguise.
#ifndef PUNCTUAL_COMPUTE_CLASS_CELL_H
#define PUNCTUAL_COMPUTE_CLASS_CELL_H

#include "compute/poly/poly.h"

// n if the reduced zero set is shown to be a disjoint union of n affine spaces, which then have
// that codimension. 0 proves nothing: work is capped as in system.h. The arena only lends its
// budget, which the caller must check.
Order zero_set_cells(const PolySpace *space, Polys equations, Order *codimension, Arena *arena);

#endif
