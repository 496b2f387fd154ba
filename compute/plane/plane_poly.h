// Polynomials in x and y, as plain lists of terms.
#ifndef PUNCTUAL_COMPUTE_PLANE_PLANE_POLY_H
#define PUNCTUAL_COMPUTE_PLANE_PLANE_POLY_H

#include "compute/poly/poly.h"
#include "compute/ring/monomial_ideal.h"

typedef struct {
    Order x, y; // the exponents
    Integer coefficient;
    Order
        basis; // over algebraic numbers, the element of a Tower's basis that it multiplies; else 0
} PlaneTerm;

// No coefficient is 0, and no monomial is repeated.
typedef LIST(PlaneTerm) PlanePoly;

static inline Exponents plane_term_exponents(PlaneTerm term) {
    return (Exponents){.of = {(int32_t)term.x, (int32_t)term.y}};
}

// The terms of a polynomial in x and y that are not hidden, made primitive. They ascend by degree
// and then by power of x.
PlanePoly plane_poly_of(PlainPoly given, Monomials hidden, Arena *arena);
PlainPoly plane_poly_plain(PlanePoly poly, Arena *arena);
// By x if the coordinate is 0, and by y if it is 1.
PlainPoly plane_poly_derivative(PlanePoly poly, size_t coordinate, Arena *arena);

Order plane_poly_degree(PlanePoly poly);
// The greatest power of x and that of y, as the exponents of a term.
PlaneTerm plane_poly_degrees(PlanePoly poly);
PlanePoly plane_poly_swapped(PlanePoly poly, Arena *arena);

// In place: to coprime coefficients, of which the first is positive.
void plane_poly_make_primitive(PlanePoly poly, Arena *arena);

// In a space whose first two variables are x and y.
Poly plane_poly_in_space(PlanePoly poly, PolySpace *space);
// A multiple of a polynomial in just those two variables.
PlanePoly plane_poly_from_space(Poly poly, const PolySpace *space, size_t x, size_t y,
                                Arena *arena);

#endif
