#include "compute/stratum/shape.h"

#include "compute/stratum/lowest_shift.h"

#include <assert.h>

static Shape direct_shape(const Ring *ring, const OrderSet *order_set, Arena *arena) {
    if (shapes_come_from_formula(&ring->semigroup)) {
        budget_spend(arena->budget, order_set->generators.count *
                                        (order_set->columns.count + order_set->staircase.count));
        return shape_of_affine_space(order_set_cell_dimension(order_set));
    }
    return stratum_solve_shape(ring, order_set, STRATUM_LAZY_TERMS, arena);
}

static bool is_settled(Shape shape) {
    return shape.is_cell || shape.kind == STRATUM_EMPTY;
}

// In a larger ring a lowest shift's constraints can take gigabytes where its dual's take kilobytes.
// In a smaller one it is worth twice the time to learn the lowest shift's own kind.
bool duals_share_kinds(const Semigroup *semigroup) {
    enum {
        LARGE_DELTA = 50
    };
    return semigroup->delta > LARGE_DELTA;
}

// At level c a lowest shift and its dual have one class, which is the own times L^(δ - τ).
static Shape shape_by_dual(const Ring *ring, const OrderSet *lowest, Arena *arena) {
    OrderSet dual = lowest_shift_dual(lowest, arena);
    Shape shape = direct_shape(ring, &dual, arena);
    shape.class = class_shift(shape.class, lowest->codimension - dual.codimension);
    return shape;
}

// The two have different equations, so the second may tell what the first does not.
static Shape shape_of_lowest(const Ring *ring, const OrderSet *lowest, bool own_kind,
                             Arena *arena) {
    bool dual_first = !own_kind && lowest_shift_side(lowest, arena) > 0;
    Shape first = (dual_first ? shape_by_dual : direct_shape)(ring, lowest, arena);
    if (is_settled(first) ||
        (first.class.known && (!own_kind || !class_is_power_of_line(first.class))))
        return first;
    Shape second = (dual_first ? direct_shape : shape_by_dual)(ring, lowest, arena);
    if (second.kind == STRATUM_AFFINE)
        second.kind = STRATUM_CONSTRAINED;
    return first.class.known && !second.is_cell ? first : second;
}

Class lowest_shift_class(const Ring *ring, const OrderSet *lowest, Arena *arena) {
    return shape_of_lowest(ring, lowest, false, arena).class;
}

Status stratum_shape(Shape *shape, const Ring *ring, const OrderSet *order_set, Arena *arena) {
    if (!shapes_come_from_shifts(&ring->semigroup)) {
        *shape = direct_shape(ring, order_set, arena);
        return arena->budget->status;
    }
    OrderSet lowest = lowest_shift_of(order_set, arena);
    *shape = shape_of_lowest(ring, &lowest, !duals_share_kinds(&ring->semigroup), arena);
    if (lowest.codimension == order_set->codimension)
        return arena->budget->status;
    Shifts shifts = lowest_shift_shifts(&lowest, order_set->codimension, arena);
    // The order set is itself the last of these shifts.
    assert(!budget_ok(arena->budget) ||
           (shifts.count && shifts.items[shifts.count - 1].codimension == order_set->codimension));
    if (shifts.count)
        shape->class = class_shift(shape->class, shifts.items[shifts.count - 1].exponent);
    return arena->budget->status;
}

Status stratum_own_shape(Shape *shape, const Ring *ring, const OrderSet *order_set, Arena *arena) {
    if (stratum_shape(shape, ring, order_set, arena) || !shapes_come_from_shifts(&ring->semigroup))
        return arena->budget->status;
    // It may be its own lowest shift. And a class that is 0, or not an affine space's, tells the
    // kind.
    bool solved_itself =
        order_set->conductor <= ring->semigroup.conductor && !duals_share_kinds(&ring->semigroup);
    if (solved_itself || (shape->class.known && !class_is_power_of_line(shape->class)))
        return STATUS_OK;
    Stratum stratum;
    stratum_constrain(&stratum, ring, order_set, arena);
    if (stratum.shape.kind == STRATUM_CONSTRAINED && shape->class.known) {
        shape->kind = STRATUM_CONSTRAINED;
    } else {
        stratum_find_class(&stratum);
        *shape = stratum.shape;
    }
    stratum_clear(&stratum);
    return arena->budget->status;
}

Status stratum_solve_with_shape(Stratum *stratum, const Ring *ring, const OrderSet *order_set,
                                Arena *arena) {
    Shape shape = {0};
    if (!stratum_constrain(stratum, ring, order_set, arena) &&
        stratum->shape.kind == STRATUM_CONSTRAINED && shapes_come_from_shifts(&ring->semigroup))
        stratum_shape(&shape, ring, order_set, arena);
    if (shape.class.known)
        stratum_take_class(stratum, shape.class, shape.is_cell);
    else
        stratum_find_class(stratum);
    return arena->budget->status;
}
