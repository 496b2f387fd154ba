// Coordinates for a plane curve in which its staircases have simple strata.
#ifndef PUNCTUAL_COMPUTE_PLANE_COORDINATES_H
#define PUNCTUAL_COMPUTE_PLANE_COORDINATES_H

#include "compute/plane/plane_poly.h"

typedef LIST(PlanePoly) PlanePolys;

// Equations of the same ring up to that degree, the most promising first.
PlanePolys plane_coordinates(PlanePoly f, Order degree, Arena *arena);

#endif
