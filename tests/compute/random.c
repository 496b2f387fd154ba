#include "tests/compute/random.h"

#include "compute/poly/poly_sum.h"

static uint64_t state;

void random_seed(uint64_t seed) {
    state = seed;
}

// SplitMix64.
int64_t random_between(int64_t low, int64_t high) {
    uint64_t mixed = state += 0x9E3779B97F4A7C15U;
    mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9U;
    mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EBU;
    return low + (int64_t)((mixed ^ (mixed >> 31)) % (uint64_t)(high - low + 1));
}

Rational random_coefficient(Arena *arena) {
    Integer numerator = random_between(1, 3);
    if (random_between(0, 1))
        numerator = -numerator;
    return rational_make(numerator, random_between(0, 3) ? 1 : random_between(2, 3), arena);
}

Poly random_poly(PolySpace *space, int64_t terms, Order degree, Rational (*coefficient)(Arena *)) {
    Poly sum = POLY_ZERO;
    for (terms = random_between(1, terms); terms > 0; terms--) {
        Poly term = space->one;
        for (Order left = min_int64(degree, random_between(0, degree + 1)); left > 0; left--) {
            size_t variable = (size_t)random_between(0, (int64_t)space->weights.count - 1);
            term = poly_multiply(space, term, poly_variable(space, variable));
        }
        sum = poly_add(space, sum, coefficient(space->arena), term);
    }
    return sum;
}

static Orders random_orders(Order multiplicity, int64_t most, Arena *arena) {
    Orders orders = {0};
    Order least = random_between(2, multiplicity), spread = least * random_between(1, 3);
    LIST_PUSH(arena, orders, least);
    for (int64_t left = random_between(1, most - 1); left > 0; left--)
        LIST_PUSH(arena, orders, least + random_between(1, spread));
    return orders;
}

Orders random_generators(Order multiplicity, Arena *arena) {
    for (;;) {
        Orders orders = random_orders(multiplicity, random_between(0, 3) ? 4 : 8, arena);
        if (orders_gcd(orders) == 1)
            return orders;
    }
}

static Series with_random_tail(Order order, int64_t terms, Order reach, Arena *arena) {
    SeriesSum sum = series_sum_make(SERIES_EXACT, arena->budget);
    for (; terms >= 0; terms--) {
        Series term = series_monomial(random_coefficient(arena), order, arena);
        series_sum_add(&sum, rational_of(1), terms ? random_between(1, reach) : 0, term);
    }
    Series series = series_copy(sum.value, arena);
    series_sum_clear(&sum);
    return series;
}

static SeriesList random_coordinates(RandomKind kind, Order multiplicity, Arena *arena) {
    if (kind == RANDOM_MONOMIAL)
        return monomial_curve(random_generators(multiplicity, arena), arena);
    Orders orders = random_orders(multiplicity, 4, arena);
    SeriesList coordinates = {0};
    for (size_t i = 0; i < orders.count; i++)
        LIST_PUSH(arena, coordinates,
                  with_random_tail(orders.items[i], random_between(0, 2), 5, arena));
    return coordinates;
}

// On a budget of its own, since many candidates are no branch at all.
static bool is_suitable(SeriesList coordinates, RandomKind kind, Order most_gaps) {
    Budget budget = {.step_limit = 2000000};
    Arena arena = arena_make(&budget);
    Ring ring;
    bool suitable = ring_init(&ring, coordinates, RING_WITH_BASIS, &arena) == STATUS_OK &&
                    ring.semigroup.delta <= most_gaps && (kind == RANDOM_MONOMIAL || ring.tails);
    arena_clear(&arena);
    return suitable;
}

Ring *random_ring(RandomKind kind, Order most_gaps, Arena *arena) {
    if (kind == RANDOM_EITHER)
        kind = random_between(0, 1) ? RANDOM_MONOMIAL : RANDOM_CURVE;
    SeriesList coordinates;
    do
        coordinates = random_coordinates(kind, min_int64(most_gaps + 1, 12), arena);
    while (!is_suitable(coordinates, kind, most_gaps));
    Ring *ring = ARENA_NEW(arena, Ring, 1);
    ring_init(ring, coordinates, RING_WITH_BASIS, arena);
    return ring;
}

Orders random_order_set(const Semigroup *semigroup, Order codimension, Arena *arena) {
    Orders generators = {0};
    LIST_PUSH(arena, generators, 0);
    // Favouring the higher generators leads to the strata with many parameters.
    int64_t bias = random_between(0, 3);
    for (Order level = 0; level < codimension; level++) {
        OrderSet set;
        order_set_init(&set, semigroup, generators, arena);
        OrderLists children = order_set_children(&set, arena);
        int64_t choice = 0;
        for (int64_t draw = 0; draw <= bias; draw++)
            choice = max_int64(choice, random_between(0, (int64_t)children.count - 1));
        generators = children.items[choice];
    }
    return generators;
}

Series random_element(const Ring *ring, Order order, Arena *arena) {
    Series series = with_random_tail(order, 4, 2 * ring->semigroup.multiplicity, arena);
    return ring_element(ring, series, SERIES_EXACT, arena);
}
