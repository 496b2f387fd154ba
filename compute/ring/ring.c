// O modulo t^N is the closure of {1} under the coordinates. N doubles until the orders found
// generate a semigroup whose conductor is at most N; then nothing more can appear.
#include "compute/ring/ring.h"

#include "compute/ring/covering.h"
#include "compute/ring/span.h"

#include <assert.h>

enum {
    FIRST_PRECISION = 32
};

SeriesList monomial_curve(Orders orders, Arena *arena) {
    SeriesList coordinates = {0};
    for (size_t i = 0; i < orders.count; i++)
        LIST_PUSH(arena, coordinates, series_monomial(rational_of(1), orders.items[i], arena));
    return coordinates;
}

bool curve_is_monomial(SeriesList coordinates) {
    for (size_t i = 0; i < coordinates.count; i++)
        if (coordinates.items[i].length > 1)
            return false;
    return true;
}

static void push_leading_orders(Orders *orders, SeriesList coordinates, Arena *arena) {
    for (size_t i = 0; i < coordinates.count; i++)
        if (coordinates.items[i].length)
            LIST_PUSH(arena, *orders, series_order(coordinates.items[i]));
}

// Leaves the closed ring in `span` and returns generators of its semigroup.
static Orders close_ring(Span *span, SeriesList coordinates, Arena *scratch) {
    SeriesTerm unit = {0, {1, 1}};
    Series one = {&unit, 1};
    bool one_to_one = false;
    for (Order precision = FIRST_PRECISION;;) {
        arena_reset(scratch);
        if (span_close(span, (SeriesList){&one, 1, 1}, coordinates, precision, scratch))
            return (Orders){0};
        Orders found = orders_copy(span->orders, scratch);
        push_leading_orders(&found, coordinates, scratch);
        Order next = min_int64(2 * precision, RING_MAX_CONDUCTOR);
        if (orders_gcd(found) == 1) {
            Semigroup semigroup = {0};
            if (semigroup_init(&semigroup, found, scratch) || semigroup.conductor <= precision)
                return semigroup.generators;
            next = min_int64(next, semigroup.conductor);
        } else if (!one_to_one) {
            one_to_one = !covers_branch_repeatedly(coordinates, scratch->budget);
            if (!one_to_one)
                budget_fail(scratch->budget, STATUS_NOT_ONE_TO_ONE);
        }
        if (next == precision)
            budget_fail(scratch->budget, STATUS_CONDUCTOR_TOO_LARGE);
        precision = next;
    }
}

static Series basis_element(const Ring *ring, Order order, Arena *arena) {
    return ring_element(ring, series_monomial(rational_of(1), order, arena), SERIES_EXACT, arena);
}

// An element's coefficient on g_l is its coefficient of t^l, so dropping the gaps changes basis.
static Series without_gaps(const Semigroup *semigroup, Series series, Arena *scratch) {
    LIST(SeriesTerm) terms = {0};
    for (size_t i = 0; i < series.length; i++)
        if (semigroup_contains(semigroup, series.terms[i].order))
            LIST_PUSH(scratch, terms, series.terms[i]);
    return (Series){terms.items, terms.count};
}

static void tabulate_products(Ring *ring, Arena *arena, Arena *scratch) {
    const Semigroup *semigroup = &ring->semigroup;
    size_t conductor = (size_t)semigroup->conductor;
    Series *products = ARENA_NEW(arena, Series, semigroup->generators.count * conductor);
    for (size_t i = 0; i < semigroup->generators.count && budget_ok(arena->budget); i++)
        for (Order k = 0; products && k < semigroup->conductor; k++) {
            if (!semigroup_contains(semigroup, k))
                continue;
            arena_reset(scratch);
            Series product =
                series_multiply(basis_element(ring, semigroup->generators.items[i], scratch),
                                basis_element(ring, k, scratch), SERIES_EXACT, scratch);
            products[i * conductor + (size_t)k] =
                series_copy(without_gaps(semigroup, series_tail(product), scratch), arena);
        }
    ring->products = products;
}

static void keep_basis(Ring *ring, Span *span, Arena *arena, Arena *scratch) {
    Order conductor = ring->semigroup.conductor;
    span_reduce(span, conductor, scratch);
    Series *tails = ARENA_NEW(arena, Series, (size_t)conductor);
    for (Order order = 0; tails && order < conductor; order++) {
        tails[order] = series_copy(series_tail(span_row(span, order)), arena);
        if (tails[order].length)
            ring->tails = tails;
    }
    if (ring->tails)
        tabulate_products(ring, arena, scratch);
}

Status ring_init(Ring *ring, SeriesList coordinates, RingDetail detail, Arena *arena) {
    *ring = (Ring){0};
    for (size_t i = 0; i < coordinates.count; i++)
        LIST_PUSH(arena, ring->coordinates, series_copy(coordinates.items[i], arena));
    Arena scratch = arena_make(arena->budget);
    Orders leading = {0};
    push_leading_orders(&leading, coordinates, &scratch);
    bool coprime = orders_gcd(leading) == 1;
    // A plane branch with coprime orders has the semigroup that they generate.
    bool evident = detail != RING_WITH_BASIS && leading.count == 2 && coprime;
    if (evident || curve_is_monomial(coordinates)) {
        if (!coprime)
            budget_fail(arena->budget, STATUS_NOT_ONE_TO_ONE);
        semigroup_init(&ring->semigroup, leading, arena);
    } else {
        Span span;
        Orders generators = close_ring(&span, coordinates, &scratch);
        if (!semigroup_init(&ring->semigroup, generators, arena) && detail == RING_WITH_BASIS)
            keep_basis(ring, &span, arena, &scratch);
    }
    arena_clear(&scratch);
    return arena->budget->status;
}

Series ring_product_tail(const Ring *ring, size_t generator, Order order, Order *shift) {
    const Semigroup *semigroup = &ring->semigroup;
    // Any monomial has a normal form, standard or not.
    assert(generator < semigroup->generators.count &&
           (semigroup->monomials || semigroup_contains(semigroup, order)));
    if (ring->products && order < semigroup->conductor) {
        *shift = 0;
        return ring->products[generator * (size_t)semigroup->conductor + (size_t)order];
    }
    // From the conductor on g_k = t^k, so the product is g_x shifted by k, and each of its powers
    // of t is in the basis. The table can thus stop at c. A monomial ring has no tail to shift.
    *shift = order;
    return ring_tail(ring, semigroup->generators.items[generator]);
}

Series ring_element(const Ring *ring, Series series, Order precision, Arena *arena) {
    Series kept = without_gaps(&ring->semigroup, series, arena);
    while (kept.length && series_degree(kept) >= precision)
        kept.length--;
    SeriesSum sum = series_sum_make(SERIES_EXACT, arena->budget);
    series_sum_add(&sum, rational_of(1), 0, kept);
    for (size_t i = 0; i < kept.length; i++)
        series_sum_add(&sum, kept.terms[i].coefficient, 0, ring_tail(ring, kept.terms[i].order));
    Series element = series_copy(sum.value, arena);
    series_sum_clear(&sum);
    return element;
}

Order ring_offending_order(const Ring *ring, Series element, Budget *budget) {
    Order conductor = ring->semigroup.conductor;
    Arena scratch = arena_make(budget);
    SeriesSum rest = series_sum_make(conductor, budget);
    series_sum_add(&rest, rational_of(1), 0, element);
    series_sum_subtract(&rest, rational_of(1), ring_element(ring, element, conductor, &scratch));
    Order order = rest.value.length && budget_ok(budget) ? series_order(rest.value) : -1;
    series_sum_clear(&rest);
    arena_clear(&scratch);
    return order;
}
