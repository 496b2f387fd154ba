// In a step, g(X,Y) has the edge from Y^m to X^a, with the polynomial c·(Y^q - ξ·X^p)^(m/q). With
// u·q - v·p = 1, putting X = ξ^v·T^q and Y = ξ^u·T^p·(1 + Y') and dividing by T^(q·a) gives the
// next g, whose m is m/q.
#include "compute/plane/polygons.h"

#include <stdlib.h>

typedef struct {
    Order m, a, p, q, u, v;
    Rational root; // ξ
} Edge;

Order order_on_y_axis(PlanePoly f) {
    Order order = INT64_MAX;
    for (size_t i = 0; i < f.count; i++)
        if (f.items[i].x == 0)
            order = min_int64(order, f.items[i].y);
    return order;
}

// The least power of X that is a term of g, or `otherwise` if that is less.
static Order order_on_x_axis(PlanePoly g, Order otherwise) {
    for (size_t i = 0; i < g.count; i++)
        if (g.items[i].y == 0)
            otherwise = min_int64(otherwise, g.items[i].x);
    return otherwise;
}

// Then the polygon has more edges than one, and the roots have different orders.
static bool has_term_below(PlanePoly g, Order m, Order a) {
    for (size_t i = 0; i < g.count; i++)
        if (g.items[i].x * m < a * (m - g.items[i].y))
            return true;
    return false;
}

// False if the edge's polynomial has different roots.
static bool read_edge(Edge *edge, PlanePoly g, Order m, Order a, Arena *arena) {
    Order power = gcd_int64(m, a);
    *edge = (Edge){.m = m, .a = a, .p = a / power, .q = m / power};
    Integer *along = ARENA_NEW(arena, Integer, (size_t)power + 1);
    for (size_t i = 0; along && i < g.count; i++)
        if (g.items[i].x * m == a * (m - g.items[i].y))
            along[g.items[i].x / edge->p] = g.items[i].coefficient;
    if (!along || along[1] == 0)
        return false;
    edge->root = rational_make(along[1], integer_multiply(along[0], -power, arena), arena);
    // Each coefficient of a binomial's power follows from the one before.
    for (Order k = 1; k < power; k++) {
        Integer next = integer_multiply(
            along[k + 1], integer_multiply(edge->root.denominator, k + 1, arena), arena);
        Integer expected = integer_multiply(
            along[k], integer_multiply(edge->root.numerator, k - power, arena), arena);
        if (!integer_equal(next, expected))
            return false;
    }
    // The least |v| keeps the numbers smallest.
    while ((1 + edge->v * edge->p) % edge->q)
        edge->v = edge->v < 0 ? -edge->v : -edge->v - 1;
    edge->u = (1 + edge->v * edge->p) / edge->q;
    return true;
}

static int compare_powers_of_x(const void *left, const void *right) {
    const PlaneTerm *a = left, *b = right;
    return (a->x > b->x) - (a->x < b->x);
}

// g at X = ξ^v·T^q and Y = ξ^u·T^p·Y, over T^(q·a) and times a number, below T^limit and by powers
// of T.
static PlanePoly rescale(PlanePoly g, const Edge *edge, Order limit, Arena *arena) {
    PlanePoly moved = {0};
    Orders powers = {0};
    Order least = INT64_MAX, greatest = INT64_MIN;
    for (size_t i = 0; i < g.count; i++) {
        PlaneTerm term = g.items[i];
        Order power = edge->v * term.x + edge->u * term.y;
        term.x = edge->q * (term.x - edge->a) + edge->p * term.y;
        if (term.x >= limit)
            continue;
        LIST_PUSH(arena, moved, term);
        LIST_PUSH(arena, powers, power);
        least = min_int64(least, power);
        greatest = max_int64(greatest, power);
    }
    for (size_t i = 0; i < powers.count && i < moved.count; i++) {
        Integer scale = integer_multiply(
            integer_power(edge->root.numerator, powers.items[i] - least, arena),
            integer_power(edge->root.denominator, greatest - powers.items[i], arena), arena);
        moved.items[i].coefficient = integer_multiply(moved.items[i].coefficient, scale, arena);
    }
    if (moved.items && budget_spend(arena->budget, 16 * moved.count))
        qsort(moved.items, moved.count, sizeof *moved.items, compare_powers_of_x);
    return moved;
}

// g(T, 1 + Y), for terms that come by powers of T.
static PlanePoly translate(PlanePoly g, Arena *arena) {
    PlanePoly moved = {0};
    Arena scratch = arena_make(arena->budget);
    for (size_t first = 0, end; first < g.count && budget_ok(arena->budget); first = end) {
        Order degree = 0;
        for (end = first; end < g.count && g.items[end].x == g.items[first].x; end++)
            degree = max_int64(degree, g.items[end].y);
        arena_reset(&scratch);
        Integer *sums = ARENA_NEW(&scratch, Integer, (size_t)degree + 1);
        for (size_t i = first; i < end && budget_spend(arena->budget, 8 * (size_t)degree); i++) {
            Integer part = g.items[i].coefficient; // times the binomial coefficient
            for (Order k = 0, power = g.items[i].y; sums && k <= power; k++) {
                sums[k] = integer_add(sums[k], part, &scratch);
                part = integer_divide_exactly(integer_multiply(part, power - k, &scratch), k + 1,
                                              &scratch);
            }
        }
        for (Order k = 0; sums && k <= degree; k++)
            if (sums[k])
                LIST_PUSH(arena, moved,
                          (PlaneTerm){g.items[first].x, k, integer_copy(sums[k], arena)});
    }
    arena_clear(&scratch);
    return moved;
}

static void record(Polygons *polygons, const Edge *edge, Arena *arena) {
    Rational scale = rational_power(edge->root, edge->v, arena);
    polygons->leading = rational_multiply(
        polygons->leading, rational_power(scale, polygons->multiplicity, arena), arena);
    polygons->factor = rational_multiply(
        polygons->factor, rational_power(edge->root, edge->v * polygons->offset + edge->u, arena),
        arena);
    polygons->multiplicity *= edge->q;
    polygons->offset = polygons->offset * edge->q + edge->p;
    SeriesSum start = series_sum_make(SERIES_EXACT, arena->budget);
    series_sum_add(&start, rational_of(1), 0,
                   series_substitute(polygons->start, scale, edge->q, arena));
    series_sum_add(&start, polygons->factor, polygons->offset,
                   (Series){&(SeriesTerm){0, {1, 1}}, 1});
    polygons->start = series_copy(start.value, arena);
    series_sum_clear(&start);
}

// Were f reduced, it would meet ∂f/∂y at most d(d - 1) times at the origin, by Bézout's theorem.
// That number is the sum of the contacts between the roots y(x), and each has m - 1 others that
// agree with it as far as the expansion has gone.
static bool too_close_to_be_reduced(const Polygons *polygons, Order m, Order a, Order degree) {
    return (m - 1) * (m * polygons->offset + a) > degree * (degree - 1);
}

PolygonsOutcome polygons_follow(Polygons *polygons, PlanePoly f, Order precision, Arena *arena) {
    Budget *budget = arena->budget;
    *polygons = (Polygons){.leading = {1, 1}, .factor = {1, 1}, .multiplicity = 1};
    PlanePoly g = {0};
    for (size_t i = 0; i < f.count; i++)
        if (f.items[i].x < precision)
            LIST_PUSH(arena, g, f.items[i]);
    bool exact = g.count == f.count;
    Order m = order_on_y_axis(f), degree = plane_poly_degree(f), carried = 0;
    LIST_PUSH(arena, polygons->generators, m);
    Arena sides[2] = {arena_make(budget), arena_make(budget)};
    for (int side = 0; m > 1 && budget_ok(budget); side ^= 1) {
        // An exact g with no power of X alone has the root 0, whose order passes any bound.
        Order a = order_on_x_axis(g, exact ? m * precision + degree * degree : precision);
        Edge edge = {0};
        arena_reset(&sides[side]);
        if (has_term_below(g, m, a) || (a < precision && !read_edge(&edge, g, m, a, &sides[side])))
            budget_fail(budget, STATUS_SEVERAL_BRANCHES);
        else if (too_close_to_be_reduced(polygons, m, a, degree))
            budget_fail(budget, STATUS_REPEATED_FACTOR);
        if (a >= precision || !budget_ok(budget))
            break;
        precision = edge.q * (precision - a);
        PlanePoly scaled = rescale(g, &edge, precision, &sides[side]);
        exact &= scaled.count == g.count;
        g = translate(scaled, &sides[side]);
        plane_poly_make_primitive(g, &sides[side]);
        edge.root = rational_copy(edge.root, arena);
        record(polygons, &edge, arena);
        m /= edge.q;
        if (edge.q >
            1) { // a characteristic exponent β: Zariski's v' = q·v + β' - β gives the generators
            Order exponent = polygons->offset * m;
            LIST_PUSH(arena, polygons->generators, carried + exponent);
            carried = edge.q * (carried + exponent) - exponent;
        }
    }
    for (size_t i = 0; i < g.count && m == 1; i++)
        LIST_PUSH(
            arena, polygons->rest,
            (PlaneTerm){g.items[i].x, g.items[i].y, integer_copy(g.items[i].coefficient, arena)});
    polygons->precision = exact ? SERIES_EXACT : precision;
    arena_clear(&sides[0]);
    arena_clear(&sides[1]);
    return !budget_ok(budget) ? POLYGONS_FAILED : m == 1 ? POLYGONS_ENDED : POLYGONS_NEED_MORE;
}
