#include "compute/rewrite.h"

#include "compute/factors.h"
#include "compute/poly_division.h"

Polys equations_with(PolySpace *space, Polys equations, size_t index, Poly replacement) {
    Polys changed = {0};
    for (size_t i = 0; i < equations.count; i++)
        LIST_PUSH(space->arena, changed, i == index ? replacement : equations.items[i]);
    return changed;
}

static void weigh_pivot(Pivots *pivots, PolySpace *space, Polys equations, size_t index,
                        size_t variable) {
    Poly equation = equations.items[index];
    Pivot pivot = {index, variable, poly_degree_in(space, equation, variable), 0};
    for (size_t i = 0; i < equations.count; i++) {
        Order steps = poly_degree_in(space, equations.items[i], variable) - pivot.degree + 1;
        if (i != index && steps > 0)
            pivot.cost +=
                (double)steps * (double)equation.length * (double)equations.items[i].length;
    }
    if (pivot.degree > 1 && pivot.cost == 0)
        return;
    Poly leading = poly_coefficient(space, equation, variable, pivot.degree);
    pivot.cost += (double)leading.length * (double)poly_degree(space, leading);
    LIST_PUSH(space->arena, *pivots, pivot);
}

Pivots rewrite_pivots(PolySpace *space, Polys equations) {
    Pivots pivots = {0};
    for (size_t i = 0; i < equations.count; i++) {
        Power *variables;
        size_t count = poly_variables(space, equations.items[i], &variables);
        while (count-- > 0 && poly_space_ok(space))
            weigh_pivot(&pivots, space, equations, i, variables[count].variable);
    }
    return pivots;
}

// A power of `leading` times `poly`, reduced by leading·v^degree + lower.
static Poly pseudo_remainder(PolySpace *space, Poly poly, Pivot pivot, Poly leading, Poly lower) {
    if (pivot.degree == 1)
        return poly_substitute_fraction(space, poly, pivot.variable,
                                        poly_scale(space, lower, rational_of(-1)), leading);
    Poly power = poly_of_powers(space, &(Power){pivot.variable, pivot.degree}, 1);
    while (poly_degree_in(space, poly, pivot.variable) >= pivot.degree && poly_space_ok(space)) {
        Poly high = poly_divide_by_power(space, poly, pivot.variable, pivot.degree);
        Product products[] = {{rational_of(1), poly_remainder(space, poly, power, NULL), leading},
                              {rational_of(-1), high, lower}};
        poly = poly_sum(space, products, 2);
    }
    return poly;
}

Rewrite rewrite_by_pivot(PolySpace *space, Polys equations, Pivot pivot) {
    Poly equation = equations.items[pivot.index];
    Poly power = poly_of_powers(space, &(Power){pivot.variable, pivot.degree}, 1);
    Poly leading = poly_coefficient(space, equation, pivot.variable, pivot.degree);
    Poly lower = poly_remainder(space, equation, power, NULL);
    Rewrite rewrite = {.divisor = leading,
                       .special = equations_with(space, equations, pivot.index, lower),
                       .solved = pivot.degree == 1};
    for (size_t i = 0; i < equations.count; i++) {
        if (i == pivot.index)
            continue;
        Poly remainder = pseudo_remainder(space, equations.items[i], pivot, leading, lower);
        LIST_PUSH(space->arena, rewrite.generic, factors_remove(space, remainder, leading));
    }
    if (!rewrite.solved)
        LIST_PUSH(space->arena, rewrite.generic, equation);
    return rewrite;
}

bool rewrite_by_division(PolySpace *space, Polys equations, Rewrite *rewrite) {
    for (size_t i = 0; i < equations.count; i++)
        for (size_t j = 0; j < equations.count && poly_space_ok(space); j++) {
            if (j == i)
                continue;
            ArenaMark mark = arena_mark(space->arena);
            Poly remainder = poly_remainder(space, equations.items[j], equations.items[i], NULL);
            if (remainder.length < equations.items[j].length) {
                *rewrite = (Rewrite){.generic = equations_with(space, equations, j, remainder),
                                     .divisor = space->one};
                return true;
            }
            arena_rewind(space->arena, mark);
        }
    return false;
}
