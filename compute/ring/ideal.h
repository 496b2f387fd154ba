// One given ideal: its order set, and its place in that stratum.
#ifndef PUNCTUAL_COMPUTE_RING_IDEAL_H
#define PUNCTUAL_COMPUTE_RING_IDEAL_H

#include "compute/ring/ring.h"
#include "compute/ring/span.h"
#include "compute/semigroup/order_set.h"

typedef struct {
    const Ring *ring;
    OrderSet order_set;
    Span span; // I modulo t^c(I), reduced
} Ideal;

// The generators must be in the ring: see ring_offending_order.
Status ideal_classify(Ideal *ideal, const Ring *ring, SeriesList generators, Arena *arena);

// dim I/mI
size_t ideal_minimal_generator_count(const Ideal *ideal, Budget *budget);

// Whether these monomials lie in mI, in a ring given by equations. By Nakayama's lemma, their
// multiples can then be added to the generators without changing the ideal.
bool ideal_absorbs(const Ideal *ideal, Orders monomials, Budget *budget);

// Among monomials, these two serve only the corners and what order_set_members lists.
// a_γ_j, for γ in S and j in G above γ.
Rational ideal_coordinate(const Ideal *ideal, Order order, Order position);

// f_γ, for γ in S.
Series ideal_normal_form(const Ideal *ideal, Order order, Arena *arena);

#endif
