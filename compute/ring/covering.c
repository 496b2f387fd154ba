// By Lüroth's theorem the coordinates are polynomials in one polynomial h with h(0) = 0, and are
// one-to-one as functions of h. So the branch is covered ord h times. For each possible degree
// there is one monic candidate for h: the polynomial part of a root of any coordinate. This
// decides exactly, where closing the ring would have to run on to order (d - 1)(d - 2).
#include "compute/ring/covering.h"

// The terms of positive order in (f / its leading coefficient)^(degree / deg f), expanded at
// t = ∞. With u = 1/t and q = p^(1/n):  k·q_k = Σ (i/n - (k - i))·p_i·q_(k-i).
static Series approximate_root(Series f, Order degree, Arena *arena) {
    Order n = series_degree(f) / degree;
    Rational leading = f.terms[f.length - 1].coefficient;
    Rational *root = ARENA_RAW(arena, Rational, (size_t)degree);
    if (!root)
        return (Series){0};
    root[0] = rational_of(1);
    for (Order k = 1; k < degree && budget_spend(arena->budget, f.length); k++) {
        Rational sum = rational_of(0);
        for (size_t term = f.length - 1; term-- > 0;) {
            Order i = series_degree(f) - f.terms[term].order;
            if (i > k)
                break;
            Rational product = rational_multiply(f.terms[term].coefficient, root[k - i], arena);
            Rational weight = rational_make(i - n * (k - i), n * k, arena);
            sum = rational_add(sum, rational_multiply(weight, product, arena), arena);
        }
        root[k] = rational_divide(sum, leading, arena);
    }
    LIST(SeriesTerm) terms = {0};
    for (Order k = degree - 1; k >= 0 && budget_ok(arena->budget); k--)
        if (root[k].numerator != 0)
            LIST_PUSH(arena, terms, (SeriesTerm){degree - k, root[k]});
    return (Series){terms.items, terms.count};
}

static bool is_polynomial_in(Series f, Series h, Arena *arena) {
    SeriesSum rest = series_sum_make(SERIES_EXACT, arena->budget);
    series_sum_add(&rest, rational_of(1), 0, f);
    Series power = h;
    while (rest.value.length && power.length && series_degree(power) <= series_degree(f) &&
           series_order(power) <= series_order(rest.value)) {
        Rational coefficient = series_coefficient(rest.value, series_order(power));
        series_sum_subtract(&rest, rational_divide(coefficient, power.terms[0].coefficient, arena),
                            power);
        if (rest.value.length && series_order(rest.value) % series_order(h))
            break;
        power = series_multiply(power, h, SERIES_EXACT, arena);
    }
    bool exhausted = rest.value.length == 0;
    series_sum_clear(&rest);
    return exhausted;
}

bool covers_branch_repeatedly(SeriesList coordinates, Budget *budget) {
    Order exponents = 0, degrees = 0;
    Series lowest = {0};
    for (size_t i = 0; i < coordinates.count; i++) {
        Series f = coordinates.items[i];
        if (!f.length)
            continue;
        for (size_t j = 0; j < f.length; j++)
            exponents = gcd_int64(exponents, f.terms[j].order);
        degrees = gcd_int64(degrees, series_degree(f));
        if (!lowest.length || series_degree(f) < series_degree(lowest))
            lowest = f;
    }
    bool repeated = exponents != 1;
    Arena scratch = arena_make(budget);
    for (Order degree = 2; !repeated && degree <= degrees && budget_spend(budget, 1); degree++) {
        if (degrees % degree)
            continue;
        arena_reset(&scratch);
        Series h = approximate_root(lowest, degree, &scratch);
        repeated = h.length && series_order(h) > 1;
        for (size_t i = 0; repeated && i < coordinates.count; i++)
            repeated = is_polynomial_in(coordinates.items[i], h, &scratch);
    }
    arena_clear(&scratch);
    return repeated && budget_ok(budget);
}
