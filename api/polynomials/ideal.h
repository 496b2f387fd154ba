// The generators of an ideal, as people write them. Failures go to the context.
#ifndef PUNCTUAL_API_POLYNOMIALS_IDEAL_H
#define PUNCTUAL_API_POLYNOMIALS_IDEAL_H

#include "api/polynomials/curve.h"

typedef struct {
    PlainPolys generators; // in t; for an equation, in t, x and y
    Monomials hidden;      // they are known up to the multiples of these
} GivenIdeal;

// Polynomials in t, in the curve's own letters, or in x, y, z, w for its coordinates. On a
// singularity, in its variables.
GivenIdeal read_ideal(Argument argument, Curve curve, Context *context);

// One of them, multiplied out. A letter that means nothing on the curve is rejected.
PlainPoly evaluate_generator(Node tree, const Curve *curve, Scanner *scanner);

#endif
