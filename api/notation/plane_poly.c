#include "api/notation/plane_poly.h"

#include "api/notation/term.h"

#include <stdlib.h>

static void write_monomial(Writer *writer, bool first, Rational coefficient, Exponents exponents,
                           const char *letters) {
    char rooms[3][POWER_ROOM];
    if (writer->symbols.count) {
        PowerText monomial =
            power_text_of_monomial(rooms[0], writer->dialect, writer->symbols, exponents.of);
        write_term(writer, first, (Term){coefficient, &monomial, 1});
        return;
    }
    PowerText factors[] = {
        power_text_of_symbol(rooms[0], writer->dialect, 't', exponents.t),
        power_text_of_coordinate(rooms[1], writer->dialect, letters, 0, 2, exponents.of[0]),
        power_text_of_coordinate(rooms[2], writer->dialect, letters, 1, 2, exponents.of[1])};
    write_term(writer, first, (Term){coefficient, factors, 3});
}

void write_plane_poly(Writer *writer, PlanePoly poly, const char *letters) {
    open_sum(writer, poly.count);
    for (size_t i = 0; i < poly.count && budget_spend(writer->out->budget, 32); i++)
        write_monomial(writer, i == 0, rational_of(poly.items[i].coefficient),
                       plane_term_exponents(poly.items[i]), letters);
    close_sum(writer, poly.count);
}

void write_plain_poly(Writer *writer, PlainPoly poly, const char *letters) {
    open_sum(writer, poly.length);
    for (size_t i = 0; i < poly.length && budget_spend(writer->out->budget, 48); i++)
        write_monomial(writer, i == 0, poly.terms[i].coefficient, poly.terms[i].exponents, letters);
    close_sum(writer, poly.length);
}

static int compare_monomials(const void *left, const void *right) {
    const Exponents *a = &((const PlainTerm *)left)->exponents,
                    *b = &((const PlainTerm *)right)->exponents;
    Order difference = exponents_degree(*a) - exponents_degree(*b);
    return difference ? (difference > 0) - (difference < 0) : compare_coordinates(a, b);
}

void write_lowest_terms(Writer *writer, PlainPoly poly, size_t count) {
    PlainTerm *terms = arena_copy(writer->arena, poly.terms, poly.length, sizeof *terms);
    if (!budget_spend(writer->arena->budget, 256 * poly.length))
        return;
    if (poly.length)
        qsort(terms, poly.length, sizeof *terms, compare_monomials);
    write_plain_poly(writer, (PlainPoly){terms, count}, NULL);
}

void write_hidden(Writer *writer, Monomials hidden, const char *letters) {
    for (size_t i = 0; i < hidden.count && budget_spend(writer->out->budget, 48); i++) {
        buffer_text(writer->out, writer->dialect->spaced ? " + O(" : "+O(");
        write_monomial(writer, true, rational_of(1), hidden.items[i], letters);
        buffer_text(writer->out, ")");
    }
}

void write_equation(Writer *writer, const Curve *curve) {
    write_plane_poly(writer, curve->equation, curve->letters);
    write_hidden(writer, curve->hidden, curve->letters);
}
