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

// The levels `first` to `last`, which are filled in by a walk over the last.
typedef struct {
    const Ring *ring;
    Tally *levels;
    Order first, last;
    Arena *arena;  // of the tallies
    Arena scratch; // of one order set
} Walk;

static void add_shifts(Walk *walk, const OrderSet *lowest, const Shape *shape) {
    Orders exponents = lowest_shift_exponents(lowest, walk->last, &walk->scratch);
    Order base = lowest->codimension - walk->first;
    for (Order shift = max_int64(0, -base); shift < (Order)exponents.count; shift++)
        if (exponents.items[shift] != NOT_A_SHIFT)
            add_stratum(&walk->levels[base + shift], shape, exponents.items[shift], walk->arena);
}

// Where the walk meets both a lowest shift and its dual, the first in their order adds the two.
static void add_through_lowest_shift(Walk *walk, const OrderSet *order_set) {
    OrderSet lowest = lowest_shift_of(order_set, &walk->scratch), dual = lowest;
    if (shapes_come_from_shifts(lowest.semigroup) &&
        lowest_shift_dual_codimension(&lowest) <= walk->last)
        dual = lowest_shift_dual(&lowest, &walk->scratch);
    int side = lowest_shift_compare(&lowest, &dual);
    bool paired = side != 0 && lowest_shift_reaches(&dual, walk->last);
    Shape shape;
    if ((paired && side > 0) || stratum_shape(&shape, walk->ring, &lowest, &walk->scratch))
        return;
    add_shifts(walk, &lowest, &shape);
    if (paired) {
        shape.class = class_shift(shape.class, dual.codimension - lowest.codimension);
        add_shifts(walk, &dual, &shape);
    }
}

static Status walk_level(Walk walk, size_t part, size_t parts) {
    const Semigroup *semigroup = &walk.ring->semigroup;
    Arena path = arena_make(walk.arena->budget);
    walk.scratch = arena_make(walk.arena->budget);
    LevelCursor cursor;
    level_cursor_init(&cursor, semigroup, walk.last, &path);
    for (size_t index = 0; level_cursor_next(&cursor); index++) {
        if (index % parts != part)
            continue;
        arena_reset(&walk.scratch);
        OrderSet order_set;
        Shape shape;
        if (order_set_init(&order_set, semigroup, cursor.generators, &walk.scratch))
            break;
        if (walk.first < walk.last || shapes_come_from_shifts(semigroup))
            add_through_lowest_shift(&walk, &order_set);
        else if (!stratum_shape(&shape, walk.ring, &order_set, &walk.scratch))
            add_stratum(walk.levels, &shape, 0, walk.arena);
    }
    arena_clear(&path);
    arena_clear(&walk.scratch);
    return walk.arena->budget->status;
}

Status tally_level(Tally *tally, const Ring *ring, LevelShare share, Arena *arena) {
    return walk_level((Walk){ring, tally, share.codimension, share.codimension, .arena = arena},
                      share.part, share.parts);
}

Status tally_all_levels(Tally *levels, const Ring *ring, size_t part, size_t parts, Arena *arena) {
    return walk_level((Walk){ring, levels, 0, ring->semigroup.conductor, .arena = arena}, part,
                      parts);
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
