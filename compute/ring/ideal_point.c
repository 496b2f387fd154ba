#include "compute/ring/ideal_point.h"

void ideal_visit_coordinates(const Ideal *ideal, CoordinateVisitor *visit, void *context,
                             Arena *arena) {
    Orders complement = order_set_complement_above(&ideal->order_set, -1, arena);
    Orders rows = order_set_members(&ideal->order_set, EVERY_ROW, arena);
    for (size_t i = 0; i < rows.count; i++) {
        size_t first = orders_below(complement, rows.items[i]);
        for (size_t j = first; j < complement.count && budget_spend(arena->budget, 32); j++) {
            Order order = rows.items[i], position = complement.items[j];
            Rational value = ideal_coordinate(ideal, order, position);
            visit(context, &(IdealCoordinate){order, position, value, j == first});
        }
    }
}
