// The standard monomials of k[[x,y,...]]/J: those that lead no element of J. They are to such a
// ring what the semigroup is to a branch.
#ifndef PUNCTUAL_COMPUTE_STAIRCASE_STANDARD_H
#define PUNCTUAL_COMPUTE_STAIRCASE_STANDARD_H

#include "compute/staircase/monomial.h"

typedef struct {
    Packing packing;
    Orders leads; // the least monomials that are not standard, ascending
    Order degree; // leads of a greater degree may be missing; packing_max_degree if none is
} StandardMonomials;

static inline bool monomial_is_standard(const StandardMonomials *standard, Order monomial) {
    for (size_t i = 0; i < standard->leads.count; i++)
        if (monomial_divides(standard->packing, standard->leads.items[i], monomial))
            return false;
    return monomial_divides(standard->packing, 0, monomial);
}

#endif
