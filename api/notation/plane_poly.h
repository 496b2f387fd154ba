// Writes polynomials in x and y.
#ifndef PUNCTUAL_API_NOTATION_PLANE_POLY_H
#define PUNCTUAL_API_NOTATION_PLANE_POLY_H

#include "api/notation/writer.h"
#include "compute/plane/plane_poly.h"

void write_plane_poly(Writer *writer, PlanePoly poly);

#endif
