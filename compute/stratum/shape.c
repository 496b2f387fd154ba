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

// At level c both have the same class, which is a lowest shift's own times L^(δ - τ).
static Shape shape_through(const OrderSet *solved, const Ring *ring, const OrderSet *lowest,
                           Arena *arena) {
    Shape shape = direct_shape(ring, solved, arena);
    shape.class = class_shift(shape.class, lowest->codimension - solved->codimension);
    return shape;
}

static bool is_settled(Shape shape) {
    return shape.is_cell || shape.kind == STRATUM_EMPTY;
}

// Of a lowest shift and its dual, the one of lower codimension has fewer parameters. The other is
// solved only if it may tell more.
static Shape shape_of_lowest(const Ring *ring, const OrderSet *lowest, Arena *arena) {
    bool own_first = lowest->codimension < lowest_shift_dual_codimension(lowest);
    Shape first = own_first ? direct_shape(ring, lowest, arena) : (Shape){0};
    if (own_first && is_settled(first))
        return first;
    OrderSet dual = lowest_shift_dual(lowest, arena);
    int side = lowest_shift_compare(lowest, &dual);
    if (!own_first)
        first = shape_through(side <= 0 ? lowest : &dual, ring, lowest, arena);
    if (is_settled(first) || side == 0)
        return first;
    Shape second = shape_through(side < 0 ? &dual : lowest, ring, lowest, arena);
    return is_settled(second) || !first.class.known ? second : first;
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
    // Any other class tells the kind: it is 0, or not that of an affine space.
    if (shape->class.known && !is_power_of_line(shape->class))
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
