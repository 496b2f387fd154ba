// A ring of power series modulo equations, as people write it. Failures go to the context.
#ifndef PUNCTUAL_API_POLYNOMIALS_SINGULARITY_H
#define PUNCTUAL_API_POLYNOMIALS_SINGULARITY_H

#include "api/polynomials/curve.h"

// The equations keep their order. None is 0 or repeated, or has a hidden term; each has coprime
// whole coefficients, and that of its lowest monomial is positive.
Singularity read_singularity(Argument argument, Context *context);

// The same for a curve that was given by its equation, in its own two letters.
Singularity singularity_of_curve(const Curve *curve, Arena *arena);

#endif
