#include "compute/hilbert/hilbert.h"

#include "compute/semigroup/level_cursor.h"
#include "compute/stratum/lowest_shift.h"
#include "compute/stratum/shape.h"

static inline void add_class(Tally *tally, Class class, Order power, Arena *arena) {
    while ((Order)tally->coefficients.count <= class_degree(class) + power && class.length) {
        LIST_PUSH(arena, tally->coefficients, 0);
        if (!budget_ok(arena->budget))
            return;
    }
    for (size_t i = 0; i < class.length; i++)
        tally->coefficients.items[(size_t)(class.lowest + power) + i] += class.coefficients[i];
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
    add_class(tally, shape->class, power, arena);
}

typedef struct {
    const Ring *ring;
    Tally *tallies;
    Arena *arena;  // of the tallies
    Arena scratch; // of one order set
} Walk;

static void add_every_shift(Walk *walk, const OrderSet *order_set) {
    OrderSet lowest = lowest_shift_of(order_set, &walk->scratch);
    Shape shape;
    if (stratum_shape(&shape, walk->ring, &lowest, &walk->scratch))
        return;
    Shifts shifts = lowest_shift_shifts(&lowest, lowest.semigroup->conductor, &walk->scratch);
    for (size_t i = 0; i < shifts.count; i++)
        add_stratum(&walk->tallies[shifts.items[i].codimension], &shape, shifts.items[i].exponent,
                    walk->arena);
}

static void add_itself(Walk *walk, const OrderSet *order_set) {
    Shape shape;
    if (!stratum_shape(&shape, walk->ring, order_set, &walk->scratch))
        add_stratum(walk->tallies, &shape, 0, walk->arena);
}

static Status walk_level(Walk walk, LevelShare share, void (*add)(Walk *, const OrderSet *)) {
    const Semigroup *semigroup = &walk.ring->semigroup;
    Arena path = arena_make(walk.arena->budget);
    walk.scratch = arena_make(walk.arena->budget);
    LevelCursor cursor;
    level_cursor_init(&cursor, semigroup, share.codimension, &path);
    for (size_t index = 0; level_cursor_next(&cursor); index++) {
        if (index % share.parts != share.part)
            continue;
        arena_reset(&walk.scratch);
        OrderSet order_set;
        if (!order_set_init(&order_set, semigroup, cursor.generators, &walk.scratch))
            add(&walk, &order_set);
    }
    arena_clear(&path);
    arena_clear(&walk.scratch);
    return walk.arena->budget->status;
}

Status tally_level(Tally *tally, const Ring *ring, LevelShare share, Arena *arena) {
    return walk_level((Walk){ring, tally, .arena = arena}, share, add_itself);
}

Status tally_all_levels(Tally *levels, const Ring *ring, size_t part, size_t parts, Arena *arena) {
    LevelShare share = {ring->semigroup.conductor, part, parts};
    return walk_level((Walk){ring, levels, .arena = arena}, share, add_every_shift);
}

static Class known_part(const Tally *tally) {
    return class_of_coefficients(tally->coefficients.items, tally->coefficients.count, 0);
}

void tally_merge(Tally *tally, const Tally *other, Arena *arena) {
    tally->strata.affine += other->strata.affine;
    tally->strata.constrained += other->strata.constrained;
    tally->strata.empty += other->strata.empty;
    tally->strata.unknown += other->strata.unknown;
    tally->strata.not_cells += other->strata.not_cells;
    add_class(tally, known_part(other), 0, arena);
}

Class tally_class(const Tally *tally) {
    return tally->strata.unknown ? CLASS_UNKNOWN : known_part(tally);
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
