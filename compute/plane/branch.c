#include "compute/plane/branch.h"

#include "compute/plane/implicit.h"
#include "compute/plane/polygons.h"
#include "compute/plane/repeated_factor.h"

enum {
    FIRST_PRECISION = 32,
    GREATEST_TRIED_PRIME = 1000
};

static bool is_finite(const Polygons *polygons) {
    for (size_t i = 0; i < polygons->rest.count; i++)
        if (polygons->rest.items[i].y == 0)
            return false;
    return polygons->precision == SERIES_EXACT;
}

// Raises *wanted to c + n, and follows the polygons with as many terms as that takes.
static void follow_polygons(Polygons *polygons, PlanePoly f, Order *wanted, Arena *arena) {
    ArenaMark mark = arena_mark(arena);
    for (Order precision = FIRST_PRECISION; budget_ok(arena->budget);) {
        arena_rewind(arena, mark);
        PolygonsOutcome outcome = polygons_follow(polygons, f, precision, arena);
        Semigroup semigroup;
        if (outcome == POLYGONS_NEED_MORE) {
            if (precision == FIRST_PRECISION && shows_repeated_factor(f, arena->budget))
                budget_fail(arena->budget, STATUS_REPEATED_FACTOR);
            precision *= 2;
        } else if (outcome == POLYGONS_ENDED &&
                   !semigroup_init(&semigroup, polygons->generators, arena)) {
            *wanted = max_int64(*wanted, semigroup.conductor + semigroup.multiplicity);
            if (semigroup.conductor > RING_MAX_CONDUCTOR && !is_finite(polygons))
                budget_fail(arena->budget, STATUS_CONDUCTOR_TOO_LARGE);
            if (polygons->precision >= *wanted - polygons->offset)
                return;
            // Each further power of x gives n more of t.
            precision +=
                (*wanted - polygons->offset - polygons->precision) / semigroup.multiplicity + 1;
        }
    }
}

// An r for which n/r^power is small: it is 1 if n is such a power, and has no small prime more than
// half that often. n is positive.
static Integer near_root(Integer n, Order power, bool round_half_up, Arena *arena) {
    Integer root = 1;
    for (int64_t prime = 2; prime < GREATEST_TRIED_PRIME && n != 1; prime++) {
        Order count = integer_remove_factor(&n, prime, arena);
        root = integer_multiply(
            root, integer_power(prime, (count + (power - !round_half_up) / 2) / power, arena),
            arena);
    }
    IntegerView view;
    mpz_t rest;
    mpz_init(rest);
    if (mpz_root(rest, integer_view(&view, n), (unsigned long)power))
        root = integer_multiply(root, integer_from_mpz(rest, arena), arena);
    mpz_clear(rest);
    return root;
}

// What to scale t by. The sign makes λ positive if n is odd, and else y's first term of odd order.
static Rational tidy_scale(const Polygons *polygons, Arena *arena) {
    Rational leading = polygons->leading;
    Order n = max_int64(1, polygons->multiplicity);
    int sign = integer_sign(leading.numerator);
    Integer below = near_root(integer_multiply(leading.numerator, sign, arena), n, false, arena);
    for (size_t i = polygons->start.length; n % 2 == 0 && i-- > 0;)
        if (polygons->start.terms[i].order % 2)
            sign = integer_sign(polygons->start.terms[i].coefficient.numerator);
    return (Rational){integer_multiply(near_root(leading.denominator, n, true, arena), sign, arena),
                      below};
}

static SeriesList expand(PlanePoly equation, Order precision, Orders *generators, Arena *arena) {
    Arena scratch = arena_make(arena->budget);
    PlanePoly swapped = plane_poly_swapped(equation, &scratch);
    Order in_y = order_on_y_axis(equation), in_x = order_on_y_axis(swapped);
    if (in_x == INT64_MAX && in_y == INT64_MAX) // both axes are on the curve
        budget_fail(arena->budget, STATUS_SEVERAL_BRANCHES);
    else if (max_int64(in_x, in_y) < INT64_MAX) // even a smooth branch keeps its first terms
        precision = max_int64(precision, max_int64(in_x, in_y) + 1);
    Polygons polygons = {0};
    follow_polygons(&polygons, in_x < in_y ? swapped : equation, &precision, &scratch);
    SeriesList coordinates = {0};
    if (budget_ok(arena->budget)) {
        SeriesSum y = series_sum_make(precision, arena->budget);
        series_sum_add(&y, rational_of(1), 0, polygons.start);
        if (!is_finite(&polygons))
            series_sum_add(&y, polygons.factor, polygons.offset,
                           implicit_series(polygons.rest, precision - polygons.offset, &scratch));
        Series found[] = {series_monomial(polygons.leading, polygons.multiplicity, &scratch),
                          y.value};
        Rational scale = tidy_scale(&polygons, &scratch);
        for (size_t i = 0; i < 2; i++)
            LIST_PUSH(arena, coordinates,
                      series_substitute(found[i ^ (in_x < in_y)], scale, 1, arena));
        series_sum_clear(&y);
    }
    *generators = orders_copy(polygons.generators, arena);
    arena_clear(&scratch);
    return coordinates;
}

SeriesList branch_coordinates(PlanePoly equation, Order precision, Arena *arena) {
    Orders generators;
    return expand(equation, precision, &generators, arena);
}

Status branch_ring(Ring *ring, PlanePoly equation, RingDetail detail, Arena *arena) {
    Orders generators;
    *ring = (Ring){.coordinates = expand(equation, 0, &generators, arena)};
    if (!budget_ok(arena->budget))
        return arena->budget->status;
    return detail == RING_WITH_BASIS ? ring_init(ring, ring->coordinates, detail, arena)
                                     : semigroup_init(&ring->semigroup, generators, arena);
}
