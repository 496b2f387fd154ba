#include "api/polynomials/curve.h"

#include "api/parse/pasted.h"

size_t coordinate_named(uint32_t letter) {
    if (letter % INDEX_UNIT == 'x' && letter / INDEX_UNIT >= 2)
        return letter / INDEX_UNIT - 2;
    return letter >= 'x' && letter <= 'z' ? letter - 'x' : letter == 'w' ? 3 : NOT_FOUND;
}

size_t coordinate_of_letter(const Curve *curve, const Token *letter) {
    if (letter->kind != TOKEN_LETTER)
        return letter->character;
    for (size_t own = 0; own < COUNT_OF(curve->own_letters); own++)
        if (letter->character == curve->own_letters[own] ||
            letter->character == (uint32_t)curve->letters[own])
            return own;
    size_t place = coordinate_named(letter->character);
    return letter->character != curve->letter && place < curve->coordinates.count ? place
                                                                                  : NOT_FOUND;
}

static Series partial_derivative(PlanePoly f, bool by_y, Arena *arena) {
    SeriesSum sum = series_sum_make(SERIES_EXACT, arena->budget);
    for (size_t i = 0; i < f.count && budget_spend(arena->budget, sum.value.length); i++) {
        PlaneTerm term = f.items[i];
        Order exponent = by_y ? term.y : term.x;
        if (exponent)
            series_sum_add(&sum, rational_of(exponent), 0,
                           series_monomial(rational_of(term.coefficient),
                                           (term.x - !by_y) * PACKED_X + (term.y - by_y) * PACKED_Y,
                                           arena));
    }
    Series derivative = series_copy(sum.value, arena);
    series_sum_clear(&sum);
    return derivative;
}

Series value_of_letter(const Curve *curve, const Token *letter, Arena *arena) {
    size_t place = coordinate_of_letter(curve, letter);
    if (place == NOT_FOUND)
        return series_monomial(rational_of(1), 1, arena);
    return place < curve->coordinates.count
               ? curve->coordinates.items[place]
               : partial_derivative(curve->equation, place == PARTIAL_Y, arena);
}

bool curve_has_letter(const Curve *curve, uint32_t letter) {
    return letter == curve->letter || letter == curve->own_letters[0] ||
           letter == curve->own_letters[1];
}

Order least_precision(const Curve *curve) {
    Order least = SERIES_EXACT;
    for (size_t i = 0; i < curve->precisions.count; i++)
        least = min_int64(least, curve->precisions.items[i]);
    return least;
}
