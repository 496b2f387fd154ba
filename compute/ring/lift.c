#include "compute/ring/lift.h"

#include <assert.h>

// Clears leading terms while there is a row for them. What is taken from the series is also taken
// from the polynomial.
static LiftRow reduce(const Lift *lift, LiftRow row, Order precision, Arena *arena) {
    SeriesSum series = series_sum_make(precision, arena->budget);
    SeriesSum polynomial = series_sum_make(SERIES_EXACT, arena->budget);
    series_sum_add(&series, rational_of(1), 0, row.series);
    series_sum_add(&polynomial, rational_of(1), 0, row.polynomial);
    while (series.value.length && budget_ok(arena->budget)) {
        SeriesTerm leading = series.value.terms[0];
        LiftRow pivot = lift->rows[leading.order];
        if (!pivot.series.length)
            break;
        series_sum_subtract(&polynomial, leading.coefficient, pivot.polynomial);
        series_sum_subtract(&series, leading.coefficient, pivot.series);
    }
    row = (LiftRow){series_copy(series.value, arena), series_copy(polynomial.value, arena)};
    series_sum_clear(&series);
    series_sum_clear(&polynomial);
    return row;
}

// Whether the monomial, with that series, is independent of the earlier ones.
static bool add_monomial(Lift *lift, const Order *exponents, Series series, Arena *arena) {
    Series alone = series_monomial(rational_of(1), (Order)lift->monomials.count, arena);
    LiftRow row = reduce(lift, (LiftRow){series, alone}, lift->precision, arena);
    if (!row.series.length || !budget_ok(arena->budget))
        return false;
    Rational inverse = rational_divide(rational_of(1), row.series.terms[0].coefficient, arena);
    lift->rows[series_order(row.series)] = (LiftRow){series_scale(row.series, inverse, arena),
                                                     series_scale(row.polynomial, inverse, arena)};
    LIST_PUSH(arena, lift->monomials, (LiftTerm){rational_of(1), series_order(series), exponents});
    return true;
}

// Monomials are tried by degree, until their span is closed under the coordinates.
Status lift_init(Lift *lift, const Ring *ring, SeriesList coordinates, Order precision,
                 Arena *arena) {
    *lift = (Lift){.ring = ring, .coordinates = coordinates, .precision = precision};
    if (!ring->tails && curve_is_monomial(coordinates))
        return arena->budget->status;
    lift->rows = ARENA_NEW(arena, LiftRow, (size_t)precision);
    const Order *none = ARENA_NEW(arena, Order, coordinates.count);
    Series one = series_monomial(rational_of(1), 0, arena);
    SeriesList values = {0};
    if (none && add_monomial(lift, none, one, arena))
        LIST_PUSH(arena, values, one);
    for (size_t i = 0; i < values.count; i++)
        for (size_t j = 0; j < coordinates.count && budget_ok(arena->budget); j++) {
            Series value = series_multiply(values.items[i], coordinates.items[j], precision, arena);
            Order *exponents = arena_copy(arena, lift->monomials.items[i].exponents,
                                          coordinates.count, sizeof(Order));
            if (!exponents)
                break;
            exponents[j]++;
            if (add_monomial(lift, exponents, value, arena))
                LIST_PUSH(arena, values, value);
        }
    return arena->budget->status;
}

// Divides by each coordinate in turn while the order stays in Γ, so the cost is the degree.
static LiftTerm factorise(const Lift *lift, SeriesTerm term, Arena *arena) {
    Order *exponents = ARENA_NEW(arena, Order, lift->coordinates.count), rest = term.order;
    for (size_t i = 0; exponents && i < lift->coordinates.count; i++) {
        if (!lift->coordinates.items[i].length)
            continue;
        SeriesTerm factor = lift->coordinates.items[i].terms[0];
        for (; rest >= factor.order &&
               semigroup_contains(&lift->ring->semigroup, rest - factor.order) &&
               budget_spend(arena->budget, 8);
             rest -= factor.order)
            exponents[i]++;
        term.coefficient = rational_multiply(
            term.coefficient, rational_power(factor.coefficient, -exponents[i], arena), arena);
    }
    return (LiftTerm){term.coefficient, term.order, exponents};
}

LiftTerms lift_element(const Lift *lift, Series element, Order precision, Arena *arena) {
    assert(!lift->rows || precision <= lift->precision);
    LiftTerms terms = {0};
    if (!lift->rows) {
        for (size_t i = 0; i < element.length && element.terms[i].order < precision; i++)
            LIST_PUSH(arena, terms, factorise(lift, element.terms[i], arena));
    } else {
        Series negated = reduce(lift, (LiftRow){.series = element}, precision, arena).polynomial;
        for (size_t i = 0; i < negated.length; i++) {
            LiftTerm term = lift->monomials.items[negated.terms[i].order];
            term.coefficient = rational_negate(negated.terms[i].coefficient, arena);
            LIST_PUSH(arena, terms, term);
        }
    }
    return budget_ok(arena->budget) ? terms : (LiftTerms){0};
}
