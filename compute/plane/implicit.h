// The implicit function theorem, for power series over Q.
#ifndef PUNCTUAL_COMPUTE_PLANE_IMPLICIT_H
#define PUNCTUAL_COMPUTE_PLANE_IMPLICIT_H

#include "compute/plane/plane_poly.h"
#include "compute/ring/series.h"

// The y(t) with y(0) = 0 and g(t, y) = 0, modulo t^precision. g has a term in y alone, and no
// constant one.
Series implicit_series(PlanePoly g, Order precision, Arena *arena);

#endif
