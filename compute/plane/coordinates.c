// y comes last among the monomials, so an ideal's staircase depends on the line y = 0 alone. Strata
// are simplest where that is the most repeated tangent. Other changes only shorten their equations.
#include "compute/plane/coordinates.h"

#include "compute/plane/polygons.h"

enum {
    MOST_TANGENTS = 3, // that are tried as y = 0
    MOST_HEIGHT = 24,  // of a slope that is searched for, among tangents of equal multiplicity
    MOST_DEGREE = 64,  // past this, a substitution may cost more than a level
    X = 0,
    Y = 1
};

// The line through (0, 0) and (x, y).
typedef struct {
    Integer x, y;
} Line;

typedef LIST(Line) Lines;

static const Line X_AXIS = {1, 0}, Y_AXIS = {0, 1};

static Poly constant(PolySpace *space, Rational value) {
    return poly_scale(space, space->one, value);
}

// `part` is monic in the slope.
static void add_roots(Lines *lines, PolySpace *space, Poly part, Arena *arena) {
    if (poly_degree(space, part) == 1 && part.length == 2) {
        Rational slope =
            rational_copy(rational_negate(poly_term_coefficient(space, part, 0), arena), arena);
        LIST_PUSH(arena, *lines, (Line){slope.denominator, slope.numerator});
        return;
    }
    for (Integer x = 1; x <= MOST_HEIGHT && poly_degree(space, part) > 1; x++)
        for (Integer y = -MOST_HEIGHT; y <= MOST_HEIGHT; y++) {
            ArenaMark mark = arena_mark(space->arena);
            bool is_root =
                y && gcd_int64(x, y) == 1 &&
                !poly_substitute(space, part, 0, constant(space, (Rational){y, x})).length;
            arena_rewind(space->arena, mark);
            if (is_root)
                LIST_PUSH(arena, *lines, (Line){x, y});
        }
}

// The rational ones that are found, by descending multiplicity, and the axes first among equals.
static Lines tangents_of(PlanePoly f, Arena *arena) {
    NewtonEdge form = {.p = 1, .q = 1, .value = INT64_MAX, .lowest = INT64_MAX};
    for (size_t i = 0; i < f.count; i++)
        form.value = min_int64(form.value, f.items[i].x + f.items[i].y);
    Order highest = 0;
    for (size_t i = 0; i < f.count; i++)
        if (!edge_height(&form, f.items[i])) {
            form.lowest = min_int64(form.lowest, f.items[i].y);
            highest = max_int64(highest, f.items[i].y);
        }
    Arena scratch = arena_make(arena->budget);
    Tower tower;
    tower_init(&tower, 1, &scratch);
    Polys parts = {0};
    if (tower_ok(&tower))
        parts = tower_roots_by_multiplicity(&tower, edge_polynomial(&form, f, &tower));
    Lines lines = {0};
    for (Order times = form.value; times > 0; times--) {
        if (times == form.lowest)
            LIST_PUSH(arena, lines, X_AXIS);
        if (times == form.value - highest)
            LIST_PUSH(arena, lines, Y_AXIS);
        if ((size_t)times <= parts.count)
            add_roots(&lines, &tower.space, parts.items[times - 1], arena);
    }
    poly_space_clear(&tower.space);
    arena_clear(&scratch);
    return lines;
}

static PlanePoly up_to_degree(PlanePoly f, Order degree, Arena *arena) {
    PlanePoly kept = {0};
    for (size_t i = 0; i < f.count; i++)
        if (f.items[i].x + f.items[i].y <= degree)
            LIST_PUSH(arena, kept, f.items[i]);
    return kept;
}

// f(images[0], images[1]) up to that degree. The images have no constant terms.
static PlanePoly composed(PlanePoly f, const PlanePoly images[2], Order degree, Arena *arena) {
    Arena scratch = arena_make(arena->budget);
    PolySpace space;
    PlanePoly result = {0};
    // The new coordinates come first, and then the old.
    if (!poly_space_of_degree(&space, 4, degree * (degree + 1), &scratch)) {
        Poly poly =
            poly_repack(&space, &space, plane_poly_in_space(f, &space), (size_t[]){2, 3, 0, 0});
        for (size_t i = 0; i < 2; i++)
            poly = poly_substitute(&space, poly, 2 + i, plane_poly_in_space(images[i], &space));
        result =
            up_to_degree(plane_poly_from_space(poly_primitive(&space, poly), &space, X, Y, arena),
                         degree, arena);
    }
    poly_space_clear(&space);
    arena_clear(&scratch);
    return result;
}

static PlanePoly binomial(PlaneTerm first, PlaneTerm second, Arena *arena) {
    PlanePoly poly = {0};
    if (first.coefficient)
        LIST_PUSH(arena, poly, first);
    if (second.coefficient)
        LIST_PUSH(arena, poly, second);
    return poly;
}

// In coordinates whose x-axis and y-axis are these lines.
static PlanePoly with_axes(PlanePoly f, Line first, Line second, Order degree, Arena *arena) {
    PlanePoly images[] = {
        binomial((PlaneTerm){1, 0, first.x, 0}, (PlaneTerm){0, 1, second.x, 0}, arena),
        binomial((PlaneTerm){1, 0, first.y, 0}, (PlaneTerm){0, 1, second.y, 0}, arena)};
    return composed(f, images, degree, arena);
}

// While all the branches that follow the x-axis furthest share a term ξ·x^p, y → y + ξ·x^p takes it
// from them.
static PlanePoly straightened(PlanePoly f, Order degree, Arena *arena) {
    for (Order done = 1; degree <= MOST_DEGREE && budget_ok(arena->budget);) {
        Order m = min_int64(order_on_y_axis(f), degree + 1);
        NewtonEdges edges = newton_polygon(f, m, m * degree + 1, arena);
        NewtonEdge *edge = edges.count ? &edges.items[edges.count - 1] : NULL;
        if (!edge || edge->q > 1 || edge->p <= done || edge->value > degree ||
            !edge_find_sole_root(edge, f, arena))
            break;
        done = edge->p;
        PlanePoly images[] = {binomial((PlaneTerm){1, 0, 1, 0}, (PlaneTerm){0}, arena), {0}};
        // Scaling x by the denominator keeps the images integral.
        images[0].items[0].coefficient = edge->root.denominator;
        Integer shift = integer_multiply(
            edge->root.numerator, integer_power(edge->root.denominator, edge->p - 1, arena), arena);
        images[1] = binomial((PlaneTerm){0, 1, 1, 0}, (PlaneTerm){edge->p, 0, shift, 0}, arena);
        f = composed(f, images, degree, arena);
    }
    return f;
}

static bool same_line(Line a, Line b) {
    return integer_equal(a.x, b.x) && integer_equal(a.y, b.y);
}

static void add_line(Lines *lines, Line line, Arena *arena) {
    for (size_t i = 0; i < lines->count; i++)
        if (same_line(lines->items[i], line))
            return;
    LIST_PUSH(arena, *lines, line);
}

PlanePolys plane_coordinates(PlanePoly f, Order degree, Arena *arena) {
    PlanePolys choices = {0};
    PlanePoly seen = up_to_degree(f, degree, arena);
    if (!seen.count || plane_poly_degree(seen) > MOST_DEGREE) {
        LIST_PUSH(arena, choices, f);
        return choices;
    }
    Lines lines = tangents_of(seen, arena);
    lines.count = lines.count < MOST_TANGENTS ? lines.count : MOST_TANGENTS;
    add_line(&lines, X_AXIS, arena);
    add_line(&lines, Y_AXIS, arena);
    for (size_t i = 0; i < lines.count && budget_ok(arena->budget); i++) {
        PlanePoly turned = with_axes(seen, lines.items[i], lines.items[i ? 0 : 1], degree, arena);
        LIST_PUSH(arena, choices, straightened(turned, degree, arena));
    }
    return choices;
}
