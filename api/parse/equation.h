// The equation of a plane curve, as people write it. Failures go to the context.
#ifndef PUNCTUAL_API_PARSE_EQUATION_H
#define PUNCTUAL_API_PARSE_EQUATION_H

#include "api/parse/argument.h"
#include "compute/plane/plane_poly.h"

enum {
    EQUATION_MAX_DEGREE = 1000
};

// Whether the text is one polynomial in two letters, or one equation, rather than a list.
bool looks_like_equation(Argument argument, Context *context);

// The left side less the right: primitive, by ascending degree and then ascending power of x.
// `letters` are those that stood for x and y, or 0.
PlanePoly read_equation(Argument argument, uint32_t letters[2], Context *context);

#endif
