#include "compute/plane/polygons.h"

#include "compute/plane/repeated_factor.h"

#include <assert.h>

enum {
    FIRST_PRECISION = 32,
    MOST_GENERATORS = 32 // each at least doubles the multiplicity
};

typedef struct {
    Polygons *polygons;
    PolygonsGoal goal;
    Order degree; // of f
    bool needs_more;
    Tower tower;
    Arena *arena; // of the polygons
} Process;

// Where the expansion has got to. x is a power of X, and f is X^value·g(X,Y).
typedef struct {
    PlanePoly g;
    Order m;         // the roots Y(X) of g through the origin, which are still to be told apart
    Order precision; // g is known modulo this power of X
    bool exact;      // or wholly
    Order value, offset;
    Order contact; // the intersection number that two of those roots have gathered, as branches
    Order generators[MOST_GENERATORS]; // of the semigroup so far. The first is the order of x
    size_t generator_count;
} Stage;

// The roots of an edge's polynomial that have one multiplicity.
typedef struct {
    NewtonEdge edge;
    Poly roots; // monic; 0 for the edge's own root alone
    Order count, multiplicity;
} Way;

typedef LIST(Way) Ways;

Order order_on_y_axis(PlanePoly f) {
    Order order = INT64_MAX;
    for (size_t i = 0; i < f.count; i++)
        if (f.items[i].x == 0)
            order = min_int64(order, f.items[i].y);
    return order;
}

static bool is_going(const Process *process) {
    return !process->needs_more && tower_ok(&process->tower);
}

// By A'Campo's formula, each divisor of a resolution gives 1 - t^(the value of f on it), to the
// power of minus the Euler characteristic of its smooth part.
static void add_factor(Process *process, Order degree, Order exponent) {
    if (process->goal == GOAL_BRANCHES)
        LIST_PUSH(process->arena, process->polygons->alexander, (CyclicFactor){degree, exponent});
}

// Were f reduced, it would meet ∂f/∂y at most d(d - 1) times at the origin, by Bézout's theorem.
// That number is the sum of the contacts between the roots y(x), and each of the edge's m has m - 1
// others that agree with it as far as the edge.
static bool too_close_to_be_reduced(const Process *process, const Stage *stage, NewtonEdge edge) {
    Order m = edge.q * edge.length, a = edge.p * edge.length;
    return (m - 1) * (m * stage->offset + a) > process->degree * (process->degree - 1);
}

static void add_ways(Ways *ways, Process *process, const Stage *stage, NewtonEdge edge,
                     Arena *arena) {
    Tower *tower = &process->tower;
    if (!tower->levels && edge_find_sole_root(&edge, stage->g, arena)) {
        LIST_PUSH(arena, *ways, (Way){edge, POLY_ZERO, 1, edge.length});
        return;
    }
    if (process->goal != GOAL_BRANCHES) {
        budget_fail(arena->budget, STATUS_SEVERAL_BRANCHES);
        return;
    }
    edge.root = rational_of(1);
    Poly poly = edge_polynomial(&edge, stage->g, tower);
    // The polygon is the same for all conjugates only if no vertex is 0 for some.
    tower_inverse(tower, poly_coefficient(&tower->space, poly, tower->levels, 0));
    Polys parts = tower_roots_by_multiplicity(tower, poly);
    for (size_t i = 0; i < parts.count && tower_ok(tower); i++) {
        Order count = poly_degree_in(&tower->space, parts.items[i], tower->levels);
        if (count > 0)
            LIST_PUSH(arena, *ways, (Way){edge, parts.items[i], count, (Order)i + 1});
    }
}

// By ascending order of Y.
static Ways find_ways(Process *process, const Stage *stage, Arena *arena) {
    // An exact g with no power of X alone has the root 0, whose order passes any bound.
    Order end = stage->exact ? stage->m * stage->precision + process->degree * process->degree
                             : stage->precision;
    NewtonEdges edges = newton_polygon(stage->g, stage->m, end, arena);
    Ways ways = {0};
    if (edges.count > 1 && process->goal != GOAL_BRANCHES)
        budget_fail(arena->budget, STATUS_SEVERAL_BRANCHES);
    if (!edges.count || !budget_ok(arena->budget))
        return ways;
    NewtonEdge last = edges.items[edges.count - 1];
    Order a = last.value / last.q;
    for (size_t i = 0; i < edges.count - (a == end) && is_going(process); i++)
        add_ways(&ways, process, stage, edges.items[i], arena);
    if (is_going(process) && too_close_to_be_reduced(process, stage, last))
        budget_fail(arena->budget, STATUS_REPEATED_FACTOR);
    // One root above all the others is a branch, whatever its order. Its two factors cancel.
    if (a == end && last.q * last.length == 1)
        LIST_PUSH(arena, ways, (Way){last, POLY_ZERO, 1, 1});
    else if (a == end)
        process->needs_more |= is_going(process);
    add_factor(process, stage->value + a, -1);
    return ways;
}

// All of the next stage but its equation. Where q > 1 the root has a characteristic exponent, and
// the new generator is Zariski's: the order of the branch that stops just short of it.
static Stage pass_edge(Stage stage, const Way *way) {
    const NewtonEdge *edge = &way->edge;
    Order generator = edge->q * stage.contact + edge->p;
    for (size_t i = 0; i < stage.generator_count; i++)
        stage.generators[i] *= edge->q;
    if (edge->q > 1)
        stage.generators[stage.generator_count++] = generator;
    stage.contact = edge->q * generator;
    stage.value = edge->q * stage.value + edge->value;
    stage.offset = edge->q * stage.offset + edge->p;
    stage.precision = edge->q * stage.precision - edge->value;
    stage.m = way->multiplicity;
    return stage;
}

// `root` is a number of the tower, or 0 for the edge's own.
static Stage take_way(Process *process, const Stage *stage, const Way *way, Poly root,
                      Arena *arena) {
    Stage next = pass_edge(*stage, way);
    add_factor(process, next.value, 1);
    if (next.m == 1 && process->goal != GOAL_SERIES)
        return next;
    next.g = edge_terms_below(&way->edge, stage->g, next.precision, arena);
    next.exact &= next.g.count == stage->g.count;
    if (root.length)
        next.g = edge_move_root_to_one(&way->edge, next.g, root, &process->tower, arena);
    next.g = edge_substitute(&way->edge, next.g, arena);
    // ξ was a root of multiplicity m, which by Weierstrass preparation counts the roots left.
    assert(!is_going(process) || order_on_y_axis(next.g) == next.m);
    return next;
}

static Poly sole_root(Tower *tower, Poly roots) {
    PolySpace *space = &tower->space;
    return poly_scale(space, poly_coefficient(space, roots, tower->levels, 0), rational_of(-1));
}

static void end_branch(Process *process, Stage *stage) {
    Polygons *polygons = process->polygons;
    Arena *arena = process->arena;
    Orders generators = orders_of(stage->generators, stage->generator_count);
    LIST_PUSH(arena, polygons->leaves, (Leaf){.generators = orders_copy(generators, arena)});
    polygons->multiplicity = stage->generators[0];
    polygons->offset = stage->offset;
    polygons->precision = stage->exact ? SERIES_EXACT : stage->precision;
    for (size_t i = 0; process->goal == GOAL_SERIES && i < stage->g.count; i++) {
        PlaneTerm term = stage->g.items[i];
        term.coefficient = integer_copy(term.coefficient, arena);
        LIST_PUSH(arena, polygons->rest, term);
    }
}

// How much has been found.
typedef struct {
    size_t leaves, factors;
} Progress;

// What was found for one root holds for each of its conjugates.
static void repeat_for_conjugates(Process *process, Progress since, const Stage *stage,
                                  const Way *way) {
    Polygons *polygons = process->polygons;
    Stage next = pass_edge(*stage, way);
    size_t found = polygons->leaves.count - since.leaves;
    Leaf *last = &polygons->leaves.items[polygons->leaves.count - 1];
    last->contact = next.contact;
    last->scale = next.generators[0] * next.generators[0];
    for (size_t i = 0; i < found * (size_t)(way->count - 1) && is_going(process); i++)
        LIST_PUSH(process->arena, polygons->leaves, polygons->leaves.items[since.leaves + i]);
    for (size_t i = since.factors; i < polygons->alexander.count; i++)
        polygons->alexander.items[i].exponent *= way->count;
}

// NOLINTBEGIN(misc-no-recursion): each round has fewer roots
static void follow(Process *process, Stage stage);

static void follow_conjugates(Process *process, const Stage *stage, Way way) {
    Tower *tower = &process->tower;
    Polygons *polygons = process->polygons;
    Progress since = {polygons->leaves.count, polygons->alexander.count};
    size_t level = tower->levels;
    Poly root = sole_root(tower, way.roots);
    if (way.count > 1 && way.multiplicity > 1) {
        tower->moduli[tower->levels++] = way.roots;
        root = poly_variable(&tower->space, level);
    }
    Arena scratch = arena_make(process->arena->budget);
    follow(process, take_way(process, stage, &way, root, &scratch));
    arena_clear(&scratch);
    tower->levels = level;
    if (is_going(process))
        repeat_for_conjugates(process, since, stage, &way);
    if (tower->split_level != level)
        return;
    tower->split_level = NOT_FOUND;
    polygons->leaves.count = since.leaves;
    polygons->alexander.count = since.factors;
    Poly parts[] = {tower->split_factor, tower_quotient(tower, way.roots, tower->split_factor)};
    for (size_t i = 0; i < 2 && is_going(process); i++) {
        way.roots = parts[i];
        way.count = poly_degree_in(&tower->space, way.roots, level);
        follow_conjugates(process, stage, way);
    }
}

// A chain of single roots may be thousands long, so it is a loop that keeps two equations.
static void follow(Process *process, Stage stage) {
    Budget *budget = process->arena->budget;
    Arena sides[2] = {arena_make(budget), arena_make(budget)},
          *numbers = process->tower.space.arena;
    ArenaMark mark = arena_mark(numbers);
    for (int side = 0; stage.m > 1 && is_going(process); side ^= 1) {
        arena_reset(&sides[side]);
        arena_rewind(numbers, mark);
        Ways ways = find_ways(process, &stage, &sides[side]);
        if (ways.count != 1 || ways.items->count > 1 || !is_going(process)) {
            for (size_t i = 0; i < ways.count && is_going(process); i++)
                follow_conjugates(process, &stage, ways.items[i]);
            break;
        }
        Way *way = ways.items;
        if (process->goal == GOAL_SERIES) {
            way->edge.root = rational_copy(way->edge.root, process->arena);
            LIST_PUSH(process->arena, process->polygons->edges, way->edge);
        }
        stage =
            take_way(process, &stage, way, sole_root(&process->tower, way->roots), &sides[side]);
    }
    if (stage.m == 1 && is_going(process))
        end_branch(process, &stage);
    arena_clear(&sides[0]);
    arena_clear(&sides[1]);
}
// NOLINTEND(misc-no-recursion)

// False if that precision is too low. x does not divide f.
static bool follow_from_start(Process process, PlanePoly f, bool has_axis, Order precision) {
    Arena *arena = process.arena, numbers = arena_make(arena->budget);
    *process.polygons = (Polygons){.has_axis = has_axis};
    Stage stage = {.m = order_on_y_axis(f),
                   .precision = precision,
                   .value = has_axis,
                   .generators = {1},
                   .generator_count = 1};
    for (size_t i = 0; i < f.count; i++)
        if (f.items[i].x < precision)
            LIST_PUSH(arena, stage.g, f.items[i]);
    stage.exact = stage.g.count == f.count;
    add_factor(&process, 1, 1);
    if (!has_axis || !stage.m)
        add_factor(&process, has_axis + stage.m, -1);
    tower_init(&process.tower, stage.m, &numbers);
    follow(&process, stage);
    poly_space_clear(&process.tower.space);
    arena_clear(&numbers);
    return !process.needs_more;
}

// The cost grows with the cube of the precision, and a long chain mostly ends at one of f's terms.
static Order next_precision(Order precision, Order degree) {
    return precision <= degree && degree < 4 * precision ? degree + 1 : 2 * precision;
}

static PlanePoly divided_by_x(PlanePoly f, Arena *arena) {
    PlanePoly quotient = {0};
    for (size_t i = 0; i < f.count; i++)
        LIST_PUSH(arena, quotient,
                  (PlaneTerm){f.items[i].x - 1, f.items[i].y, f.items[i].coefficient, 0});
    return quotient;
}

Status polygons_follow(Polygons *polygons, PlanePoly f, PolygonsGoal goal, Order *precision,
                       Arena *arena) {
    Budget *budget = arena->budget;
    bool has_axis = order_on_y_axis(f) == INT64_MAX;
    if (has_axis)
        f = divided_by_x(f, arena);
    if (order_on_y_axis(f) == INT64_MAX)
        return budget_fail(budget, STATUS_REPEATED_FACTOR);
    Process process = {polygons, goal, plane_poly_degree(f), .arena = arena};
    *precision = max_int64(*precision, FIRST_PRECISION);
    for (ArenaMark mark = arena_mark(arena);
         budget_ok(budget) && !follow_from_start(process, f, has_axis, *precision);
         arena_rewind(arena, mark)) {
        if (*precision == FIRST_PRECISION && shows_repeated_factor(f, budget))
            budget_fail(budget, STATUS_REPEATED_FACTOR);
        *precision = next_precision(*precision, process.degree);
    }
    return budget->status;
}
