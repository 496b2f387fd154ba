// Polynomials in x and y, as plain lists of terms.
#ifndef PUNCTUAL_COMPUTE_PLANE_PLANE_POLY_H
#define PUNCTUAL_COMPUTE_PLANE_PLANE_POLY_H

#include "compute/poly/poly.h"

typedef struct {
    Order x, y; // the exponents
    Integer coefficient;
} PlaneTerm;

// No coefficient is 0, and no monomial is repeated.
typedef LIST(PlaneTerm) PlanePoly;

Order plane_poly_degree(PlanePoly poly);
// The greatest power of x and that of y, as the exponents of a term.
PlaneTerm plane_poly_degrees(PlanePoly poly);
PlanePoly plane_poly_swapped(PlanePoly poly, Arena *arena);

// In place: to coprime coefficients, of which the first is positive.
void plane_poly_make_primitive(PlanePoly poly, Arena *arena);

// In a space whose first two variables are x and y.
Poly plane_poly_packed(PlanePoly poly, PolySpace *space);

#endif
