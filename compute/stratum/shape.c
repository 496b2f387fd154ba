#include "compute/stratum/shape.h"

#include "compute/stratum/lowest_shift.h"

static Shape direct_shape(const Ring *ring, const OrderSet *order_set, Arena *arena) {
    if (ring->semigroup.generators.count <= 2) {
        budget_spend(arena->budget, order_set->generators.count * order_set->columns.count);
        return shape_of_affine_space(order_set_cell_dimension(order_set));
    }
    Stratum stratum;
    stratum_solve(&stratum, ring, order_set, arena);
    stratum_clear(&stratum);
    return stratum.shape;
}

static bool is_settled(Shape shape) {
    return shape.is_cell || shape.kind == STRATUM_EMPTY;
}

// The dual has other equations for the same class, and they may tell more.
static Shape shape_of_lowest(const Ring *ring, const OrderSet *lowest, Arena *arena) {
    Shape own = direct_shape(ring, lowest, arena);
    if (is_settled(own))
        return own;
    OrderSet dual = lowest_shift_dual(lowest, arena);
    Shape other = direct_shape(ring, &dual, arena);
    if (own.class.known && !other.is_cell)
        return own;
    // At level c the two have one class, which is a lowest shift's own times L^(δ - τ).
    return (Shape){other.kind == STRATUM_EMPTY ? STRATUM_EMPTY : STRATUM_CONSTRAINED,
                   class_shift(other.class, lowest->codimension - dual.codimension), other.is_cell};
}

Status stratum_shape(Shape *shape, const Ring *ring, const OrderSet *order_set, Arena *arena) {
    if (!shapes_come_from_shifts(&ring->semigroup)) {
        *shape = direct_shape(ring, order_set, arena);
        return arena->budget->status;
    }
    OrderSet lowest = lowest_shift_of(order_set, arena);
    *shape = shape_of_lowest(ring, &lowest, arena);
    Orders exponents = lowest_shift_exponents(&lowest, order_set->codimension, arena);
    if (exponents.count)
        shape->class = class_shift(shape->class, exponents.items[exponents.count - 1]);
    return arena->budget->status;
}

static bool is_power_of_line(Class class) {
    return class.length == 1 && class.coefficients[0] == 1;
}

Status stratum_own_shape(Shape *shape, const Ring *ring, const OrderSet *order_set, Arena *arena) {
    if (stratum_shape(shape, ring, order_set, arena) || !shapes_come_from_shifts(&ring->semigroup))
        return arena->budget->status;
    // It may be its own lowest shift. And a class that is 0, or not an affine space's, tells the
    // kind.
    if (order_set->conductor <= ring->semigroup.conductor ||
        (shape->class.known && !is_power_of_line(shape->class)))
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
