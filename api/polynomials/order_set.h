// An order set by its monomials. Failures go to the context.
#ifndef PUNCTUAL_API_POLYNOMIALS_ORDER_SET_H
#define PUNCTUAL_API_POLYNOMIALS_ORDER_SET_H

#include "api/polynomials/curve.h"

// From x^2,x*y or [[2,0],[1,1]]: packed, ascending and without repeats. 0 and [] give none, as the
// zero ideal has. The curve stands for a singularity.
Orders read_monomials(Argument argument, const Curve *curve, Context *context);

#endif
