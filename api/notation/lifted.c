#include "api/notation/lifted.h"

#include "api/notation/poly_terms.h"
#include "compute/poly/poly_sum.h"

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

static PowerText monomial_text(Writer *writer, const char *letters, const Order *exponents,
                               size_t count, char *room) {
    PowerText text = {.bytes = room};
    for (size_t i = 0; i < count; i++) {
        PowerText power = power_text_of_coordinate(room + text.length, writer->dialect, letters, i,
                                                   count, exponents[i]);
        text.length += power.length;
        text.powers += power.powers;
    }
    return text;
}

void write_lifted(Writer *writer, Stratum *stratum, Lifted lifted, const char *letters) {
    char *room = arena_zeroed(writer->arena, lifted.coordinates + 1, POWER_ROOM);
    open_sum(writer, lifted.terms.count);
    for (size_t i = 0; room && i < lifted.terms.count &&
                       budget_spend(writer->out->budget, 16 * lifted.coordinates);
         i++) {
        LiftedTerm term = lifted.terms.items[i];
        PowerText monomial =
            monomial_text(writer, letters, term.term.exponents, lifted.coordinates, room);
        if (!stratum) {
            write_term(writer, i == 0, (Term){term.term.coefficient, &monomial, 1});
        } else if (term.factor.length == 1) {
            write_poly_terms(writer, stratum, term.factor, i == 0, &monomial);
        } else {
            open_sum_times(writer, i == 0);
            open_sum(writer, term.factor.length);
            write_poly_terms(writer, stratum, term.factor, true, NULL);
            close_sum(writer, term.factor.length);
            close_sum_times(writer, monomial);
        }
    }
    close_sum(writer, lifted.terms.count);
}
