// Duval's rational Puiseux expansion of f(x,y) = 0 at the origin, as far as its Newton polygons go.
//
// There is one reduced branch exactly when each polygon in turn is a single edge whose polynomial
// is a power of one binomial, and the process ends. That binomial's root is rational, so all stays
// in Q.
#ifndef PUNCTUAL_COMPUTE_PLANE_POLYGONS_H
#define PUNCTUAL_COMPUTE_PLANE_POLYGONS_H

#include "compute/plane/plane_poly.h"
#include "compute/ring/series.h"

// An edge from Y^m to X^a, with the polynomial c·(Y^q - ξ·X^p)^(m/q). With u·q - v·p = 1, putting
// X = ξ^v·T^q and Y = T^p·(ξ^u + Y') and dividing by T^(q·a) gives the next equation, in T and Y'.
typedef struct {
    Order m, a, p, q, u, v;
    Rational root; // ξ
} NewtonEdge;

// After all edges x has the order `multiplicity` in t, and y is known up to t^offset.
typedef struct {
    LIST(NewtonEdge) edges;
    Order multiplicity, offset;
    Orders generators; // of the semigroup
    PlanePoly rest;    // the last equation, if it was asked for
    Order precision;   // `rest` is known modulo this power of t, or is SERIES_EXACT
} Polygons;

typedef enum {
    POLYGONS_ENDED, // `rest` has a term in Y alone, and no constant one
    POLYGONS_NEED_MORE,
    POLYGONS_FAILED, // the budget says why
} PolygonsOutcome;

// The least power of y that is a term of f; INT64_MAX if there is none.
Order order_on_y_axis(PlanePoly f);

// Works modulo x^precision. f(0,0) = 0, and f(0,y) has an order no greater than that of f(x,0).
PolygonsOutcome polygons_follow(Polygons *polygons, PlanePoly f, Order precision, bool with_rest,
                                Arena *arena);

#endif
