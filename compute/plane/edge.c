#include "compute/plane/edge.h"

#include <assert.h>
#include <stdlib.h>

static NewtonEdge edge_between(PlaneTerm upper, PlaneTerm lower) {
    Order length = gcd_int64(upper.y - lower.y, lower.x - upper.x);
    NewtonEdge edge = {.p = (lower.x - upper.x) / length,
                       .q = (upper.y - lower.y) / length,
                       .lowest = lower.y,
                       .length = length,
                       .root = {1, 1}};
    edge.value = edge.q * lower.x + edge.p * lower.y;
    // The least |v| keeps the numbers smallest.
    while ((1 + edge.v * edge.p) % edge.q)
        edge.v = edge.v < 0 ? -edge.v : -edge.v - 1;
    edge.u = (1 + edge.v * edge.p) / edge.q;
    assert(edge.u * edge.q - edge.v * edge.p == 1);
    return edge;
}

NewtonEdges newton_polygon(PlanePoly g, Order m, Order end, Arena *arena) {
    NewtonEdges edges = {0};
    for (PlaneTerm upper = {.y = m}; upper.y && budget_spend(arena->budget, g.count);) {
        PlaneTerm lower = {.x = end};
        for (const PlaneTerm *term = g.items; term < g.items + g.count; term++) {
            Order steeper = (lower.x - upper.x) * (upper.y - term->y) -
                            (term->x - upper.x) * (upper.y - lower.y);
            if (term->y < upper.y && (steeper > 0 || (steeper == 0 && term->y < lower.y)))
                lower = *term;
        }
        LIST_PUSH(arena, edges, edge_between(upper, lower));
        upper = lower;
    }
    return edges;
}

bool edge_find_sole_root(NewtonEdge *edge, PlanePoly g, Arena *arena) {
    Order power = edge->length;
    Integer *along = ARENA_NEW(arena, Integer, (size_t)power + 1);
    for (size_t i = 0; along && i < g.count; i++)
        if (!edge_height(edge, g.items[i]))
            along[power - (g.items[i].y - edge->lowest) / edge->q] = g.items[i].coefficient;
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
    return true;
}

static Product product_of(Tower *tower, PlaneTerm term, Poly factor) {
    return (Product){rational_of(term.coefficient), tower_basis_element(tower, term.basis), factor};
}

Poly edge_polynomial(const NewtonEdge *edge, PlanePoly g, Tower *tower) {
    PolySpace *space = &tower->space;
    Products products = {0};
    for (size_t i = 0; i < g.count && tower_ok(tower); i++) {
        Power power = {tower->levels, (g.items[i].y - edge->lowest) / edge->q};
        if (!edge_height(edge, g.items[i]))
            LIST_PUSH(space->arena, products,
                      product_of(tower, g.items[i], poly_of_powers(space, &power, 1)));
    }
    return poly_sum(space, products.items, products.count);
}

PlanePoly edge_terms_below(const NewtonEdge *edge, PlanePoly g, Order limit, Arena *arena) {
    PlanePoly kept = {0};
    for (size_t i = 0; i < g.count; i++)
        if (edge_height(edge, g.items[i]) < limit)
            LIST_PUSH(arena, kept, g.items[i]);
    return kept;
}

static int sign_of(Order difference) {
    return (difference > 0) - (difference < 0);
}

static int compare_by_x_and_basis(const void *left, const void *right) {
    const PlaneTerm *a = left, *b = right;
    return sign_of(a->x != b->x ? a->x - b->x : a->basis - b->basis);
}

static int compare_by_monomial(const void *left, const void *right) {
    const PlaneTerm *a = left, *b = right;
    return sign_of(a->x != b->x ? a->x - b->x : a->y - b->y);
}

// g at X = ξ^v·T^q and Y = T^p·Y, over T^value and times a number, in place and by powers of T.
static PlanePoly rescale(PlanePoly moved, const NewtonEdge *edge, Arena *arena) {
    Order greatest = plane_poly_degrees(moved).x;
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
        term->x = edge_height(edge, *term);
    }
    qsort(moved.items, moved.count, sizeof *moved.items, compare_by_x_and_basis);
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
    Order degree = plane_poly_degrees(g).y;
    PlanePoly moved = {0};
    Arena sides[2] = {arena_make(arena->budget), arena_make(arena->budget)};
    Integer *left = ARENA_RAW(arena, Integer, (size_t)degree + 1),
            *right = ARENA_RAW(arena, Integer, (size_t)degree + 1);
    const Integer *weights = first_weights(g, shift, degree, &sides[1]);
    for (Order k = 0;
         left && right && weights && g.count && budget_spend(arena->budget, 4 * g.count); k++) {
        size_t kept = 0;
        for (size_t next = 0; next < g.count;) {
            PlaneTerm first = g.items[next];
            size_t count = 0;
            for (; next < g.count && !compare_by_x_and_basis(&g.items[next], &first);
                 next++, count++) {
                PlaneTerm term = g.items[next];
                left[count] = term.coefficient;
                right[(size_t)degree - count] = weights[term.y];
                if (term.y > k)
                    g.items[kept++] = term;
            }
            Integer sum = integer_convolve(left, right + degree + 1 - count, count - 1, arena);
            if (sum)
                LIST_PUSH(arena, moved, (PlaneTerm){first.x, k, sum, first.basis});
        }
        g.count = kept;
        arena_reset(&sides[k % 2]);
        weights = next_weights(weights, shift, k, degree, &sides[k % 2]);
    }
    arena_clear(&sides[0]);
    arena_clear(&sides[1]);
    return moved;
}

PlanePoly edge_substitute(const NewtonEdge *edge, PlanePoly g, Arena *arena) {
    g = translate(rescale(g, edge, arena), rational_power(edge->root, edge->u, arena), arena);
    plane_poly_make_primitive(g, arena);
    return g;
}

static Order power_of_root(const NewtonEdge *edge, PlaneTerm term) {
    return edge->v * term.x + edge->u * term.y;
}

// The powers of the root that the terms get, over the least of them, whose exponent goes in *least.
static Polys powers_of_root(const NewtonEdge *edge, PlanePoly g, Poly root, Order *least,
                            Tower *tower) {
    Order greatest = INT64_MIN;
    *least = INT64_MAX;
    for (size_t i = 0; i < g.count; i++) {
        *least = min_int64(*least, power_of_root(edge, g.items[i]));
        greatest = max_int64(greatest, power_of_root(edge, g.items[i]));
    }
    Polys powers = {0};
    Poly power = tower->space.one;
    for (Order k = *least; k <= greatest && tower_ok(tower); k++) {
        LIST_PUSH(tower->space.arena, powers, power);
        power = tower_multiply(tower, power, root);
    }
    return powers;
}

PlanePoly edge_move_root_to_one(const NewtonEdge *edge, PlanePoly g, Poly root, Tower *tower,
                                Arena *arena) {
    PolySpace *space = &tower->space;
    Order least;
    Polys powers = powers_of_root(edge, g, root, &least, tower), numbers = {0};
    if (!g.items || !powers.items || !budget_spend(arena->budget, 16 * g.count))
        return (PlanePoly){0};
    qsort(g.items, g.count, sizeof *g.items, compare_by_monomial);
    PlanePoly monomials = {0}, moved = {0};
    Products products = {0};
    Integer denominator = 1;
    for (size_t i = 0; i < g.count && tower_ok(tower); i++) {
        PlaneTerm term = g.items[i];
        LIST_PUSH(arena, products, product_of(tower, term, space->one));
        if (i + 1 < g.count && !compare_by_monomial(&term, &g.items[i + 1]))
            continue;
        Poly number = tower_multiply(tower, poly_sum(space, products.items, products.count),
                                     powers.items[power_of_root(edge, term) - least]);
        denominator = integer_lcm(denominator, number.denominator, arena);
        LIST_PUSH(arena, monomials, term);
        LIST_PUSH(arena, numbers, number);
        products.count = 0;
    }
    for (size_t i = 0; i < numbers.count && i < monomials.count && tower_ok(tower); i++) {
        Poly number = numbers.items[i];
        Integer factor = integer_divide_exactly(denominator, number.denominator, arena);
        for (size_t j = 0; j < number.length; j++) {
            Integer whole = integer_multiply(number.coefficients[j], factor, arena);
            LIST_PUSH(arena, moved,
                      (PlaneTerm){monomials.items[i].x, monomials.items[i].y,
                                  integer_copy(whole, arena), tower_basis_index(tower, number, j)});
        }
    }
    return moved;
}
