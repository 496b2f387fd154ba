// The equation of a plane curve, as people write it. Failures go to the context.
#ifndef PUNCTUAL_API_POLYNOMIALS_EQUATION_H
#define PUNCTUAL_API_POLYNOMIALS_EQUATION_H

#include "api/polynomials/curve.h"

enum {
    EQUATION_MAX_DEGREE = 1000
};

// Whether the text is one polynomial in two letters, or one equation, rather than a list.
bool looks_like_equation(Argument argument, Context *context);

bool has_two_letters_at_most(Argument argument, Context *context);

// The equation is the left side less the right: primitive, without the terms that an O(...) hides,
// by ascending degree and then ascending power of x.
Curve read_equation(Argument argument, Context *context);

#endif
