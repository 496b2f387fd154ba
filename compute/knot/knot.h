// The knot in which a plane branch meets a small sphere, and its polynomials.
#ifndef PUNCTUAL_COMPUTE_KNOT_KNOT_H
#define PUNCTUAL_COMPUTE_KNOT_KNOT_H

#include "compute/hilbert/hilbert.h"

enum {
    KNOT_MOST_LETTERS = 3
};

typedef struct {
    Integer coefficient;                  // not 0
    int32_t exponents[KNOT_MOST_LETTERS]; // by letter
} KnotTerm;

// The terms ascend by their first exponent, then by the next. An unknown polynomial has none.
typedef struct {
    const char *letters;
    LIST(KnotTerm) terms;
} KnotPoly;

// A cable that goes `strands` times along a knot and `twists` times round it, in Seifert framing.
typedef struct {
    Order strands, twists;
} CablePair;

// Number i, from the unknot outward, of one fewer than Γ has generators. Γ must be plane.
CablePair knot_cable_pair(const Semigroup *semigroup, size_t i);

// In t. The conductor must be below 2^31.
KnotPoly knot_alexander(const Semigroup *semigroup, Arena *arena);

// In a, T and L, from the levels 0 to c, split by number of generators.
KnotPoly knot_superpolynomial(const Tally *levels, Order conductor, Arena *arena);

// In v and z.
KnotPoly knot_homfly(KnotPoly superpolynomial, Order conductor, Arena *arena);

#endif
