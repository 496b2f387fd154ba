// A curve's coordinates, as people write them, multiplied out into polynomials in t. Failures go to
// the context.
#ifndef PUNCTUAL_API_POLYNOMIALS_PARAMETRISATION_H
#define PUNCTUAL_API_POLYNOMIALS_PARAMETRISATION_H

#include "api/polynomials/curve.h"

// The terms that an O(t^n) hides are dropped.
Curve read_parametrisation(Argument argument, Context *context);

#endif
