// Recognising a plane curve among rings given by equations.
#ifndef PUNCTUAL_COMPUTE_PLANE_PLANE_MODEL_H
#define PUNCTUAL_COMPUTE_PLANE_PLANE_MODEL_H

#include "compute/plane/plane_poly.h"

// An f such that the ring is k[[x,y]]/(f); it has no terms if none is found. Other variables must
// be given as polynomials in these, by equations c·v + (terms without v).
PlanePoly plane_model(size_t variables, PlainPolys equations, Arena *arena);

#endif
