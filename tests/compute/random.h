// Seeded random rings and order sets.
#ifndef PUNCTUAL_TESTS_COMPUTE_RANDOM_H
#define PUNCTUAL_TESTS_COMPUTE_RANDOM_H

#include "compute/poly/poly.h"
#include "compute/ring/ring.h"
#include "compute/semigroup/order_set.h"

void random_seed(uint64_t seed);

// Both ends are included.
int64_t random_between(int64_t low, int64_t high);

// Small and not 0; mostly an integer.
Rational random_coefficient(Arena *arena);

// Up to that many terms, of up to that degree, with coefficients from `coefficient`.
Poly random_poly(PolySpace *space, int64_t terms, Order degree, Rational (*coefficient)(Arena *));

// Two or more orders with no common factor, the least of them at most `multiplicity`.
Orders random_generators(Order multiplicity, Arena *arena);

typedef enum {
    RANDOM_MONOMIAL,
    RANDOM_CURVE, // plane or in space, and not monomial
    RANDOM_EITHER
} RandomKind;

// A singular branch with at most that many gaps.
Ring *random_ring(RandomKind kind, Order most_gaps, Arena *arena);

// Minimal generators, reached from Γ by removing a random minimal generator that many times.
Orders random_order_set(const Semigroup *semigroup, Order codimension, Arena *arena);

// An element of the ring with that order, and a few more terms of its basis.
Series random_element(const Ring *ring, Order order, Arena *arena);

#endif
