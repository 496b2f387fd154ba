// The normal forms of monomials that a chart leaves out, each found from that of a divisor.
#ifndef PUNCTUAL_COMPUTE_STRATUM_OUTER_FORMS_H
#define PUNCTUAL_COMPUTE_STRATUM_OUTER_FORMS_H

#include "compute/stratum/expansion.h"

typedef struct {
    Order order;
    Poly *values; // by position
} OuterForm;

// Those found so far, ascending. Starts zeroed.
typedef LIST(OuterForm) OuterForms;

// a_γ_j, for any monomial γ outside the staircase. No substitution may follow.
Poly outer_value(OuterForms *forms, Expansion *expansion, Variable variable);

#endif
