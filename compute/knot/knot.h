// The knot or link in which a reduced plane curve meets a small sphere, and its polynomials.
#ifndef PUNCTUAL_COMPUTE_KNOT_KNOT_H
#define PUNCTUAL_COMPUTE_KNOT_KNOT_H

#include "compute/hilbert/zeta.h"
#include "compute/plane/plane_curve.h"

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
    bool has_offset;
    int32_t twice_offset; // half of it is added to the last exponent of each term
} KnotPoly;

// A cable that goes `strands` times along a knot and `twists` times round it, in Seifert framing.
typedef struct {
    Order strands, twists;
} CablePair;

// Number i, from the unknot outward, of one fewer than Γ has generators. Γ must be plane.
CablePair knot_cable_pair(const Semigroup *semigroup, size_t i);

// In the first of the letters. The product must be a polynomial of that degree, below 2^31.
KnotPoly cyclic_product(CyclicFactors factors, Order degree, const char *letters, Arena *arena);

// These two need no strata. They are in t, and in z.
KnotPoly knot_alexander(const PlaneCurve *curve, Arena *arena);
KnotPoly knot_conway(const PlaneCurve *curve, Arena *arena);

// In a, T and L, from levels that are split by number of generators.
KnotPoly knot_superpolynomial(Zeta zeta, Arena *arena);

// In v and z, and in t.
KnotPoly knot_homfly(KnotPoly superpolynomial, const PlaneCurve *curve, Arena *arena);
KnotPoly knot_jones(KnotPoly superpolynomial, const PlaneCurve *curve, Arena *arena);

#endif
