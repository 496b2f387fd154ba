// Lists of polynomials over Q, as people write them, multiplied out into polynomials in t.
// Failures go to the context.
#ifndef PUNCTUAL_API_PARSE_POLYNOMIALS_H
#define PUNCTUAL_API_PARSE_POLYNOMIALS_H

#include "api/parse/argument.h"
#include "compute/ring/series.h"

typedef struct {
    SeriesList coordinates;  // without constant terms
    uint32_t letter;         // that stood for t; 0 if none did
    uint32_t own_letters[2]; // that stood for x and y in an equation; or 0
} Curve;

Curve read_curve(Argument argument, Context *context);

// Polynomials in t, in the curve's own letter, or in x, y, z, w for its coordinates.
SeriesList read_ideal(Argument argument, Curve curve, Context *context);

#endif
