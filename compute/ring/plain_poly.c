#include "compute/ring/plain_poly.h"

#include <assert.h>

enum {
    STEPS_PER_OPERATION = 16
};

Exponents exponents_add(Exponents a, Exponents b) {
    a.t += b.t;
    for (size_t i = 0; i < PLAIN_COORDINATES; i++)
        a.of[i] += b.of[i];
    return a;
}

Exponents exponents_times(Exponents exponents, Order factor) {
    exponents.t *= factor;
    for (size_t i = 0; i < PLAIN_COORDINATES; i++)
        exponents.of[i] = (int32_t)(exponents.of[i] * factor);
    return exponents;
}

Order exponents_degree(Exponents exponents) {
    Order degree = exponents.t;
    for (size_t i = 0; i < PLAIN_COORDINATES; i++)
        degree += exponents.of[i];
    return degree;
}

int compare_coordinates(const Exponents *a, const Exponents *b) {
    // Two at a time, as one number: exponents are not negative.
    for (size_t i = PLAIN_COORDINATES; i > 0; i -= 2) {
        uint64_t left = (uint64_t)a->of[i - 1] << 32 | (uint32_t)a->of[i - 2];
        uint64_t right = (uint64_t)b->of[i - 1] << 32 | (uint32_t)b->of[i - 2];
        if (left != right)
            return left > right ? 1 : -1;
    }
    return 0;
}

Order plain_poly_degree(PlainPoly poly) {
    Order degree = 0;
    for (size_t i = 0; i < poly.length; i++)
        degree = max_int64(degree, exponents_degree(poly.terms[i].exponents));
    return degree;
}

Order plain_poly_lowest_degree(PlainPoly poly) {
    Order degree = plain_poly_degree(poly);
    for (size_t i = 0; i < poly.length; i++)
        degree = min_int64(degree, exponents_degree(poly.terms[i].exponents));
    return degree;
}

bool plain_poly_is_homogeneous(PlainPoly poly) {
    return plain_poly_lowest_degree(poly) == plain_poly_degree(poly);
}

PlainPoly plain_poly_term(Rational coefficient, Exponents exponents, Arena *arena) {
    PlainTerm term = {exponents, coefficient};
    return plain_poly_scale((PlainPoly){&term, coefficient.numerator != 0}, rational_of(1), arena);
}

PlainPoly plain_poly_coordinate(size_t place, Arena *arena) {
    assert(place < PLAIN_COORDINATES);
    Exponents exponents = {0};
    exponents.of[place] = 1;
    return plain_poly_term(rational_of(1), exponents, arena);
}

PlainPoly plain_poly_scale(PlainPoly poly, Rational factor, Arena *arena) {
    assert(factor.numerator != 0);
    PlainTerm *terms = ARENA_RAW(arena, PlainTerm, poly.length);
    for (size_t i = 0; terms && i < poly.length; i++) {
        Rational coefficient = poly.terms[i].coefficient;
        if (!rational_is_one(factor))
            coefficient = rational_multiply(coefficient, factor, arena);
        terms[i] = (PlainTerm){poly.terms[i].exponents, rational_copy(coefficient, arena)};
    }
    return terms && budget_ok(arena->budget) ? (PlainPoly){terms, poly.length} : (PlainPoly){0};
}

PlainPoly plain_poly_of_series(Series series, Arena *arena) {
    PlainTerm *terms = ARENA_RAW(arena, PlainTerm, series.length);
    for (size_t i = 0; terms && i < series.length; i++)
        terms[i] = (PlainTerm){{.t = series.terms[i].order}, series.terms[i].coefficient};
    return (PlainPoly){terms, terms ? series.length : 0};
}

Series plain_poly_series(PlainPoly poly, Arena *arena) {
    SeriesTerm *terms = ARENA_RAW(arena, SeriesTerm, poly.length);
    for (size_t i = 0; terms && i < poly.length; i++) {
        assert(exponents_degree(poly.terms[i].exponents) == poly.terms[i].exponents.t);
        terms[i] = (SeriesTerm){poly.terms[i].exponents.t, poly.terms[i].coefficient};
    }
    return (Series){terms, terms ? poly.length : 0};
}

PlainSum plain_sum_make(Budget *budget) {
    return (PlainSum){.sides = {arena_make(budget), arena_make(budget)}};
}

static Order compare_terms(const PlainTerm *a, const PlainTerm *b) {
    int sign = compare_coordinates(&a->exponents, &b->exponents);
    return sign ? sign : a->exponents.t - b->exponents.t;
}

// Most terms of a sum are only carried over, and small numbers need no call for that.
static inline void copy_term(PlainTerm *copy, const PlainTerm *term, Arena *arena) {
    *copy = *term;
    if (!integer_is_small(term->coefficient.numerator) ||
        !integer_is_small(term->coefficient.denominator))
        copy->coefficient = rational_copy(term->coefficient, arena);
}

// Multiplying by a monomial keeps the order of the terms, so this is a merge.
void plain_sum_add(PlainSum *sum, PlainTerm factor, PlainPoly poly) {
    if (!poly.length)
        return;
    PlainPoly old = sum->value;
    sum->value = (PlainPoly){0};
    Arena *arena = &sum->sides[sum->side ^= 1];
    arena_reset(arena);
    budget_spend(arena->budget, STEPS_PER_OPERATION * poly.length);
    PlainTerm *terms = ARENA_RAW(arena, PlainTerm, old.length + poly.length);
    if (!terms)
        return;
    size_t length = 0, next = 0;
    for (size_t i = 0; i < poly.length; i++) {
        PlainTerm added = {exponents_add(factor.exponents, poly.terms[i].exponents),
                           rational_multiply(factor.coefficient, poly.terms[i].coefficient, arena)};
        Order ahead = 1;
        while (next < old.length && (ahead = compare_terms(&old.terms[next], &added)) < 0)
            copy_term(&terms[length++], &old.terms[next++], arena);
        if (ahead == 0)
            added.coefficient =
                rational_add(added.coefficient, old.terms[next++].coefficient, arena);
        if (added.coefficient.numerator != 0)
            copy_term(&terms[length++], &added, arena);
    }
    while (next < old.length)
        copy_term(&terms[length++], &old.terms[next++], arena);
    if (budget_ok(arena->budget))
        sum->value = (PlainPoly){terms, length};
}

PlainPoly plain_sum_finish(PlainSum *sum, Arena *arena) {
    PlainPoly value = plain_poly_scale(sum->value, rational_of(1), arena);
    arena_clear(&sum->sides[0]);
    arena_clear(&sum->sides[1]);
    return value;
}
