// Exact ways to tell whether an ideal of k[[x,y,...]], other than the unit ideal, has finite
// codimension. Working modulo powers of m can only show that it has.
#ifndef PUNCTUAL_COMPUTE_SINGULARITY_CODIMENSION_H
#define PUNCTUAL_COMPUTE_SINGULARITY_CODIMENSION_H

#include "compute/poly/poly.h"
#include "compute/ring/plain_poly.h"
#include "compute/staircase/monomial.h"

typedef enum {
    CODIMENSION_UNDECIDED,
    CODIMENSION_FINITE,
    CODIMENSION_INFINITE,
} Finiteness;

// Whether fewer than d generators are left on some d-dimensional space of coordinates.
bool too_few_generators(size_t variables, PlainPolys generators, Arena *arena);

// A finite codimension is at most this. It stops growing far past any limit.
Order bezout_bound(size_t variables, PlainPolys generators, Arena *arena);

// In a space whose variables are those of the packing.
Poly poly_of_series(PolySpace *space, Packing packing, Series series);

// Gives each method about so many steps. No generator is 0.
Finiteness decide_finiteness(Packing packing, SeriesList generators, int64_t steps, Budget *budget);

#endif
