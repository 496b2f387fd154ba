// The class of a stratum by the cheapest way that its ring allows.
#ifndef PUNCTUAL_COMPUTE_STRATUM_SHAPE_H
#define PUNCTUAL_COMPUTE_STRATUM_SHAPE_H

#include "compute/stratum/stratum.h"

// The ring needs its basis only if Γ has over two generators. For symmetric Γ, the kind `affine` or
// `constrained` is that of the lowest shift, or past δ = 50 perhaps of its dual.
Status stratum_shape(Shape *shape, const Ring *ring, const OrderSet *order_set, Arena *arena);

// Whether that kind is one for a lowest shift and its dual.
bool duals_share_kinds(const Semigroup *semigroup);

// The class alone, for a lowest shift. It can take less work.
Class lowest_shift_class(const Ring *ring, const OrderSet *lowest, Arena *arena);

// The same as stratum_shape, with the stratum's own kind, which can cost far more.
Status stratum_own_shape(Shape *shape, const Ring *ring, const OrderSet *order_set, Arena *arena);

// Like stratum_solve, but with the class from stratum_shape where that saves cutting.
Status stratum_solve_with_shape(Stratum *stratum, const Ring *ring, const OrderSet *order_set,
                                Arena *arena);

// Whether every stratum is an affine space of order_set_cell_dimension: for Γ = ⟨p,q⟩, and for the
// smooth line and plane, whose staircases are the complements in ⟨p,p+1⟩ for a large p.
static inline bool shapes_come_from_formula(const Semigroup *semigroup) {
    return semigroup->generators.count <= 2 &&
           !(semigroup->monomials && semigroup->monomials->leads.count);
}

// Whether stratum_shape goes through lowest shifts.
static inline bool shapes_come_from_shifts(const Semigroup *semigroup) {
    return !semigroup->monomials && !semigroup_is_torus(semigroup) &&
           semigroup_is_symmetric(semigroup);
}

#endif
