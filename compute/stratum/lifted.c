#include "compute/stratum/lifted.h"

#include "compute/poly/poly_sum.h"

#include <string.h>

// Keeps the terms by ascending order in t. Like terms, which only a stratum has, are added.
static void add_term(Lifted *lifted, LiftedTerm added, PolySpace *space, Arena *arena) {
    size_t place = lifted->terms.count, bytes = lifted->coordinates * sizeof(Order);
    if (!budget_spend(arena->budget, 4 * place))
        return;
    for (size_t i = 0; space && i < place; i++) {
        LiftedTerm *old = &lifted->terms.items[i];
        if (memcmp(old->term.exponents, added.term.exponents, bytes) == 0) {
            old->factor = poly_add(space, old->factor, rational_of(1), added.factor);
            return;
        }
    }
    LIST_PUSH(arena, lifted->terms, added);
    if (lifted->terms.count == place)
        return;
    for (; place && lifted->terms.items[place - 1].term.weight > added.term.weight; place--)
        lifted->terms.items[place] = lifted->terms.items[place - 1];
    lifted->terms.items[place] = added;
}

Lifted lifted_series(const Lift *lift, Series element, Order precision, Arena *arena) {
    Lifted lifted = {.coordinates = lift->coordinates.count};
    LiftTerms terms = lift_element(lift, element, precision, arena);
    for (size_t i = 0; i < terms.count; i++)
        add_term(&lifted, (LiftedTerm){.term = terms.items[i]}, NULL, arena);
    return lifted;
}

Lifted lifted_normal_form(const Lift *lift, Stratum *stratum, Order order, Order precision) {
    PolySpace *space = stratum_space(stratum);
    Arena *arena = space->arena;
    Lifted lifted = {.coordinates = lift->coordinates.count};
    NormalForm form = stratum_normal_form(stratum, order);
    // The coefficient on g_l is that of t^l.
    for (size_t i = 0; i < form.count && budget_ok(arena->budget); i++) {
        Series power = series_monomial(rational_of(1), form.items[i].order, arena);
        LiftTerms terms =
            lift_element(lift, ring_element(lift->ring, power, precision, arena), precision, arena);
        for (size_t j = 0; j < terms.count; j++) {
            Poly factor = poly_scale(space, form.items[i].coefficient, terms.items[j].coefficient);
            add_term(&lifted, (LiftedTerm){terms.items[j], factor}, space, arena);
        }
    }
    size_t kept = 0;
    for (size_t i = 0; i < lifted.terms.count; i++)
        if (lifted.terms.items[i].factor.length)
            lifted.terms.items[kept++] = lifted.terms.items[i];
    lifted.terms.count = kept;
    return lifted;
}
