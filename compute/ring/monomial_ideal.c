#include "compute/ring/monomial_ideal.h"

#include <stdlib.h>

static int compare_monomials(const void *left, const void *right) {
    const Exponents *a = left, *b = right;
    return a->t != b->t ? (a->t > b->t) - (a->t < b->t) : compare_coordinates(a, b);
}

static bool divides(const Exponents *divisor, const Exponents *multiple) {
    for (size_t i = 0; i < PLAIN_COORDINATES; i++)
        if (divisor->of[i] > multiple->of[i])
            return false;
    return divisor->t <= multiple->t;
}

bool monomials_divide(Monomials monomials, Exponents multiple) {
    for (size_t i = monomials.count; i-- > 0;)
        if (divides(&monomials.items[i], &multiple))
            return true;
    return false;
}

// Sorts them in place, and drops each that another divides.
static Monomials minimal(Monomials all, Budget *budget) {
    Monomials kept = {all.items, 0, all.capacity};
    if (!all.items || !budget_spend(budget, 16 * all.count))
        return kept;
    qsort(all.items, all.count, sizeof *all.items, compare_monomials);
    for (size_t i = 0; i < all.count && budget_spend(budget, 1 + kept.count / 8); i++)
        if (!monomials_divide(kept, all.items[i]))
            kept.items[kept.count++] = all.items[i];
    return kept;
}

static Exponents capped(Exponents monomial) {
    monomial.t = min_int64(monomial.t, MONOMIAL_MAX_EXPONENT);
    for (size_t i = 0; i < PLAIN_COORDINATES; i++)
        monomial.of[i] = (int32_t)min_int64(monomial.of[i], MONOMIAL_MAX_EXPONENT);
    return monomial;
}

Monomials monomials_of(PlainPoly poly, Arena *arena) {
    Monomials all = {0};
    for (size_t i = 0; i < poly.length; i++)
        if (!i || !divides(&poly.terms[i - 1].exponents, &poly.terms[i].exponents))
            LIST_PUSH(arena, all, capped(poly.terms[i].exponents));
    return minimal(all, arena->budget);
}

Monomials monomials_sum(Monomials a, Monomials b, Arena *arena) {
    if (!a.count || !b.count)
        return a.count ? a : b;
    Monomials all = {0};
    for (size_t i = 0; i < a.count + b.count; i++)
        LIST_PUSH(arena, all, i < a.count ? a.items[i] : b.items[i - a.count]);
    return minimal(all, arena->budget);
}

Monomials monomials_product(Monomials a, Monomials b, Arena *arena) {
    Monomials all = {0};
    for (size_t i = 0; i < a.count * b.count && budget_spend(arena->budget, 4); i++)
        LIST_PUSH(arena, all, capped(exponents_add(a.items[i / b.count], b.items[i % b.count])));
    return minimal(all, arena->budget);
}

Monomials monomials_derivative(Monomials monomials, size_t coordinate, Arena *arena) {
    Monomials lowered = {0};
    for (size_t i = 0; i < monomials.count; i++) {
        Exponents monomial = monomials.items[i];
        monomial.of[coordinate] -= monomial.of[coordinate] > 0;
        LIST_PUSH(arena, lowered, monomial);
    }
    return minimal(lowered, arena->budget);
}
