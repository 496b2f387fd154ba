// A short cut to what Newton polygons show only after hundreds of steps.
#ifndef PUNCTUAL_COMPUTE_PLANE_REPEATED_FACTOR_H
#define PUNCTUAL_COMPUTE_PLANE_REPEATED_FACTOR_H

#include "compute/plane/plane_poly.h"

// True if f is shown to have a repeated factor through the origin; false proves nothing. x must not
// divide f.
bool shows_repeated_factor(PlanePoly f, Budget *budget);

#endif
