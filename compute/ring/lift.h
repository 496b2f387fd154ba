// Writes elements of a ring as polynomials in its coordinates, modulo a power of t.
#ifndef PUNCTUAL_COMPUTE_RING_LIFT_H
#define PUNCTUAL_COMPUTE_RING_LIFT_H

#include "compute/ring/ring.h"

// coefficient·monomial
typedef struct {
    Rational coefficient;
    Order weight;           // the monomial's order in t
    const Order *exponents; // by coordinate
} LiftTerm;

typedef LIST(LiftTerm) LiftTerms;

typedef struct {
    Series series;     // with leading coefficient 1
    Series polynomial; // a term's order is the index of its monomial
} LiftRow;

// Immutable once made, so threads may share it.
typedef struct {
    const Ring *ring;
    SeriesList coordinates;
    Order precision;
    LiftTerms monomials;
    LiftRow *rows; // by order; NULL for monomial coordinates, which need no table
} Lift;

// The coordinates are the true ones modulo t^precision.
Status lift_init(Lift *lift, const Ring *ring, SeriesList coordinates, Order precision,
                 Arena *arena);

// An element of the ring modulo t^precision, which is at most the lift's.
LiftTerms lift_element(const Lift *lift, Series element, Order precision, Arena *arena);

#endif
