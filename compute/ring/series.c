#include "compute/ring/series.h"

#include <assert.h>

enum {
    STEPS_PER_OPERATION = 16,
    LONG_SERIES = 12
};

Rational series_coefficient(Series series, Order order) {
    size_t low = 0, high = series.length;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (series.terms[middle].order == order)
            return series.terms[middle].coefficient;
        if (series.terms[middle].order < order)
            low = middle + 1;
        else
            high = middle;
    }
    return rational_of(0);
}

Series series_monomial(Rational coefficient, Order order, Arena *arena) {
    SeriesTerm term = {order, coefficient};
    return series_copy((Series){&term, coefficient.numerator != 0}, arena);
}

Series series_scale(Series series, Rational factor, Arena *arena) {
    SeriesTerm *terms = ARENA_RAW(arena, SeriesTerm, series.length);
    if (!terms || factor.numerator == 0)
        return (Series){0};
    for (size_t i = 0; i < series.length; i++) {
        Rational coefficient = series.terms[i].coefficient;
        if (!rational_is_one(factor))
            coefficient = rational_multiply(coefficient, factor, arena);
        terms[i] = (SeriesTerm){series.terms[i].order, rational_copy(coefficient, arena)};
    }
    return budget_ok(arena->budget) ? (Series){terms, series.length} : (Series){0};
}

Series series_substitute(Series series, Rational factor, Order power, Arena *arena) {
    SeriesTerm *terms = ARENA_RAW(arena, SeriesTerm, series.length);
    for (size_t i = 0; terms && i < series.length; i++) {
        SeriesTerm term = series.terms[i];
        Rational scaled =
            rational_multiply(term.coefficient, rational_power(factor, term.order, arena), arena);
        terms[i] = (SeriesTerm){term.order * power, rational_copy(scaled, arena)};
    }
    return budget_ok(arena->budget) ? (Series){terms, series.length} : (Series){0};
}

Series series_copy(Series series, Arena *arena) {
    return series_scale(series, rational_of(1), arena);
}

Series series_multiply(Series a, Series b, Order precision, Arena *arena) {
    SeriesSum sum = series_sum_make(precision, arena->budget);
    series_sum_add_product(&sum, a, b);
    Series product = series_copy(sum.value, arena);
    series_sum_clear(&sum);
    return product;
}

SeriesSum series_sum_make(Order precision, Budget *budget) {
    return (SeriesSum){.precision = precision, .sides = {arena_make(budget), arena_make(budget)}};
}

void series_sum_clear(SeriesSum *sum) {
    arena_clear(&sum->sides[0]);
    arena_clear(&sum->sides[1]);
    sum->value = (Series){0};
}

static void merge(SeriesSum *sum, Rational factor, bool negate, Order shift, Series series) {
    while (series.length && series_degree(series) + shift >= sum->precision)
        series.length--;
    if (!series.length || factor.numerator == 0)
        return;
    Series old = sum->value;
    sum->side ^= 1;
    sum->value = (Series){0};
    Arena *arena = &sum->sides[sum->side];
    arena_reset(arena);
    if (negate)
        factor = rational_negate(factor, arena);
    budget_spend(arena->budget, STEPS_PER_OPERATION * series.length);
    SeriesTerm *terms = ARENA_RAW(arena, SeriesTerm, old.length + series.length);
    if (!terms)
        return;
    size_t length = 0, i = 0, j = 0;
    while (i < old.length || j < series.length) {
        Order kept = i < old.length ? old.terms[i].order : INT64_MAX;
        Order added = j < series.length ? series.terms[j].order + shift : INT64_MAX;
        Rational coefficient;
        if (kept < added) {
            coefficient = old.terms[i++].coefficient;
        } else {
            coefficient = rational_multiply(factor, series.terms[j++].coefficient, arena);
            if (kept == added)
                coefficient = rational_add(coefficient, old.terms[i++].coefficient, arena);
        }
        assert(!length || terms[length - 1].order < min_int64(kept, added));
        if (coefficient.numerator != 0)
            terms[length++] =
                (SeriesTerm){min_int64(kept, added), rational_copy(coefficient, arena)};
    }
    if (budget_ok(arena->budget))
        sum->value = (Series){terms, length};
}

void series_sum_add(SeriesSum *sum, Rational factor, Order shift, Series series) {
    merge(sum, factor, false, shift, series);
}

void series_sum_subtract(SeriesSum *sum, Rational factor, Series series) {
    merge(sum, factor, true, 0, series);
}

// The coefficients times their least common denominator, by order from the first.
static Integer *numerators_of(Series series, size_t count, Integer *denominator, Arena *arena) {
    while (series_degree(series) - series_order(series) >= (Order)count)
        series.length--;
    *denominator = 1;
    for (size_t i = 0; i < series.length; i++)
        *denominator = integer_lcm(*denominator, series.terms[i].coefficient.denominator, arena);
    Integer *numerators = ARENA_NEW(arena, Integer, count);
    for (size_t i = 0; numerators && i < series.length; i++) {
        Rational coefficient = series.terms[i].coefficient;
        numerators[series.terms[i].order - series_order(series)] = integer_multiply(
            coefficient.numerator,
            integer_divide_exactly(*denominator, coefficient.denominator, arena), arena);
    }
    return numerators;
}

// The first `count` orders of a·b. In integers, each costs one gcd rather than one for each
// product.
static Series dense_product(Series a, Series b, size_t count, Arena *arena) {
    Integer a_denominator, b_denominator;
    const Integer *left = numerators_of(a, count, &a_denominator, arena),
                  *right = numerators_of(b, count, &b_denominator, arena);
    Integer denominator = integer_multiply(a_denominator, b_denominator, arena);
    LIST(SeriesTerm) terms = {0};
    for (size_t k = 0; left && right && k < count && budget_ok(arena->budget); k++) {
        Integer sum = integer_convolve(left, right, k, arena);
        if (sum)
            LIST_PUSH(arena, terms,
                      (SeriesTerm){series_order(a) + series_order(b) + (Order)k,
                                   rational_make(sum, denominator, arena)});
    }
    return (Series){terms.items, terms.count};
}

void series_sum_add_product(SeriesSum *sum, Series a, Series b) {
    Series shorter = a.length < b.length ? a : b, longer = a.length < b.length ? b : a;
    Order count = shorter.length < LONG_SERIES
                      ? 0
                      : min_int64(sum->precision, series_degree(a) + series_degree(b) + 1) -
                            series_order(a) - series_order(b);
    if (count > 0 && (size_t)count <= 4 * (a.length + b.length)) {
        Arena scratch = arena_make(sum->sides[0].budget);
        series_sum_add(sum, rational_of(1), 0, dense_product(a, b, (size_t)count, &scratch));
        arena_clear(&scratch);
        return;
    }
    for (size_t i = 0; i < shorter.length && budget_spend(sum->sides[0].budget, longer.length); i++)
        series_sum_add(sum, shorter.terms[i].coefficient, shorter.terms[i].order, longer);
}
