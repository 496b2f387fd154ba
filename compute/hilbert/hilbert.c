#include "compute/hilbert/hilbert.h"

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
    while ((Order)sum->count <= class_degree(class) + power && class.length) {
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
    Tally *tallies;
    bool split;
    Arena *arena;  // of the tallies
    Arena scratch; // of one order set
} Walk;

static Split split_of(Walk *walk, const OrderSet *order_set, Shape shape) {
    return walk->split && shape.kind != STRATUM_EMPTY
               ? split_by_generators(walk->ring, order_set, &walk->scratch)
               : SPLIT_ZERO;
}

static void add_every_shift(Walk *walk, const OrderSet *order_set) {
    OrderSet lowest = lowest_shift_of(order_set, &walk->scratch);
    Shape shape;
    if (stratum_shape(&shape, walk->ring, &lowest, &walk->scratch))
        return;
    Shifts shifts = lowest_shift_shifts(&lowest, lowest.semigroup->conductor, &walk->scratch);
    for (size_t i = 0; i < shifts.count; i++)
        add_stratum(&walk->tallies[shifts.items[i].codimension], &shape, shifts.items[i].exponent,
                    walk->arena);
    Split split = split_of(walk, &lowest, shape);
    for (size_t i = 0; walk->split && i < shifts.count; i++)
        add_split(&walk->tallies[shifts.items[i].codimension], split, shifts.items[i].exponent,
                  walk->arena);
}

static void add_itself(Walk *walk, const OrderSet *order_set) {
    Shape shape;
    if (stratum_shape(&shape, walk->ring, order_set, &walk->scratch))
        return;
    add_stratum(walk->tallies, &shape, 0, walk->arena);
    if (!walk->tallies->strata.unsplit) // after one, the level's split is unknown whatever follows
        add_split(walk->tallies, split_of(walk, order_set, shape), 0, walk->arena);
}

static Status walk_level(Walk walk, LevelShare share, void (*add)(Walk *, const OrderSet *)) {
    const Semigroup *semigroup = &walk.ring->semigroup;
    assert(share.part < share.parts);
    Arena path = arena_make(walk.arena->budget);
    walk.scratch = arena_make(walk.arena->budget);
    LevelCursor cursor;
    level_cursor_init(&cursor, semigroup, share.codimension, &path);
    for (size_t index = 0; level_cursor_next(&cursor); index++) {
        if (index % share.parts != share.part)
            continue;
        arena_reset(&walk.scratch);
        OrderSet order_set;
        if (order_set_init(&order_set, semigroup, cursor.generators, &walk.scratch))
            break;
        assert(order_set.codimension == share.codimension);
        add(&walk, &order_set);
        if (path.budget->progress && index / share.parts % PROGRESS_STEP == 0)
            *path.budget->progress += PROGRESS_STEP;
    }
    arena_clear(&path);
    arena_clear(&walk.scratch);
    return walk.arena->budget->status;
}

Status tally_level(Tally *tally, const Ring *ring, LevelShare share, Arena *arena) {
    return walk_level((Walk){ring, tally, share.split, .arena = arena}, share, add_itself);
}

Status tally_all_levels(Tally *levels, const Ring *ring, size_t part, size_t parts, bool split,
                        Arena *arena) {
    assert(semigroup_is_symmetric(&ring->semigroup));
    LevelShare share = {ring->semigroup.conductor, part, parts, split};
    return walk_level((Walk){ring, levels, split, .arena = arena}, share, add_every_shift);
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

size_t zeta_numerator(Class **numerator, const Tally *levels, size_t count, Arena *arena) {
    *numerator = ARENA_RAW(arena, Class, count);
    size_t length = 0;
    for (size_t i = 0; *numerator && i < count; i++) {
        Class previous = i ? tally_class(&levels[i - 1]) : CLASS_ZERO;
        (*numerator)[i] = class_add(tally_class(&levels[i]), -1, previous, arena);
        if (!(*numerator)[i].known)
            return 0;
        if ((*numerator)[i].length)
            length = i + 1;
    }
    return length;
}
