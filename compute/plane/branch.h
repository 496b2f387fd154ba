// The branch at the origin of an equation f(x,y) = 0, which must pass through it.
#ifndef PUNCTUAL_COMPUTE_PLANE_BRANCH_H
#define PUNCTUAL_COMPUTE_PLANE_BRANCH_H

#include "compute/plane/plane_poly.h"
#include "compute/ring/ring.h"

// x and y modulo t^precision, and modulo t^(c + n) at least. The one of least order n is λ·t^n,
// with λ = 1 where scaling t over Q allows. The budget fails unless there is one reduced branch.
SeriesList branch_coordinates(PlanePoly equation, Order precision, Arena *arena);

// Terms from t^(c + n) on lie in m², so by Nakayama's lemma the coordinates without them generate
// the very same ring.
Status branch_ring(Ring *ring, PlanePoly equation, RingDetail detail, Arena *arena);

#endif
