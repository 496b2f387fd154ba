// The monomials outside a staircase G whose normal forms tell whether it has an ideal.
//
// Multiplication by a variable on the span of G reads the f_γ of its border, mG \ G. Two such maps
// commute when the closure equations hold on m²G (Mourrain's criterion for border bases). The
// ring's equations read the f_l of their terms. With all their divisors in S, these monomials are
// closed under the steps of the chain criterion.
#ifndef PUNCTUAL_COMPUTE_STRATUM_BORDER_H
#define PUNCTUAL_COMPUTE_STRATUM_BORDER_H

#include "compute/ring/ring.h"
#include "compute/semigroup/order_set.h"

// Those below `end`, ascending. It is at most one more than max G, or than the greatest corner.
Orders border_members(const Ring *ring, const OrderSet *order_set, Order end, Arena *arena);

#endif
