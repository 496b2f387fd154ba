#include "compute/plane/polygons.h"

#include <assert.h>
#include <stdlib.h>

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

// Then the polygon has more edges than one, and by the Newton-Puiseux theorem the roots have
// different orders.
static bool has_term_below(PlanePoly g, Order m, Order a) {
    for (size_t i = 0; i < g.count; i++)
        if (g.items[i].x * m < a * (m - g.items[i].y))
            return true;
    return false;
}

// False if the edge's polynomial has different roots.
static bool read_edge(NewtonEdge *edge, PlanePoly g, Order m, Order a, Arena *arena) {
    Order power = gcd_int64(m, a);
    *edge = (NewtonEdge){.m = m, .a = a, .p = a / power, .q = m / power};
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
    assert(edge->u * edge->q - edge->v * edge->p == 1);
    return true;
}

static int compare_powers_of_x(const void *left, const void *right) {
    const PlaneTerm *a = left, *b = right;
    return (a->x > b->x) - (a->x < b->x);
}

// g at X = ξ^v·T^q and Y = T^p·Y, over T^(q·a) and times a number, below T^limit and by powers of
// T.
static PlanePoly rescale(PlanePoly g, const NewtonEdge *edge, Order limit, Arena *arena) {
    PlanePoly moved = {0};
    Order greatest = 0;
    for (size_t i = 0; i < g.count; i++)
        if (edge->q * (g.items[i].x - edge->a) + edge->p * g.items[i].y < limit) {
            LIST_PUSH(arena, moved, g.items[i]);
            greatest = max_int64(greatest, g.items[i].x);
        }
    Rational scale = rational_power(edge->root, edge->v, arena);
    Integer *scales = ARENA_NEW(arena, Integer, (size_t)greatest + 1); // by power of X, once needed
    if (!scales || !moved.items || !budget_spend(arena->budget, 16 * moved.count))
        return (PlanePoly){0};
    for (PlaneTerm *term = moved.items; term < moved.items + moved.count; term++) {
        if (!scales[term->x])
            scales[term->x] = integer_multiply(
                integer_power(scale.numerator, term->x, arena),
                integer_power(scale.denominator, greatest - term->x, arena), arena);
        term->coefficient = integer_multiply(term->coefficient, scales[term->x], arena);
        term->x = edge->q * (term->x - edge->a) + edge->p * term->y;
    }
    qsort(moved.items, moved.count, sizeof *moved.items, compare_powers_of_x);
    return moved;
}

// For each power Y^j of g, (N/D)^j·D^degree; and 0 for the others.
static Integer *first_weights(PlanePoly g, Rational shift, Order degree, Arena *arena) {
    Integer *weights = ARENA_NEW(arena, Integer, (size_t)degree + 1);
    for (size_t i = 0; weights && i < g.count; i++) {
        Order j = g.items[i].y;
        if (!weights[j])
            weights[j] =
                integer_multiply(integer_power(shift.numerator, j, arena),
                                 integer_power(shift.denominator, degree - j, arena), arena);
    }
    return weights;
}

// From the coefficients of Y^k in the (N/D + Y)^j·D^degree to those of Y^(k+1).
static Integer *next_weights(const Integer *weights, Rational shift, Order k, Order degree,
                             Arena *arena) {
    Integer *next = ARENA_NEW(arena, Integer, (size_t)degree + 1);
    Integer divisor = integer_multiply(shift.numerator, k + 1, arena);
    for (Order j = k + 1; next && j <= degree; j++)
        if (weights[j]) {
            Integer factor = integer_multiply(shift.denominator, j - k, arena);
            next[j] = integer_copy(
                integer_divide_exactly(integer_multiply(weights[j], factor, arena), divisor, arena),
                arena);
        }
    return next;
}

// g(T, shift + Y) times a number, for terms that come by powers of T. It uses g up.
static PlanePoly translate(PlanePoly g, Rational shift, Arena *arena) {
    Order degree = 0;
    for (size_t i = 0; i < g.count; i++)
        degree = max_int64(degree, g.items[i].y);
    PlanePoly moved = {0};
    Arena sides[2] = {arena_make(arena->budget), arena_make(arena->budget)};
    Integer *left = ARENA_RAW(arena, Integer, (size_t)degree + 1),
            *right = ARENA_RAW(arena, Integer, (size_t)degree + 1);
    const Integer *weights = first_weights(g, shift, degree, &sides[1]);
    for (Order k = 0;
         left && right && weights && g.count && budget_spend(arena->budget, 4 * g.count); k++) {
        size_t kept = 0;
        for (size_t next = 0; next < g.count;) {
            Order x = g.items[next].x;
            size_t count = 0;
            for (; next < g.count && g.items[next].x == x; next++, count++) {
                PlaneTerm term = g.items[next];
                left[count] = term.coefficient;
                right[(size_t)degree - count] = weights[term.y];
                if (term.y > k)
                    g.items[kept++] = term;
            }
            Integer sum = integer_convolve(left, right + degree + 1 - count, count - 1, arena);
            if (sum)
                LIST_PUSH(arena, moved, (PlaneTerm){x, k, sum});
        }
        g.count = kept;
        arena_reset(&sides[k % 2]);
        weights = next_weights(weights, shift, k, degree, &sides[k % 2]);
    }
    arena_clear(&sides[0]);
    arena_clear(&sides[1]);
    return moved;
}

// Were f reduced, it would meet ∂f/∂y at most d(d - 1) times at the origin, by Bézout's theorem.
// That number is the sum of the contacts between the roots y(x), and each has m - 1 others that
// agree with it as far as the expansion has gone.
static bool too_close_to_be_reduced(const Polygons *polygons, Order m, Order a, Order degree) {
    return (m - 1) * (m * polygons->offset + a) > degree * (degree - 1);
}

PolygonsOutcome polygons_follow(Polygons *polygons, PlanePoly f, Order precision, bool with_rest,
                                Arena *arena) {
    Budget *budget = arena->budget;
    *polygons = (Polygons){.multiplicity = 1};
    PlanePoly g = {0};
    for (size_t i = 0; i < f.count; i++)
        if (f.items[i].x < precision)
            LIST_PUSH(arena, g, f.items[i]);
    bool exact = g.count == f.count;
    Order m = order_on_y_axis(f), degree = plane_poly_degree(f), carried = 0;
    assert(0 < m && m < INT64_MAX && m <= order_on_x_axis(f, INT64_MAX));
    LIST_PUSH(arena, polygons->generators, m);
    Arena sides[2] = {arena_make(budget), arena_make(budget)};
    for (int side = 0; m > 1 && budget_ok(budget); side ^= 1) {
        // An exact g with no power of X alone has the root 0, whose order passes any bound.
        Order a = order_on_x_axis(g, exact ? m * precision + degree * degree : precision);
        NewtonEdge edge = {0};
        arena_reset(&sides[side]);
        if (has_term_below(g, m, a) || (a < precision && !read_edge(&edge, g, m, a, &sides[side])))
            budget_fail(budget, STATUS_SEVERAL_BRANCHES);
        else if (too_close_to_be_reduced(polygons, m, a, degree))
            budget_fail(budget, STATUS_REPEATED_FACTOR);
        if (a >= precision || !budget_ok(budget))
            break;
        edge.root = rational_copy(edge.root, arena);
        LIST_PUSH(arena, polygons->edges, edge);
        polygons->multiplicity *= edge.q;
        polygons->offset = polygons->offset * edge.q + edge.p;
        m /= edge.q;
        // A characteristic exponent β: Zariski's v' = q·v + β' - β gives the generators.
        if (edge.q > 1) {
            Order exponent = polygons->offset * m;
            LIST_PUSH(arena, polygons->generators, carried + exponent);
            carried = edge.q * (carried + exponent) - exponent;
        }
        if (m == 1 && !with_rest)
            break;
        precision = edge.q * (precision - a);
        PlanePoly scaled = rescale(g, &edge, precision, &sides[side]);
        exact &= scaled.count == g.count;
        g = translate(scaled, rational_power(edge.root, edge.u, &sides[side]), &sides[side]);
        plane_poly_make_primitive(g, &sides[side]);
        // ξ was a root of multiplicity m, which by Weierstrass preparation counts the roots left.
        assert(!budget_ok(budget) || order_on_y_axis(g) == m);
    }
    for (size_t i = 0; i < g.count && m == 1 && with_rest; i++)
        LIST_PUSH(
            arena, polygons->rest,
            (PlaneTerm){g.items[i].x, g.items[i].y, integer_copy(g.items[i].coefficient, arena)});
    polygons->precision = exact ? SERIES_EXACT : precision;
    arena_clear(&sides[0]);
    arena_clear(&sides[1]);
    return !budget_ok(budget) ? POLYGONS_FAILED : m == 1 ? POLYGONS_ENDED : POLYGONS_NEED_MORE;
}
