#include "compute/plane/branch.h"

#include "compute/plane/first_terms.h"
#include "compute/plane/implicit.h"

#include <assert.h>

// Whether y has no further term, as far as `rest` is known.
static bool seems_finite(const Polygons *polygons) {
    for (size_t i = 0; i < polygons->rest.count; i++)
        if (polygons->rest.items[i].y == 0)
            return false;
    return true;
}

static bool is_finite(const Polygons *polygons) {
    return seems_finite(polygons) && polygons->precision == SERIES_EXACT;
}

// Raises *wanted to c + n, and follows the polygons with as many terms as that takes.
static void follow_polygons(Polygons *polygons, PlanePoly f, Order *wanted, Arena *arena) {
    ArenaMark mark = arena_mark(arena);
    bool doubled = false;
    for (Order precision = 0;; arena_rewind(arena, mark)) {
        Semigroup semigroup;
        if (polygons_follow(polygons, f, GOAL_SERIES, &precision, arena) ||
            semigroup_init(&semigroup, polygons->leaves.items->generators, arena))
            return;
        *wanted = max_int64(*wanted, semigroup.conductor + semigroup.multiplicity);
        if (semigroup.conductor > RING_MAX_CONDUCTOR && !is_finite(polygons)) {
            // A finite expansion shows only when no term has been dropped.
            if (!seems_finite(polygons) || doubled) {
                budget_fail(arena->budget, STATUS_CONDUCTOR_TOO_LARGE);
                return;
            }
            doubled = true;
            precision *= 2;
            continue;
        }
        if (polygons->precision >= *wanted - polygons->offset)
            return;
        // Each further power of x gives n more of t.
        precision +=
            (*wanted - polygons->offset - polygons->precision) / semigroup.multiplicity + 1;
    }
}

// Puts the coordinate of least order first, and returns whether that is y.
static bool orient(PlanePoly *equation, Arena *arena) {
    PlanePoly swapped = plane_poly_swapped(*equation, arena);
    Order in_y = order_on_y_axis(*equation), in_x = order_on_y_axis(swapped);
    if (in_x == INT64_MAX && in_y == INT64_MAX) // both axes are on the curve
        budget_fail(arena->budget, STATUS_SEVERAL_BRANCHES);
    if (in_x < in_y)
        *equation = swapped;
    return in_x < in_y;
}

static Orders generators_of(const Polygons *polygons, Arena *arena) {
    return budget_ok(arena->budget) ? orders_copy(polygons->leaves.items->generators, arena)
                                    : (Orders){0};
}

static SeriesList expand(PlanePoly equation, Order precision, Orders *generators, Arena *arena) {
    Arena scratch = arena_make(arena->budget);
    bool swapped = orient(&equation, &scratch);
    Order in_x = order_on_y_axis(plane_poly_swapped(equation, &scratch));
    if (in_x < INT64_MAX) // even a smooth branch keeps its first terms
        precision = max_int64(precision, in_x + 1);
    Polygons polygons = {0};
    follow_polygons(&polygons, equation, &precision, &scratch);
    SeriesList coordinates = {0};
    if (budget_ok(arena->budget)) {
        assert(polygons.multiplicity == order_on_y_axis(equation));
        FirstTerms first = first_terms(&polygons, &scratch);
        SeriesSum y = series_sum_make(precision, arena->budget);
        series_sum_add(&y, rational_of(1), 0, first.start);
        if (!is_finite(&polygons))
            series_sum_add(&y, first.factor, polygons.offset,
                           implicit_series(polygons.rest, precision - polygons.offset, &scratch));
        Series found[] = {series_monomial(first.leading, polygons.multiplicity, &scratch), y.value};
        for (size_t i = 0; i < 2; i++)
            LIST_PUSH(arena, coordinates,
                      series_substitute(found[i ^ swapped], first.scale, 1, arena));
        series_sum_clear(&y);
    }
    *generators = generators_of(&polygons, arena);
    arena_clear(&scratch);
    return coordinates;
}

static Orders semigroup_generators(PlanePoly equation, Arena *arena) {
    Arena scratch = arena_make(arena->budget);
    Polygons polygons = {0};
    orient(&equation, &scratch);
    polygons_follow(&polygons, equation, GOAL_SEMIGROUP, &(Order){0}, &scratch);
    Orders generators = generators_of(&polygons, arena);
    arena_clear(&scratch);
    return generators;
}

SeriesList branch_coordinates(PlanePoly equation, Order precision, Arena *arena) {
    Orders generators;
    return expand(equation, precision, &generators, arena);
}

Status branch_ring(Ring *ring, PlanePoly equation, RingDetail detail, Arena *arena) {
    Orders generators;
    *ring = (Ring){0};
    if (detail == RING_WITHOUT_SERIES)
        generators = semigroup_generators(equation, arena);
    else
        ring->coordinates = expand(equation, 0, &generators, arena);
    if (!budget_ok(arena->budget))
        return arena->budget->status;
    return detail == RING_WITH_BASIS ? ring_init(ring, ring->coordinates, detail, arena)
                                     : semigroup_init(&ring->semigroup, generators, arena);
}
