// Sparse polynomials in t over Q, which also stand for power series cut off at some order.
#ifndef PUNCTUAL_COMPUTE_RING_SERIES_H
#define PUNCTUAL_COMPUTE_RING_SERIES_H

#include "compute/base/int_list.h"
#include "compute/base/number.h"

#define SERIES_EXACT INT64_MAX

typedef struct {
    Order order;
    Rational coefficient;
} SeriesTerm;

// Immutable; terms ascend and none is 0.
typedef struct {
    const SeriesTerm *terms;
    size_t length;
} Series;

typedef LIST(Series) SeriesList;

// A running sum. Each addition rewrites it into the other arena, so no garbage builds up.
typedef struct {
    Series value; // valid until the addition after next
    Order precision;
    Arena sides[2];
    int side;
} SeriesSum;

// These two need a series that is not 0.
static inline Order series_order(Series series) {
    return series.terms[0].order;
}

static inline Order series_degree(Series series) {
    return series.terms[series.length - 1].order;
}

// All but the first term.
static inline Series series_tail(Series series) {
    return series.length ? (Series){series.terms + 1, series.length - 1} : series;
}

Rational series_coefficient(Series series, Order order);
Series series_monomial(Rational coefficient, Order order, Arena *arena);
Series series_scale(Series series, Rational factor, Arena *arena);
// series(factor·t^power)
Series series_substitute(Series series, Rational factor, Order power, Arena *arena);
Series series_copy(Series series, Arena *arena);
Series series_multiply(Series a, Series b, Order precision, Arena *arena);

// Terms of order `precision` and above are dropped.
SeriesSum series_sum_make(Order precision, Budget *budget);
void series_sum_clear(SeriesSum *sum);
// sum += factor · t^shift · series
void series_sum_add(SeriesSum *sum, Rational factor, Order shift, Series series);
void series_sum_add_product(SeriesSum *sum, Series a, Series b);
// sum -= factor · series
void series_sum_subtract(SeriesSum *sum, Rational factor, Series series);

#endif
