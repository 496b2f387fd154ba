// An ideal given by polynomials in t, x and y, on the branch of an equation.
#ifndef PUNCTUAL_COMPUTE_PLANE_BRANCH_IDEAL_H
#define PUNCTUAL_COMPUTE_PLANE_BRANCH_IDEAL_H

#include "compute/plane/plane_poly.h"
#include "compute/ring/ring.h"

// The generators as polynomials in t: their true series, cut where that leaves the ideal as it is.
// All are 0 if the ideal is.
SeriesList branch_ideal_generators(PlainPolys given, PlanePoly equation, const Ring *ring,
                                   Arena *arena);

#endif
