// Recognises affine spaces in disguise.
#ifndef PUNCTUAL_COMPUTE_CLASS_CELL_H
#define PUNCTUAL_COMPUTE_CLASS_CELL_H

#include "compute/poly/poly.h"

// True if the reduced zero set is shown to be isomorphic to an affine space, which then has that
// codimension. False proves nothing: work is capped as in system.h. The arena only lends its
// budget, which the caller must check.
bool zero_set_is_cell(const PolySpace *space, Polys equations, Order *codimension, Arena *arena);

#endif
