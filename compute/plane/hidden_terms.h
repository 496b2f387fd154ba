// An equation that is known only up to the multiples of some monomials, and what those leave fixed.
#ifndef PUNCTUAL_COMPUTE_PLANE_HIDDEN_TERMS_H
#define PUNCTUAL_COMPUTE_PLANE_HIDDEN_TERMS_H

#include "compute/plane/plane_poly.h"
#include "compute/ring/monomial_ideal.h"
#include "compute/semigroup/semigroup.h"

// The branch of f + u, for the known terms f and any u in the hidden ideal.
typedef struct {
    Order orders[2]; // of x and y: lower bounds, or SERIES_EXACT for one that is 0
    size_t series;   // which of them is not a monomial in t
    Order precision; // where its terms start to depend on u; 0 if even the semigroup may
} KnownBranch;

// The semigroup is that of f.
KnownBranch known_branch(PlanePoly f, Monomials hidden, const Semigroup *semigroup);
// The least order in t of these monomials on the branch.
Order known_branch_order(KnownBranch branch, Monomials monomials);
// Where the values of these polynomials start to depend on u.
Order known_branch_precision(KnownBranch branch, PlainPolys polys);
// An n such that the branch of f + O(x^n), with x of least order, has that precision.
Order power_for_precision(const Semigroup *semigroup, Order precision);

// True if f + u is shown to have several branches for every u; false proves nothing.
bool always_has_several_branches(PlanePoly f, Monomials hidden, Arena *arena);

#endif
