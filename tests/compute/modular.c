#include "tests/compute/modular.h"

#include "tests/compute/fixture.h"

static int64_t power_modulo(int64_t base, int64_t exponent, int64_t prime) {
    int64_t power = 1;
    for (; exponent; exponent /= 2, base = base * base % prime)
        if (exponent % 2)
            power = power * base % prime;
    return power;
}

static int64_t integer_modulo(Integer n, int64_t prime) {
    IntegerView view;
    return (int64_t)mpz_fdiv_ui(integer_view(&view, n), (unsigned long)prime);
}

int64_t rational_modulo(Rational number, int64_t prime) {
    int64_t numerator = integer_modulo(number.numerator, prime);
    if (number.denominator == 1)
        return numerator;
    int64_t denominator = integer_modulo(number.denominator, prime);
    assert_int_not_equal(denominator, 0);
    return numerator * power_modulo(denominator, prime - 2, prime) % prime;
}

int64_t poly_modulo(const PolySpace *space, Poly poly, const int64_t *point, int64_t prime) {
    int64_t sum = 0;
    for (size_t term = 0; term < poly.length; term++) {
        int64_t product = integer_modulo(poly.coefficients[term], prime);
        for (size_t i = 0; i < space->weights.count; i++)
            for (Order left = field_value(space->fields[i], poly_monomial(space, poly, term));
                 left > 0; left--)
                product = product * point[i] % prime;
        sum += product;
    }
    return rational_modulo((Rational){sum, poly.denominator}, prime);
}

int64_t class_at(Class class, int64_t prime) {
    assert_true(class.known);
    int64_t value = 0;
    for (Order power = class_degree(class); power >= 0; power--)
        value = value * prime + class_coefficient(class, power);
    return value;
}

int64_t count_zeros(const PolySpace *space, Polys equations, Order dimension, int64_t prime) {
    LIST(size_t) used = {0};
    for (size_t variable = 0; variable < space->weights.count; variable++) {
        Order degree = 0;
        for (size_t i = 0; i < equations.count; i++)
            degree += poly_degree_in(space, equations.items[i], variable);
        if (degree)
            LIST_PUSH(test_arena, used, variable);
    }
    int64_t *point = ARENA_NEW(test_arena, int64_t, space->weights.count), zeros = 0;
    size_t digit;
    do {
        size_t i = 0;
        while (i < equations.count && poly_modulo(space, equations.items[i], point, prime) == 0)
            i++;
        zeros += i == equations.count;
        for (digit = 0; digit < used.count && ++point[used.items[digit]] == prime; digit++)
            point[used.items[digit]] = 0;
    } while (digit < used.count);
    for (Order unused = dimension - (Order)used.count; unused > 0; unused--)
        zeros *= prime;
    return zeros;
}

Echelon echelon_make(Order precision) {
    return (Echelon){precision, ARENA_NEW(test_arena, int64_t *, (size_t)precision)};
}

int64_t *dense_series(Series series, Order precision) {
    int64_t *dense = ARENA_NEW(test_arena, int64_t, (size_t)precision);
    for (size_t i = 0; i < series.length && series.terms[i].order < precision; i++)
        dense[series.terms[i].order] = rational_modulo(series.terms[i].coefficient, LARGE_PRIME);
    return dense;
}

int64_t *dense_product(const int64_t *dense, Series factor, Order precision) {
    int64_t *product = ARENA_NEW(test_arena, int64_t, (size_t)precision);
    for (size_t i = 0; i < factor.length; i++) {
        int64_t scale = rational_modulo(factor.terms[i].coefficient, LARGE_PRIME);
        for (Order shift = factor.terms[i].order, order = shift; order < precision; order++)
            product[order] = (product[order] + scale * dense[order - shift]) % LARGE_PRIME;
    }
    return product;
}

// Returns the order of what the rows cannot cancel, or the precision.
static Order reduce(Echelon echelon, const int64_t *dense, int64_t **rest) {
    int64_t *left = *rest = arena_copy(test_arena, dense, (size_t)echelon.precision, sizeof *dense);
    Order order = 0;
    for (; order < echelon.precision && (!left[order] || echelon.rows[order]); order++) {
        int64_t scale = left[order] ? LARGE_PRIME - left[order] : 0;
        for (Order i = order; scale && i < echelon.precision; i++)
            left[i] = (left[i] + scale * echelon.rows[order][i]) % LARGE_PRIME;
    }
    return order;
}

bool echelon_contains(Echelon echelon, const int64_t *dense) {
    int64_t *rest;
    return reduce(echelon, dense, &rest) == echelon.precision;
}

void echelon_add_multiples(Echelon echelon, const int64_t *dense, SeriesList coordinates) {
    LIST(const int64_t *) pending = {0};
    LIST_PUSH(test_arena, pending, dense);
    while (pending.count) {
        int64_t *row;
        Order order = reduce(echelon, pending.items[--pending.count], &row);
        if (order == echelon.precision)
            continue;
        int64_t inverse = power_modulo(row[order], LARGE_PRIME - 2, LARGE_PRIME);
        for (Order i = order; i < echelon.precision; i++)
            row[i] = row[i] * inverse % LARGE_PRIME;
        echelon.rows[order] = row;
        for (size_t i = 0; i < coordinates.count; i++)
            LIST_PUSH(test_arena, pending,
                      dense_product(row, coordinates.items[i], echelon.precision));
    }
}

Echelon echelon_of_ideal(SeriesList generators, SeriesList coordinates, Order precision) {
    Echelon echelon = echelon_make(precision);
    for (size_t i = 0; i < generators.count; i++)
        echelon_add_multiples(echelon, dense_series(generators.items[i], precision), coordinates);
    return echelon;
}

Echelon echelon_of_ring(SeriesList coordinates, Order precision) {
    Series one = series_monomial(rational_of(1), 0, test_arena);
    return echelon_of_ideal((SeriesList){&one, 1, 1}, coordinates, precision);
}
