// Ideals that are built from others, as in (x,y)^2*(x,y^2)+(y,t^7) or m*jacobian.
#ifndef PUNCTUAL_API_POLYNOMIALS_IDEAL_EXPRESSION_H
#define PUNCTUAL_API_POLYNOMIALS_IDEAL_EXPRESSION_H

#include "api/polynomials/curve.h"

// Adds the generators of one entry of a list, which is such an ideal or a polynomial.
void read_ideal_entry(Scanner *scanner, const Curve *curve, Trees *generators);

#endif
