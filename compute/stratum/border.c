#include "compute/stratum/border.h"

static void push_outside(Orders *list, const OrderSet *order_set, Order monomial, Arena *arena) {
    if (orders_find(order_set->staircase, monomial) == NOT_FOUND)
        LIST_PUSH(arena, *list, monomial);
}

// The multiples by one variable that are in S and below `end`.
static Orders step_up(const OrderSet *order_set, Orders monomials, Order end, Arena *arena) {
    Orders variables = order_set->semigroup->generators, above = {0};
    for (size_t i = 0; i < monomials.count && budget_spend(arena->budget, 8 * variables.count); i++)
        for (size_t j = 0; j < variables.count && monomials.items[i] + variables.items[j] < end;
             j++)
            push_outside(&above, order_set, monomials.items[i] + variables.items[j], arena);
    orders_sort(&above, arena);
    return above;
}

// The quotients by one variable that are in S, and not among the `known`.
static Orders step_down(const OrderSet *order_set, Orders monomials, Orders known, Arena *arena) {
    Orders variables = order_set->semigroup->generators, below = {0};
    Packing packing = order_set->semigroup->monomials->packing;
    for (size_t i = 0; i < monomials.count && budget_spend(arena->budget, 16 * variables.count);
         i++)
        for (size_t j = 0; j < variables.count; j++) {
            Order quotient = monomials.items[i] - variables.items[j];
            if (monomial_divides(packing, 0, quotient) && orders_find(known, quotient) == NOT_FOUND)
                push_outside(&below, order_set, quotient, arena);
        }
    orders_sort(&below, arena);
    return below;
}

static void join(Orders *list, Orders more, Arena *arena) {
    for (size_t i = 0; i < more.count; i++)
        LIST_PUSH(arena, *list, more.items[i]);
    orders_sort(list, arena);
}

Orders border_members(const Ring *ring, const OrderSet *order_set, Order end, Arena *arena) {
    // The number of generators reads terms as far as the corners, and their divisors' normal forms.
    Orders corners = order_set->corners;
    Order reach = max_int64(order_set->conductor, corners.items[corners.count - 1] + 1);
    // The corner 1 of the empty staircase is on no border.
    Orders members = order_set->staircase.count
                         ? step_up(order_set, order_set->staircase, reach, arena)
                         : orders_copy(corners, arena);
    join(&members, step_up(order_set, members, reach, arena), arena);
    Orders layer = {0};
    for (size_t i = 0; i < ring->relations.count; i++) {
        Series relation = ring->relations.items[i];
        for (size_t j = 0; j < relation.length && relation.terms[j].order < reach &&
                           budget_spend(arena->budget, 16);
             j++)
            if (orders_find(members, relation.terms[j].order) == NOT_FOUND)
                push_outside(&layer, order_set, relation.terms[j].order, arena);
    }
    orders_sort(&layer, arena);
    for (; layer.count && budget_ok(arena->budget);
         layer = step_down(order_set, layer, members, arena))
        join(&members, layer, arena);
    return orders_of(members.items, orders_below(members, end));
}
