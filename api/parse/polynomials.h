// Lists of polynomials over Q, as people write them, multiplied out into polynomials in t.
// Failures go to the context.
#ifndef PUNCTUAL_API_PARSE_POLYNOMIALS_H
#define PUNCTUAL_API_PARSE_POLYNOMIALS_H

#include "api/parse/expression.h"
#include "compute/ring/series.h"

typedef struct {
    SeriesList coordinates;  // without constant terms
    uint32_t letter;         // that stood for t; 0 if none did
    uint32_t own_letters[2]; // that stood for x and y in an equation; or 0
    Trees trees;             // of the coordinates, if they were read from a parametrisation
} Curve;

Curve read_curve(Argument argument, Context *context);

// Polynomials in t, in the curve's own letter, or in x, y, z, w for its coordinates.
// Adds each generator's tree to the list.
SeriesList read_ideal(Argument argument, Curve curve, Trees *trees, Context *context);

// Which coordinate a letter in such a tree stands for; NOT_FOUND for the parameter.
size_t coordinate_of_letter(const Curve *curve, const Token *letter);

#endif
