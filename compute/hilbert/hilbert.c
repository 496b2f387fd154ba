#include "compute/hilbert/hilbert.h"

#include "compute/semigroup/level_cursor.h"
#include "compute/stratum/stratum.h"

static void add_class(Tally *tally, Class class, Arena *arena) {
    while ((Order)tally->coefficients.count <= class_degree(class) && budget_ok(arena->budget))
        LIST_PUSH(arena, tally->coefficients, 0);
    for (size_t i = 0; i < class.length && budget_ok(arena->budget); i++)
        tally->coefficients.items[(size_t) class.lowest + i] += class.coefficients[i];
}

Status tally_level(Tally *tally, const Ring *ring, LevelShare share, Arena *arena) {
    Arena walk = arena_make(arena->budget), scratch = arena_make(arena->budget);
    LevelCursor cursor;
    level_cursor_init(&cursor, &ring->semigroup, share.codimension, &walk);
    for (size_t index = 0; level_cursor_next(&cursor); index++) {
        if (index % share.parts != share.part)
            continue;
        arena_reset(&scratch);
        OrderSet order_set;
        Shape shape;
        if (order_set_init(&order_set, &ring->semigroup, cursor.generators, &scratch) ||
            stratum_shape(&shape, ring, &order_set, &scratch))
            break;
        tally->affine += shape.kind == STRATUM_AFFINE;
        tally->constrained += shape.kind == STRATUM_CONSTRAINED;
        tally->empty += shape.kind == STRATUM_EMPTY;
        tally->unknown += !shape.class.known;
        add_class(tally, shape.class, arena);
    }
    arena_clear(&walk);
    arena_clear(&scratch);
    return arena->budget->status;
}

static Class known_part(const Tally *tally) {
    return class_of_coefficients(tally->coefficients.items, tally->coefficients.count, 0);
}

void tally_merge(Tally *tally, const Tally *other, Arena *arena) {
    tally->affine += other->affine;
    tally->constrained += other->constrained;
    tally->empty += other->empty;
    tally->unknown += other->unknown;
    add_class(tally, known_part(other), arena);
}

Class tally_class(const Tally *tally) {
    return tally->unknown ? CLASS_UNKNOWN : known_part(tally);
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
