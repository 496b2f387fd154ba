// The Tjurina number dim k[[x,y]]/(f, f_x, f_y) of a reduced plane curve, and the terms of f that
// determine its ring.
#ifndef PUNCTUAL_COMPUTE_PLANE_TJURINA_H
#define PUNCTUAL_COMPUTE_PLANE_TJURINA_H

#include "compute/plane/plane_poly.h"
#include "compute/ring/ring.h"

// May fail with STATUS_CODIMENSION_TOO_LARGE.
Order tjurina_of_equation(PlanePoly f, Order milnor, Budget *budget);
// The ring is plane.
Order tjurina_of_branch(const Ring *ring, Budget *budget);

// Terms of this degree and above do not change the ring, up to isomorphism.
Order determinacy_degree(PlanePoly f, Budget *budget);

#endif
