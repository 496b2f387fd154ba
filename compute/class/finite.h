// The points of a system that has only finitely many, over the algebraic closure.
#ifndef PUNCTUAL_COMPUTE_CLASS_FINITE_H
#define PUNCTUAL_COMPUTE_CLASS_FINITE_H

#include "compute/class/class.h"
#include "compute/poly/poly.h"

// Their number, over L to the number of variables that occur. Unknown if there are infinitely many,
// or past a cap on work of its own. The space is from system_adopt.
Class count_finite_zeros(PolySpace *space, Polys equations, Arena *arena);

#endif
