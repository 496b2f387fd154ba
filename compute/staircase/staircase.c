#include "compute/staircase/staircase.h"

#include "compute/staircase/layers.h"

#include <assert.h>

Orders staircase_minimal_generators(const StandardMonomials *standard, Orders monomials,
                                    Arena *arena) {
    Orders sorted = orders_copy(monomials, arena);
    orders_sort(&sorted, arena);
    size_t kept = 0;
    for (size_t i = 0;
         i < sorted.count && budget_spend(arena->budget, 1 + kept + standard->leads.count); i++) {
        size_t j = 0;
        while (j < kept && !monomial_divides(standard->packing, sorted.items[j], sorted.items[i]))
            j++;
        if (j == kept && monomial_is_standard(standard, sorted.items[i]))
            sorted.items[kept++] = sorted.items[i];
    }
    return orders_of(sorted.items, kept);
}

static bool holds_power(Packing packing, Orders monomials, size_t place) {
    Order variable = monomial_variable(packing, place);
    for (size_t i = 0; i < monomials.count; i++)
        if (monomials.items[i] == monomial_degree(packing, monomials.items[i]) * variable)
            return true;
    return false;
}

// While leads may be missing, one of them may be the power that is sought.
static bool is_surely_infinite(const StandardMonomials *standard, Orders generators) {
    Packing packing = standard->packing;
    for (size_t i = 0; standard->degree >= packing_max_degree(packing) && i < packing.variables;
         i++)
        if (!holds_power(packing, generators, i) && !holds_power(packing, standard->leads, i))
            return true;
    return false;
}

Status staircase_init(Orders *staircase, Orders *corners, const StandardMonomials *standard,
                      Orders generators, size_t most, Arena *arena) {
    *staircase = *corners = (Orders){0};
    if (is_surely_infinite(standard, generators))
        return budget_fail(arena->budget, STATUS_INFINITE_CODIMENSION);
    Layers layers;
    if (layers_init(&layers, standard, arena))
        return arena->budget->status;
    size_t next = 0, generator = 0;
    do {
        for (; next < layers.treads.count; next++) {
            Tread *tread = &layers.treads.items[next];
            while (generator < generators.count && generators.items[generator] < tread->monomial)
                generator++;
            tread->taken =
                generator == generators.count || generators.items[generator] != tread->monomial;
            Orders *list = tread->taken ? staircase : corners;
            LIST_PUSH(arena, *list, tread->monomial);
        }
        if (staircase->count > most)
            return budget_fail(arena->budget, STATUS_CODIMENSION_TOO_LARGE);
    } while (layers_push(&layers, corners));
    if (standard->leads.count)
        orders_sort(corners, arena);
    return arena->budget->status;
}

Orders staircase_border(Packing packing, Orders staircase, Arena *arena) {
    Orders border = {0};
    for (size_t i = 0; i < packing.variables && budget_spend(arena->budget, staircase.count); i++)
        for (size_t j = 0, above = 0; j < staircase.count; j++) {
            Order multiple = staircase.items[j] + monomial_variable(packing, i);
            while (above < staircase.count && staircase.items[above] < multiple)
                above++;
            if (above < staircase.count && staircase.items[above] != multiple)
                LIST_PUSH(arena, border, multiple);
        }
    orders_sort(&border, arena);
    return border;
}

Orders staircase_maximal(Packing packing, Orders staircase, Arena *arena) {
    Orders maximal = {0};
    for (size_t j = 0; j < staircase.count && budget_spend(arena->budget, 16); j++) {
        size_t i = 0;
        while (i < packing.variables &&
               orders_find(staircase, staircase.items[j] + monomial_variable(packing, i)) ==
                   NOT_FOUND)
            i++;
        if (i == packing.variables)
            LIST_PUSH(arena, maximal, staircase.items[j]);
    }
    return maximal;
}

static Order count_above(Orders staircase, Order monomial) {
    return (Order)(staircase.count - orders_below(staircase, monomial));
}

// In the degrees that matter k[[x,y]] is the ring of <p,p+1> for a large p, with the same order of
// monomials, so this is the formula of order_set_cell_dimension. A syzygy is the least common
// multiple of two neighbouring corners. It is in the row of one, over the end of the row below.
Order staircase_cell_dimension(Packing packing, Orders staircase, Orders corners) {
    assert(packing.variables <= 2);
    Order dimension = 0, x = monomial_variable(packing, 0);
    for (size_t i = 0; packing.variables == 2 && i < corners.count; i++) {
        Order corner = corners.items[i], y = monomial_variable(packing, 1);
        dimension += count_above(staircase, corner);
        if (!monomial_divides(packing, y, corner))
            continue;
        Order syzygy = corner + x;
        while (orders_find(staircase, syzygy - y) != NOT_FOUND)
            syzygy += x;
        dimension -= count_above(staircase, syzygy);
    }
    assert(dimension >= 0);
    return dimension;
}
