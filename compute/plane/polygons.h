// Duval's rational Puiseux expansion of f(x,y) = 0 at the origin, as far as its Newton polygons go.
//
// There is one reduced branch exactly when each polygon in turn is a single edge whose polynomial
// is a power of one binomial, and the process ends. That binomial's root is rational, so all stays
// in Q.
#ifndef PUNCTUAL_COMPUTE_PLANE_POLYGONS_H
#define PUNCTUAL_COMPUTE_PLANE_POLYGONS_H

#include "compute/plane/plane_poly.h"
#include "compute/ring/series.h"

// x = leading·t^multiplicity and y = start + factor·t^offset·Y, where rest(t, Y) = 0.
typedef struct {
    Rational leading, factor;
    Order multiplicity, offset;
    Series start;
    PlanePoly rest;
    Order precision;   // `rest` is known modulo this power of t, or is SERIES_EXACT
    Orders generators; // of the semigroup
} Polygons;

typedef enum {
    POLYGONS_ENDED, // `rest` has a term in Y alone, and no constant one
    POLYGONS_NEED_MORE,
    POLYGONS_FAILED, // the budget says why
} PolygonsOutcome;

// The least power of y that is a term of f; INT64_MAX if there is none.
Order order_on_y_axis(PlanePoly f);

// Works modulo x^precision. f(0,0) = 0, and f(0,y) has an order no greater than that of f(x,0).
PolygonsOutcome polygons_follow(Polygons *polygons, PlanePoly f, Order precision, Arena *arena);

#endif
