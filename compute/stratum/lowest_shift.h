// Order sets that describe the same modules, when Γ is symmetric and so O is Gorenstein.
//
// Among the shifts of S that lie in Γ, the lowest, B, has c - 1 for its greatest missing integer.
// An ideal with orders B + v is z·I, for some I with orders B and some z of order v in O:I. The
// orders of O:I are the n with c - 1 - n ∉ B, so counting the pairs (I, z) in both ways ties the
// two strata by affine bundles. The dual of B is the lowest shift of the orders of O:I, and I ↦ O:I
// ties its stratum to B's in the same way.
#ifndef PUNCTUAL_COMPUTE_STRATUM_LOWEST_SHIFT_H
#define PUNCTUAL_COMPUTE_STRATUM_LOWEST_SHIFT_H

#include "compute/semigroup/order_set.h"

OrderSet lowest_shift_of(const OrderSet *set, Arena *arena);

// The codimension of the set's lowest shift B less that of its dual. The two add up to min B.
static inline Order lowest_shift_excess(const OrderSet *set) {
    return 2 * set->codimension - set->generators.items[0] -
           max_int64(0, set->conductor - set->semigroup->conductor);
}

// The rest is for an order set that is a lowest shift.
OrderSet lowest_shift_dual(const OrderSet *lowest, Arena *arena);

// Negative if B is to be solved rather than its dual, and 0 if they are one. The lower codimension
// goes first, as it has fewer variables.
int lowest_shift_side(const OrderSet *lowest, Arena *arena);

// The shift of B with that codimension has the class [B]·L^exponent.
typedef struct {
    Order codimension, exponent;
} Shift;

typedef LIST(Shift) Shifts;

// Those that lie in Γ, by ascending codimension, up to the one given.
Shifts lowest_shift_shifts(const OrderSet *lowest, Order codimension, Arena *arena);
// The same for the dual, which need not be made.
Shifts lowest_shift_dual_shifts(const OrderSet *lowest, Order codimension, Arena *arena);

#endif
