#include "api/notation/lifted.h"

#include "api/notation/poly_terms.h"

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
    char *room = arena_zeroed(writer->arena, lifted.coordinates + 1, COORDINATE_ROOM);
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
