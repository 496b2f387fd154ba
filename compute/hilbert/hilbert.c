#include "compute/hilbert/hilbert.h"

#include "compute/ring/embedding.h"
#include "compute/semigroup/level_cursor.h"
#include "compute/stratum/generator_count.h"
#include "compute/stratum/lowest_shift.h"
#include "compute/stratum/shape.h"

#include <assert.h>

enum {
    PROGRESS_STEP = 16 // threads share the count, so it is not raised for each order set
};

static inline void add_class(Coefficients *sum, Class class, Order power, Arena *arena) {
    assert(!class.length || class.lowest + power >= 0); // a class is a polynomial in L
    while (class.length && (!sum->items || (Order)sum->count <= class_degree(class) + power)) {
        LIST_PUSH(arena, *sum, 0);
        if (!budget_ok(arena->budget))
            return;
    }
    for (size_t i = 0; i < class.length; i++)
        sum->items[(size_t)(class.lowest + power) + i] += class.coefficients[i];
}

static void add_part(Tally *tally, size_t generators, Class class, Order power, Arena *arena) {
    while (tally->by_generators.count <= generators && budget_ok(arena->budget))
        LIST_PUSH(arena, tally->by_generators, (Coefficients){0});
    if (generators < tally->by_generators.count)
        add_class(&tally->by_generators.items[generators], class, power, arena);
}

static void add_split(Tally *tally, Split split, Order power, Arena *arena) {
    tally->strata.unsplit += !split.known;
    for (size_t m = 0; m < split.count; m++)
        if (split.parts[m].length)
            add_part(tally, m, split.parts[m], power, arena);
}

// A stratum whose class is the shape's times L^power.
static inline void add_stratum(Tally *tally, const Shape *shape, Order power, Arena *arena) {
    if (shape->kind == STRATUM_AFFINE) {
        tally->strata.affine++;
    } else if (shape->kind == STRATUM_EMPTY) {
        tally->strata.empty++;
    } else {
        tally->strata.constrained++;
        tally->strata.unknown += !shape->class.known;
        tally->strata.not_cells += !shape->is_cell;
    }
    add_class(&tally->coefficients, shape->class, power, arena);
}

typedef struct {
    const Ring *ring;
    Tally *tallies; // of the levels from `first` to `last`, which is the one walked
    Order first, last;
    TallyOptions options;
    Arena *arena;  // of the tallies
    Arena scratch; // of one order set
} Walk;

// What is added for a stratum.
typedef struct {
    Shape shape;
    Split split;
} Summand;

static Shape shape_of_class(Class class) {
    return (Shape){class.known && !class.length ? STRATUM_EMPTY : STRATUM_CONSTRAINED, class,
                   false};
}

// Where Γ is symmetric and has equations to solve, the order set is a lowest shift.
static Summand solve(Walk *walk, const OrderSet *order_set) {
    const Ring *ring = walk->ring;
    Arena *scratch = &walk->scratch;
    Summand summand = {shape_of_class(CLASS_ZERO), SPLIT_ZERO};
    // After one stratum that is not split, the level's split is unknown whatever follows.
    bool split = walk->options & TALLY_SPLIT &&
                 !(walk->first == walk->last && walk->tallies->strata.unsplit);
    if (!(walk->options & TALLY_WITHOUT_KINDS) || !shapes_come_from_shifts(&ring->semigroup)) {
        if (!stratum_shape(&summand.shape, ring, order_set, scratch) && split &&
            summand.shape.kind != STRATUM_EMPTY)
            summand.split = split_by_generators(ring, order_set, scratch);
        return summand;
    }
    Split parts = split ? split_by_generators(ring, order_set, scratch) : SPLIT_UNKNOWN;
    Class class = parts.known ? CLASS_ZERO : lowest_shift_class(ring, order_set, scratch);
    for (size_t m = 0; parts.known && m < parts.count; m++)
        class = class_add(class, 1, parts.parts[m], scratch);
    summand.shape = shape_of_class(class);
    if (split && summand.shape.kind != STRATUM_EMPTY)
        summand.split = parts;
    return summand;
}

static void add_itself(Walk *walk, const OrderSet *order_set) {
    Summand summand = solve(walk, order_set);
    add_stratum(walk->tallies, &summand.shape, 0, walk->arena);
    add_split(walk->tallies, summand.split, 0, walk->arena);
}

// Those in the levels that have tallies.
static Shifts from_first(const Walk *walk, Shifts shifts) {
    for (; shifts.count && shifts.items->codimension < walk->first; shifts.count--)
        shifts.items++;
    return shifts;
}

static Shifts shifts_of(Walk *walk, const OrderSet *lowest) {
    return from_first(walk, lowest_shift_shifts(lowest, walk->last, &walk->scratch));
}

// For a lowest shift that has the summand times L^power.
static void add_shifts(Walk *walk, Shifts shifts, const Summand *summand, Order power) {
    Tally *tallies = walk->tallies;
    Order first = walk->first;
    Shape shape = summand->shape;
    const Shift *end = shifts.count ? shifts.items + shifts.count : shifts.items;
    // Most strata are affine spaces, and have about δ shifts: they get a loop with no more in it.
    if (shape.kind == STRATUM_AFFINE)
        for (const Shift *shift = shifts.items; shift != end; shift++) {
            Tally *tally = &tallies[shift->codimension - first];
            size_t dimension = (size_t)(shape.class.lowest + power + shift->exponent);
            tally->strata.affine++;
            if (dimension < tally->coefficients.count)
                tally->coefficients.items[dimension]++;
            else
                add_class(&tally->coefficients, shape.class, power + shift->exponent, walk->arena);
        }
    else
        for (const Shift *shift = shifts.items; shift != end; shift++)
            add_stratum(&tallies[shift->codimension - first], &shape, power + shift->exponent,
                        walk->arena);
    if (walk->options & TALLY_SPLIT)
        for (const Shift *shift = shifts.items; shift != end; shift++)
            add_split(&tallies[shift->codimension - first], summand->split, power + shift->exponent,
                      walk->arena);
}

static void add_every_shift(Walk *walk, const OrderSet *order_set) {
    OrderSet lowest = lowest_shift_of(order_set, &walk->scratch);
    Summand summand = solve(walk, &lowest);
    add_shifts(walk, shifts_of(walk, &lowest), &summand, 0);
}

// If the walk meets both of a dual pair, the one that goes first is solved and added for both.
static void add_dual_pair(Walk *walk, const OrderSet *order_set) {
    Arena *scratch = &walk->scratch;
    Order excess = lowest_shift_excess(order_set);
    if (excess > 0 && walk->last >= order_set->semigroup->conductor)
        return;
    OrderSet lowest = lowest_shift_of(order_set, scratch);
    int side = lowest_shift_side(&lowest, scratch);
    Shifts dual_shifts = {0};
    if (side)
        dual_shifts = from_first(walk, lowest_shift_dual_shifts(&lowest, walk->last, scratch));
    if (side > 0 && dual_shifts.count)
        return;
    Summand summand = solve(walk, &lowest);
    add_shifts(walk, shifts_of(walk, &lowest), &summand, 0);
    if (dual_shifts.count && !(walk->options & TALLY_WITHOUT_KINDS) &&
        !duals_share_kinds(lowest.semigroup)) {
        OrderSet dual = lowest_shift_dual(&lowest, scratch);
        stratum_shape(&summand.shape, walk->ring, &dual, scratch);
        summand.shape.class = class_shift(summand.shape.class, excess);
    }
    add_shifts(walk, dual_shifts, &summand, -excess);
}

static Status walk_level(Walk walk, LevelShare share) {
    const Semigroup *semigroup = &walk.ring->semigroup;
    assert(share.part < share.parts);
    Arena path = arena_make(walk.arena->budget);
    walk.scratch = arena_make(walk.arena->budget);
    walk.last = share.codimension;
    walk.options = share.options;
    // A formula is quicker than finding the dual. Off the plane, a module and its dual can need
    // different numbers of generators.
    void (*add)(Walk *, const OrderSet *) = walk.first < walk.last ? add_every_shift : add_itself;
    if (shapes_come_from_shifts(semigroup))
        add = share.options & TALLY_SPLIT && !ring_is_plane(walk.ring, path.budget)
                  ? add_every_shift
                  : add_dual_pair;
    LevelCursor cursor;
    level_cursor_init(&cursor, semigroup, share.codimension, &path);
    for (size_t done = 0; level_cursor_next_in_part(&cursor, share.part, share.parts); done++) {
        arena_reset(&walk.scratch);
        OrderSet order_set;
        if (order_set_init(&order_set, semigroup, cursor.generators, &walk.scratch))
            break;
        assert(order_set.codimension == share.codimension);
        add(&walk, &order_set);
        if (share.options & TALLY_IF_SETTLED && tally_unsettled(walk.tallies))
            break;
        if (path.budget->progress && done % PROGRESS_STEP == 0)
            *path.budget->progress += PROGRESS_STEP;
    }
    arena_clear(&path);
    arena_clear(&walk.scratch);
    return walk.arena->budget->status;
}

Status tally_level(Tally *tally, const Ring *ring, LevelShare share, Arena *arena) {
    return walk_level((Walk){ring, tally, share.codimension, .arena = arena}, share);
}

Status tally_all_levels(Tally *levels, const Ring *ring, size_t part, size_t parts,
                        TallyOptions options, Arena *arena) {
    assert(semigroup_is_symmetric(&ring->semigroup));
    LevelShare share = {ring->semigroup.conductor, part, parts, options};
    return walk_level((Walk){ring, levels, 0, .arena = arena}, share);
}

static Class class_of(Coefficients sum) {
    return class_of_coefficients(sum.items, sum.count, 0);
}

void tally_merge(Tally *tally, const Tally *other, Arena *arena) {
    tally->strata.affine += other->strata.affine;
    tally->strata.constrained += other->strata.constrained;
    tally->strata.empty += other->strata.empty;
    tally->strata.unknown += other->strata.unknown;
    tally->strata.not_cells += other->strata.not_cells;
    tally->strata.unsplit += other->strata.unsplit;
    add_class(&tally->coefficients, class_of(other->coefficients), 0, arena);
    for (size_t m = 0; m < other->by_generators.count; m++)
        add_part(tally, m, class_of(other->by_generators.items[m]), 0, arena);
}

Class tally_class(const Tally *tally) {
    return tally->strata.unknown ? CLASS_UNKNOWN : class_of(tally->coefficients);
}

Split tally_split(const Tally *tally, Arena *arena) {
    Split split = {true, ARENA_RAW(arena, Class, tally->by_generators.count),
                   tally->by_generators.count};
    for (size_t m = 0; split.parts && m < split.count; m++)
        split.parts[m] = class_of(tally->by_generators.items[m]);
    return split.parts && !tally->strata.unsplit ? split : SPLIT_UNKNOWN;
}

Tally tally_of_class(Class class, Arena *arena) {
    Tally tally = {.strata = {.unknown = !class.known, .unsplit = 1}, .is_derived = true};
    add_class(&tally.coefficients, class, 0, arena);
    return tally;
}
