#include "tests/compute/text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static Integer read_integer(const char **text, Integer otherwise, Arena *arena) {
    size_t length = strspn(*text, "0123456789");
    if (!length)
        return otherwise;
    char *digits = ARENA_NEW(arena, char, length + 1);
    memcpy(digits, *text, length);
    *text += length;
    return integer_from_digits(digits, arena);
}

static bool skip(const char **text, char expected) {
    bool found = **text == expected;
    *text += found;
    return found;
}

static Rational read_coefficient(const char **text, Arena *arena) {
    Integer sign = !skip(text, '+') && skip(text, '-') ? -1 : 1;
    Integer numerator = integer_multiply(sign, read_integer(text, 1, arena), arena);
    return rational_make(numerator, skip(text, '/') ? read_integer(text, 1, arena) : 1, arena);
}

static Order read_exponent(const char **text, Arena *arena) {
    return skip(text, '^') ? read_integer(text, 1, arena) : 1;
}

Polys polys_read(PolySpace *space, const char *text) {
    Polys polys = {0};
    do {
        Poly sum = POLY_ZERO;
        while (*text && *text != ',') {
            Rational coefficient = read_coefficient(&text, space->arena);
            Poly term = space->one;
            while (islower(*text)) {
                Power power = {.variable = (size_t)(*text++ - 'a')};
                power.exponent = read_exponent(&text, space->arena);
                term = poly_multiply(space, term, poly_of_powers(space, &power, 1));
            }
            sum = poly_add(space, sum, coefficient, term);
        }
        LIST_PUSH(space->arena, polys, sum);
    } while (skip(&text, ','));
    return polys;
}

Poly poly_read(PolySpace *space, const char *text) {
    Polys polys = polys_read(space, text);
    return polys.count ? polys.items[0] : POLY_ZERO;
}

SeriesList curve_read(const char *text, Arena *arena) {
    SeriesList coordinates = {0};
    do {
        SeriesSum sum = series_sum_make(SERIES_EXACT, arena->budget);
        while (*text && *text != ',') {
            Rational coefficient = read_coefficient(&text, arena);
            Order order = skip(&text, 't') ? read_exponent(&text, arena) : 0;
            series_sum_add(&sum, rational_of(1), 0, series_monomial(coefficient, order, arena));
        }
        LIST_PUSH(arena, coordinates, series_copy(sum.value, arena));
        series_sum_clear(&sum);
    } while (skip(&text, ','));
    return coordinates;
}

PlainPolys equations_read(const char *text, Arena *arena) {
    static const char letters[] = "xyzwabcd";
    PlainPolys polys = {0};
    for (; *text; skip(&text, ',')) {
        PlainSum sum = plain_sum_make(arena->budget);
        while (*text && *text != ',') {
            PlainTerm term = {.coefficient = read_coefficient(&text, arena)};
            while (skip(&text, '*') || islower(*text)) {
                int32_t *exponent = &term.exponents.of[strchr(letters, *text++) - letters];
                *exponent += (int32_t)read_exponent(&text, arena);
            }
            plain_sum_add(&sum, term, plain_poly_term(rational_of(1), (Exponents){0}, arena));
        }
        LIST_PUSH(arena, polys, plain_sum_finish(&sum, arena));
    }
    return polys;
}

Orders orders_read(const char *text, Arena *arena) {
    Orders orders = {0};
    do
        LIST_PUSH(arena, orders, read_integer(&text, 0, arena));
    while (skip(&text, ','));
    return orders;
}
