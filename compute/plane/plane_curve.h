// The topological type of a reduced plane curve: its branches over the algebraic closure, and how
// they meet.
#ifndef PUNCTUAL_COMPUTE_PLANE_PLANE_CURVE_H
#define PUNCTUAL_COMPUTE_PLANE_PLANE_CURVE_H

#include "compute/plane/polygons.h"
#include "compute/semigroup/semigroup.h"

typedef struct {
    Semigroup semigroup;
    Orders characteristic;
    Order *intersections; // with each branch; 0 with itself
} PlaneBranch;

typedef struct {
    // By ascending characteristic, and then by the sum of their intersection numbers.
    LIST(PlaneBranch) branches;
    Order delta, milnor;
    CyclicFactors alexander;
} PlaneCurve;

// f(0,0) = 0. Fails with STATUS_REPEATED_FACTOR.
Status plane_curve_of_equation(PlaneCurve *curve, PlanePoly f, Arena *arena);

// Borrows the semigroup, which is plane.
PlaneCurve plane_curve_of_branch(const Semigroup *semigroup, Arena *arena);

#endif
