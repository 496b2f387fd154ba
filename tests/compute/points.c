#include "tests/compute/points.h"

#include "tests/compute/fixture.h"
#include "tests/compute/random.h"

// Rings with constrained strata are rare among small random ones.
static const char *const DIFFICULT_RINGS[] = {"6,9,10",
                                              "6,7,11",
                                              "7,8,9",
                                              "8,9,10,11",
                                              "t^6,t^9+t^10",
                                              "t^6+t^7,t^9,t^10",
                                              "t^6,t^8+t^9",
                                              "t^6,t^9+t^11,t^10",

                                              "t^7,t^8+1/2t^10,t^9-2/3t^11"};

// Large generators, where few rows matter at a small τ, or very many generators.
static const Ring *unusual_ring(void) {
    bool wide = random_between(0, 1);
    Order least = wide ? random_between(8, 14) : random_between(2, 4);
    Orders orders = {0};
    LIST_PUSH(test_arena, orders, least);
    for (int64_t left = wide ? 9 : 2; left > 0 || orders_gcd(orders) != 1; left--)
        LIST_PUSH(test_arena, orders, least + random_between(1, wide ? least : 70));
    return ring_of(monomial_curve(orders, test_arena));
}

static const Ring *ring_for(int round) {
    if (round % 3 == 0)
        return ring_named(DIFFICULT_RINGS[random_between(0, COUNT_OF(DIFFICULT_RINGS) - 1)]);
    if (round % 9 == 1)
        return unusual_ring();
    return random_ring(RANDOM_EITHER, random_between(3, min_int64(rounds(16), 32)), test_arena);
}

Stratum *random_stratum(int round) {
    forget_everything();
    const Ring *ring = ring_for(round);
    Order deepest = min_int64(ring->semigroup.conductor + 2, 26);
    Orders generators = random_order_set(&ring->semigroup, random_between(0, deepest), test_arena);
    note_case(ring, generators);
    return solved(ring, generators);
}

int64_t *random_point(Stratum *stratum, int zeros) {
    size_t count = stratum_space(stratum)->weights.count;
    int64_t *point = ARENA_NEW(test_arena, int64_t, count);
    for (size_t i = 0; i < count; i++)
        point[i] = random_between(1, 10) <= zeros ? 0 : random_between(-3, 3);
    return point;
}

bool satisfies_constraints(Stratum *stratum, const int64_t *point) {
    for (size_t i = 0; i < stratum->constraints.count; i++)
        if (value_at(stratum_space(stratum), stratum->constraints.items[i], point).numerator)
            return false;
    return true;
}

int64_t *find_point(Stratum *stratum) {
    for (int attempt = 0; attempt < 100 && stratum->shape.kind != STRATUM_EMPTY; attempt++) {
        int64_t *point = random_point(stratum, attempt / 10);
        if (satisfies_constraints(stratum, point))
            return point;
    }
    return NULL;
}

Rational value_at(const PolySpace *space, Poly poly, const int64_t *point) {
    Integer sum = 0;
    for (size_t term = 0; term < poly.length; term++) {
        Integer product = poly.coefficients[term];
        for (size_t i = 0; i < space->weights.count; i++)
            for (Order left = field_value(space->fields[i], poly_monomial(space, poly, term));
                 left > 0; left--)
                product = integer_multiply(product, point[i], test_arena);
        sum = integer_add(sum, product, test_arena);
    }
    return rational_make(sum, poly.denominator, test_arena);
}

SeriesList normal_forms_at(Stratum *stratum, Orders orders, const int64_t *point) {
    SeriesList forms = {0};
    for (size_t i = 0; i < orders.count; i++) {
        NormalForm form = stratum_normal_form(stratum, orders.items[i]);
        LIST(SeriesTerm) terms = {0};
        for (size_t j = 0; j < form.count; j++) {
            Rational value = value_at(stratum_space(stratum), form.items[j].coefficient, point);
            if (value.numerator)
                LIST_PUSH(test_arena, terms, (SeriesTerm){form.items[j].order, value});
        }
        LIST_PUSH(test_arena, forms, (Series){terms.items, terms.count});
    }
    return forms;
}
