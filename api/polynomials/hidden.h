// What the O(...) in an expression hide. O(g) is any multiple of the monomials of g.
#ifndef PUNCTUAL_API_POLYNOMIALS_HIDDEN_H
#define PUNCTUAL_API_POLYNOMIALS_HIDDEN_H

#include "api/polynomials/curve.h"

// An ideal that holds the unknown part of each polynomial. Its monomials are powers of t, unless
// the curve is given by an equation.
Monomials hidden_terms(Trees trees, const Curve *curve, Arena *arena);

#endif
