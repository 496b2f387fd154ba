// The Newton-Puiseux process for f(x,y) = 0 at the origin: every edge of each polygon, and every
// root of the edge's polynomial. A simple root ends a branch, so only a repeated one is computed
// with.
//
// There is one reduced branch exactly when each polygon in turn is a single edge with a single
// root, and the process ends. All then stays in Q.
#ifndef PUNCTUAL_COMPUTE_PLANE_POLYGONS_H
#define PUNCTUAL_COMPUTE_PLANE_POLYGONS_H

#include "compute/plane/edge.h"
#include "compute/ring/series.h"

// A branch over the algebraic closure.
typedef struct {
    Orders generators; // of its semigroup, perhaps not minimal. The first is the order n of x
    // It meets the next branch n·n'·contact/scale times. For two that are further apart, the least
    // such fraction between them holds.
    Order contact, scale;
} Leaf;

// (1 - t^degree)^exponent
typedef struct {
    Order degree, exponent;
} CyclicFactor;

typedef LIST(CyclicFactor) CyclicFactors;

typedef enum {
    GOAL_SEMIGROUP, // of a sole branch
    GOAL_SERIES,    // and its `rest`
    GOAL_BRANCHES,
} PolygonsGoal;

typedef struct {
    LIST(Leaf) leaves;       // without the line x = 0
    bool has_axis;           // whether that is a branch too
    CyclicFactors alexander; // their product is the characteristic polynomial of the monodromy

    // Of a sole branch. After all edges x has the order `multiplicity` in t, and y is known up to
    // t^offset.
    NewtonEdges edges;
    Order multiplicity, offset;
    PlanePoly rest;  // the last equation. It has a term in Y alone, and no constant one
    Order precision; // `rest` is known modulo this power of t, or is SERIES_EXACT
} Polygons;

// The least power of y that is a term of f; INT64_MAX if there is none.
Order order_on_y_axis(PlanePoly f);

// Works modulo x^precision, which it raises until the process ends. f(0,0) = 0, and for a sole
// branch f(0,y) is not 0. Fails with STATUS_SEVERAL_BRANCHES or STATUS_REPEATED_FACTOR.
Status polygons_follow(Polygons *polygons, PlanePoly f, PolygonsGoal goal, Order *precision,
                       Arena *arena);

#endif
