// I modulo t^N is the closure of its generators under the coordinates. N grows until the orders
// found generate an order set whose complement lies below N; then I holds all of O from t^N on.
#include "compute/ring/ideal.h"

enum {
    FIRST_WINDOW = 64
};

static void close_ideal(Ideal *ideal, SeriesList generators, Order least, Arena *arena) {
    const Semigroup *semigroup = &ideal->ring->semigroup;
    ArenaMark mark = arena_mark(arena);
    for (Order precision = least + FIRST_WINDOW;;) {
        arena_rewind(arena, mark);
        if (span_close(&ideal->span, generators, ideal->ring->coordinates, precision, arena))
            return;
        budget_spend(arena->budget, 2 * (size_t)semigroup->multiplicity);
        Order missing =
            semigroup_count_below(semigroup, precision) - (Order)ideal->span.orders.count;
        if (missing > MAX_CODIMENSION)
            budget_fail(arena->budget, STATUS_CODIMENSION_TOO_LARGE);
        // Generators that start beyond the precision already narrow the complement.
        Orders found = orders_copy(ideal->span.orders, arena);
        for (size_t i = 0; i < generators.count; i++)
            if (generators.items[i].length)
                LIST_PUSH(arena, found, series_order(generators.items[i]));
        Orders minimal = order_set_minimal_generators(semigroup, found, arena);
        if (order_set_init(&ideal->order_set, semigroup, minimal, arena) ||
            ideal->order_set.conductor <= precision)
            return;
        precision = min_int64(ideal->order_set.conductor, least + 2 * (precision - least));
    }
}

// Only minimal generators of S can be missing from the orders of mI.
size_t ideal_minimal_generator_count(const Ideal *ideal, Budget *budget) {
    Orders orders = ideal->order_set.generators;
    if (orders.count == 1)
        return 1;
    SeriesList coordinates = ideal->ring->coordinates, products = {0};
    Order precision = orders.items[orders.count - 1] + 1;
    Arena scratch = arena_make(budget);
    for (size_t i = 0; i < orders.count && budget_ok(budget); i++) {
        Series generator = ideal_normal_form(ideal, orders.items[i], &scratch);
        for (size_t j = 0; j < coordinates.count; j++)
            LIST_PUSH(&scratch, products,
                      series_multiply(generator, coordinates.items[j], precision, &scratch));
    }
    Span span;
    span_close(&span, products, coordinates, precision, &scratch);
    size_t count = 0;
    for (size_t i = 0; i < orders.count; i++)
        count += span_row(&span, orders.items[i]).length == 0;
    arena_clear(&scratch);
    return count;
}

Status ideal_classify(Ideal *ideal, const Ring *ring, SeriesList generators, Arena *arena) {
    *ideal = (Ideal){.ring = ring};
    Order least = INT64_MAX;
    for (size_t i = 0; i < generators.count; i++)
        if (generators.items[i].length)
            least = min_int64(least, series_order(generators.items[i]));
    if (least == INT64_MAX)
        return budget_fail(arena->budget, STATUS_ZERO_IDEAL);
    close_ideal(ideal, generators, least, arena);
    if (budget_ok(arena->budget))
        span_reduce(&ideal->span, ideal->order_set.conductor, arena);
    return arena->budget->status;
}

Rational ideal_coordinate(const Ideal *ideal, Order order, Order position) {
    return series_coefficient(span_row(&ideal->span, order), position);
}

Series ideal_normal_form(const Ideal *ideal, Order order, Arena *arena) {
    Series row = order < ideal->order_set.conductor ? span_row(&ideal->span, order)
                                                    : series_monomial(rational_of(1), order, arena);
    return ring_element(ideal->ring, row, SERIES_EXACT, arena);
}
