#include "api/polynomials/curve.h"

#include "api/parse/pasted.h"

size_t singularity_place(const Singularity *ring, uint32_t letter) {
    for (size_t place = 0; place < ring->variable_count; place++)
        if (ring->letters[place] == letter)
            return place;
    return NOT_FOUND;
}

size_t coordinate_named(uint32_t letter) {
    if (letter % INDEX_UNIT == 'x' && letter / INDEX_UNIT >= 2)
        return letter / INDEX_UNIT - 2;
    return letter >= 'x' && letter <= 'z' ? letter - 'x' : letter == 'w' ? 3 : NOT_FOUND;
}

size_t coordinate_of_letter(const Curve *curve, const Token *letter) {
    if (letter->kind != TOKEN_LETTER)
        return letter->character;
    if (curve->singularity)
        return singularity_place(curve->singularity, letter->character);
    for (size_t own = 0; own < COUNT_OF(curve->own_letters); own++)
        if (letter->character == curve->own_letters[own] ||
            letter->character == (uint32_t)curve->letters[own])
            return own;
    size_t place = coordinate_named(letter->character);
    return letter->character != curve->letter && place < coordinate_count(curve) ? place
                                                                                 : NOT_FOUND;
}

// Lowering one exponent keeps the terms in order.
static PlainPoly derivative(PlainPoly poly, size_t place, Arena *arena) {
    LIST(PlainTerm) terms = {0};
    for (size_t i = 0; i < poly.length && budget_spend(arena->budget, 16); i++) {
        PlainTerm term = poly.terms[i];
        Order exponent = term.exponents.of[place]--;
        term.coefficient = rational_multiply(term.coefficient, rational_of(exponent), arena);
        if (exponent)
            LIST_PUSH(arena, terms, term);
    }
    return budget_ok(arena->budget) ? (PlainPoly){terms.items, terms.count} : (PlainPoly){0};
}

PlainPoly value_of_letter(const Curve *curve, const Token *letter, Arena *arena) {
    size_t place = coordinate_of_letter(curve, letter);
    if (place == NOT_FOUND)
        return plain_poly_term(rational_of(1), (Exponents){.t = 1}, arena);
    if (!curve->by_equation && !curve->singularity)
        return plain_poly_of_series(curve->coordinates.items[place], arena);
    size_t count = coordinate_count(curve);
    if (place < count)
        return plain_poly_coordinate(place, arena);
    return curve->singularity
               ? derivative(curve->singularity->equations.items[0], place - count, arena)
               : plane_poly_derivative(curve->equation, place - count, arena);
}

void add_coordinate(Curve *curve, PlainPoly in_t, Context *context) {
    Series series = plain_poly_series(in_t, context->arena);
    if (series.length && series_order(series) == 0) {
        series = series_tail(series);
        context_note(context, NOTE_CONSTANTS_DROPPED);
    }
    LIST_PUSH(context->arena, curve->coordinates, series);
}

bool within_degree(Order degree, Context *context) {
    return degree <= EXPRESSION_MAX_DEGREE ||
           context_reject(context, PROBLEM_LIMIT_EXCEEDED,
                          "As a parametrisation, this curve passes the limit of degree 1000000. "
                          "Give smaller exponents.");
}

bool curve_has_letter(const Curve *curve, uint32_t letter) {
    if (curve->singularity)
        return singularity_place(curve->singularity, letter) != NOT_FOUND;
    return letter == curve->letter || letter == curve->own_letters[0] ||
           letter == curve->own_letters[1];
}

Order least_precision(const Curve *curve) {
    Order least = SERIES_EXACT;
    for (size_t i = 0; i < curve->precisions.count; i++)
        least = min_int64(least, curve->precisions.items[i]);
    return least;
}
