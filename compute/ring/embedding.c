#include "compute/ring/embedding.h"

#include "compute/ring/span.h"

// dim m/m² is the number of minimal generators of Γ that are not orders in m². Elements with those
// orders generate the ring, and their products generate m².
static size_t embedding_dimension(const Ring *ring, Arena *arena) {
    Orders orders = ring->semigroup.generators;
    Order precision = orders.items[orders.count - 1] + 1;
    Span maximal, square;
    if (span_close(&maximal, ring->coordinates, ring->coordinates, precision, arena))
        return 0;
    SeriesList generators = {0}, products = {0};
    for (size_t i = 0; i < orders.count; i++)
        LIST_PUSH(arena, generators, span_row(&maximal, orders.items[i]));
    for (size_t i = 0; i < generators.count; i++)
        for (size_t j = 0; j <= i; j++)
            LIST_PUSH(arena, products,
                      series_multiply(generators.items[i], generators.items[j], precision, arena));
    if (!budget_ok(arena->budget) || span_close(&square, products, generators, precision, arena))
        return 0;
    size_t dimension = 0;
    for (size_t i = 0; i < orders.count; i++)
        dimension += !span_row(&square, orders.items[i]).length;
    return dimension;
}

bool ring_is_plane(const Ring *ring, Budget *budget) {
    if (ring->coordinates.count <= 2 || semigroup_is_torus(&ring->semigroup))
        return true;
    if (!semigroup_is_plane(&ring->semigroup) || curve_is_monomial(ring->coordinates))
        return false;
    Arena scratch = arena_make(budget);
    size_t dimension = embedding_dimension(ring, &scratch);
    arena_clear(&scratch);
    return dimension <= 2;
}
