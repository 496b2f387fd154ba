// The generators of an ideal, or of a whole stratum, as polynomials in the ring's coordinates.
#ifndef PUNCTUAL_COMPUTE_STRATUM_LIFTED_H
#define PUNCTUAL_COMPUTE_STRATUM_LIFTED_H

#include "compute/ring/determinacy.h"
#include "compute/ring/lift.h"
#include "compute/stratum/stratum.h"

typedef struct {
    LiftTerm term;
    Poly factor; // in the stratum's parameters, if there is a stratum
} LiftedTerm;

typedef struct {
    size_t coordinates;
    LIST(LiftedTerm) terms;
} Lifted;

// The ideal holds all of the ring from its conductor on, so f_γ cut there, or just past γ, is still
// in it. And any elements of an ideal with the orders that generate S generate that ideal.
static inline Order lifted_cut(const OrderSet *set, Order order) {
    return max_int64(set->conductor, order + 1);
}

// The highest such cut.
static inline Order lifted_precision(const OrderSet *set) {
    return nakayama_precision(set->conductor, set->generators);
}

Lifted lifted_series(const Lift *lift, Series element, Order precision, Arena *arena);
Lifted lifted_normal_form(const Lift *lift, Stratum *stratum, Order order, Order precision);

#endif
