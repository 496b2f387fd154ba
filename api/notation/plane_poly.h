// Writes polynomials in x and y, or in the writer's symbols if it has any.
#ifndef PUNCTUAL_API_NOTATION_PLANE_POLY_H
#define PUNCTUAL_API_NOTATION_PLANE_POLY_H

#include "api/notation/writer.h"
#include "api/polynomials/curve.h"

// `letters` are for x and y, unless it is empty.
void write_plane_poly(Writer *writer, PlanePoly poly, const char *letters);
void write_plain_poly(Writer *writer, PlainPoly poly, const char *letters);
// The first terms, by ascending monomial.
void write_lowest_terms(Writer *writer, PlainPoly poly, size_t count);
// +O(...) for each monomial.
void write_hidden(Writer *writer, Monomials hidden, const char *letters);
// The left side of a curve's equation, with what it hides.
void write_equation(Writer *writer, const Curve *curve);

#endif
