// f_γ = g_γ + Σ a_γ_j·g_j, multiplied out into powers of t.
#ifndef PUNCTUAL_COMPUTE_RING_NORMAL_FORM_H
#define PUNCTUAL_COMPUTE_RING_NORMAL_FORM_H

#include "compute/ring/ring.h"

// coefficient·a_γ_position·t^power, where a_γ_γ stands for 1.
typedef struct {
    Order power, position;
    Rational coefficient;
} BasisTerm;

typedef LIST(BasisTerm) BasisTerms;

// By ascending power, then position. `complement` ascends, and holds all of G above the order.
BasisTerms normal_form_terms(const Ring *ring, Orders complement, Order order, Arena *arena);

#endif
