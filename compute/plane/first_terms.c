#include "compute/plane/first_terms.h"

#include <assert.h>

enum {
    GREATEST_TRIED_PRIME = 1000
};

// An r for which |n|/r^power has no small prime more than half that often. It has no large one
// either if that can be, and else *rough is set.
static Integer near_root(Integer n, Order power, bool round_half_up, bool *rough, Arena *arena) {
    Integer root = 1;
    n = integer_multiply(n, integer_sign(n), arena);
    for (int64_t prime = 2; prime < GREATEST_TRIED_PRIME && n != 1; prime++) {
        Order count = integer_remove_factor(&n, prime, arena);
        root = integer_multiply(
            root, integer_power(prime, (count + (power - !round_half_up) / 2) / power, arena),
            arena);
    }
    if (integer_take_root(&n, power, arena))
        return integer_multiply(root, n, arena);
    *rough = true;
    return root;
}

// A positive r for which leading·r^n is small.
static Rational tidy_scale(Rational leading, Order n, bool *rough, Arena *arena) {
    return (Rational){near_root(leading.denominator, n, true, rough, arena),
                      near_root(leading.numerator, n, false, rough, arena)};
}

// t over the parameter that the substitutions Y = ξ^u·T^p·(1 + Y') lead to.
static Rational monic_scale(const Polygons *polygons, Arena *arena) {
    Rational scale = rational_of(1);
    for (size_t i = 1; i < polygons->edges.count; i++) {
        const NewtonEdge *edge = &polygons->edges.items[i], *before = edge - 1;
        scale = rational_multiply(rational_power(scale, edge->u, arena),
                                  rational_power(before->root, -before->u * edge->v, arena), arena);
    }
    return scale;
}

// Large primes cannot be found, so which of them stay in λ depends on the parameter that is tidied.
// Published answers tidy the monic one; that holds wherever their coefficients can be written down.
static Rational choose_scale(const Polygons *polygons, Rational leading, Arena *arena) {
    Order n = polygons->multiplicity;
    bool rough = false;
    Rational plain = tidy_scale(leading, n, &rough, arena);
    if (!rough)
        return plain;
    Rational monic = monic_scale(polygons, arena);
    leading = rational_multiply(leading, rational_power(monic, n, arena), arena);
    monic = rational_multiply(monic, tidy_scale(leading, n, &rough, arena), arena);
    int64_t bits = max_int64(integer_bits(monic.numerator), integer_bits(monic.denominator)) - 1;
    return bits * polygons->offset / 2 > NUMBER_MAX_BITS ? plain : monic;
}

FirstTerms first_terms(const Polygons *polygons, Arena *arena) {
    FirstTerms first = {.leading = {1, 1}, .factor = {1, 1}};
    LIST(SeriesTerm) terms = {0};
    Order multiplicity = 1, offset = 0;
    for (size_t i = 0; i < polygons->edges.count && budget_ok(arena->budget); i++) {
        const NewtonEdge *edge = &polygons->edges.items[i];
        Rational scale = rational_power(edge->root, edge->v, arena);
        for (size_t j = 0; edge->q > 1 && j < terms.count; j++) {
            SeriesTerm *term = &terms.items[j];
            term->coefficient = rational_multiply(term->coefficient,
                                                  rational_power(scale, term->order, arena), arena);
            term->order *= edge->q;
        }
        first.leading =
            rational_multiply(first.leading, rational_power(scale, multiplicity, arena), arena);
        first.factor = rational_multiply(first.factor, rational_power(scale, offset, arena), arena);
        multiplicity *= edge->q;
        offset = offset * edge->q + edge->p;
        Rational coefficient =
            rational_multiply(first.factor, rational_power(edge->root, edge->u, arena), arena);
        LIST_PUSH(arena, terms, (SeriesTerm){offset, coefficient});
    }
    assert(!budget_ok(arena->budget) ||
           (multiplicity == polygons->multiplicity && offset == polygons->offset));
    first.start = (Series){terms.items, terms.count};
    first.scale = choose_scale(polygons, first.leading, arena);
    // The sign makes λ positive if n is odd, and else y's first term of odd order.
    int sign = integer_sign(first.leading.numerator);
    for (size_t i = terms.count; multiplicity % 2 == 0 && i-- > 0;)
        if (terms.items[i].order % 2)
            sign = integer_sign(terms.items[i].coefficient.numerator);
    if (sign != integer_sign(first.scale.numerator))
        first.scale = rational_negate(first.scale, arena);
    return first;
}
