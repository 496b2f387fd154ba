// The complete local ring k[[x,y,...]]/J, from generators of J.
#ifndef PUNCTUAL_COMPUTE_SINGULARITY_SINGULARITY_H
#define PUNCTUAL_COMPUTE_SINGULARITY_SINGULARITY_H

#include "compute/ring/ideal.h"
#include "compute/ring/plain_poly.h"

// The polynomial with packed monomials for orders, without its terms past that degree.
Series series_of_polynomial(PlainPoly poly, Packing packing, Order degree, Arena *arena);

// As much of each as can be packed. Those of which nothing is left are dropped.
SeriesList series_of_polynomials(PlainPolys polys, Packing packing, Arena *arena);

// The equations have no constant terms, and may be none. The ring is true at least up to that
// degree, which is at most packing_max_degree, and keeps its own copy of everything.
Status singularity_ring(Ring *ring, size_t variables, PlainPolys equations, Order degree,
                        Arena *arena);

// The ideal that the generators give in the ring of those equations. The ring is made too, to the
// degree that the ideal needs. Fails with STATUS_INFINITE_CODIMENSION or STATUS_DEGREE_TOO_LARGE.
Status singularity_classify(Ideal *ideal, Ring *ring, size_t variables, PlainPolys equations,
                            PlainPolys generators, Arena *arena);

typedef struct {
    Order length; // the codimension
    Order power;  // the least N with m^N in the ideal
} Colength;

// Of an ideal of the power series ring. It fails as singularity_classify does.
Colength singularity_colength(size_t variables, PlainPolys generators, Budget *budget);

#endif
