// Elimination by pseudo-division, which splits on whether a leading coefficient or a factor is 0.
// Only zero sets matter, so a factor that is not 0 may be divided out.
#include "compute/class/rewrite.h"

#include "compute/class/factors.h"
#include "compute/poly/poly_gcd.h"

#include <assert.h>

Polys equations_with(PolySpace *space, Polys equations, size_t index, Poly replacement) {
    Polys changed = {0};
    for (size_t i = 0; i < equations.count; i++)
        LIST_PUSH(space->arena, changed, i == index ? replacement : equations.items[i]);
    return changed;
}

Rewrite rewrite_replacing(PolySpace *space, Polys equations, size_t index, Poly replacement) {
    return (Rewrite){.generic = equations_with(space, equations, index, replacement),
                     .divisor = space->one};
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

Rewrite rewrite_by_pivot(PolySpace *space, Polys equations, Pivot pivot) {
    Poly equation = equations.items[pivot.index];
    Poly leading = poly_coefficient(space, equation, pivot.variable, pivot.degree);
    Poly lower = poly_truncate(space, equation, pivot.variable, pivot.degree);
    Rewrite rewrite = {.divisor = leading,
                       .special = equations_with(space, equations, pivot.index, lower),
                       .solved = pivot.degree == 1};
    for (size_t i = 0; i < equations.count; i++) {
        if (i == pivot.index)
            continue;
        Poly remainder = poly_pseudo_remainder(space, equations.items[i], equation, pivot.variable);
        LIST_PUSH(space->arena, rewrite.generic, factors_remove(space, remainder, leading));
    }
    if (!rewrite.solved)
        LIST_PUSH(space->arena, rewrite.generic, equation);
    return rewrite;
}

Rewrite rewrite_without_factor(PolySpace *space, Polys equations, Poly factor) {
    assert(poly_degree(space, factor) > 0); // or the system would come back unchanged
    Rewrite rewrite = {.divisor = factor};
    for (size_t i = 0; i < equations.count; i++) {
        Poly equation = equations.items[i], rest = factors_remove(space, equation, factor);
        LIST_PUSH(space->arena, rewrite.generic, rest);
        if (poly_degree(space, rest) == poly_degree(space, equation))
            LIST_PUSH(space->arena, rewrite.special, equation);
    }
    return rewrite;
}

static Poly proper_factor(PolySpace *space, Poly equation) {
    Power *variables;
    for (size_t i = poly_variables(space, equation, &variables); i-- > 0;) {
        Poly content = poly_content(space, equation, variables[i].variable);
        if (poly_degree(space, content) > 0)
            return content;
    }
    return poly_repeated_factor(space, equation);
}

bool rewrite_by_gcd(PolySpace *space, Polys equations, Rewrite *rewrite) {
    for (size_t i = 0; i < equations.count; i++) {
        Poly factor = proper_factor(space, equations.items[i]);
        if (poly_degree(space, factor) > 0) {
            *rewrite = rewrite_without_factor(space, equations, factor);
            return true;
        }
    }
    return false;
}

bool rewrite_by_division(PolySpace *space, Polys equations, Rewrite *rewrite) {
    for (size_t i = 0; i < equations.count; i++)
        for (size_t j = 0; j < equations.count && poly_space_ok(space); j++) {
            if (j == i)
                continue;
            ArenaMark mark = arena_mark(space->arena);
            Poly remainder = poly_remainder(space, equations.items[j], equations.items[i], NULL);
            if (remainder.length < equations.items[j].length) {
                *rewrite = rewrite_replacing(space, equations, j, remainder);
                return true;
            }
            arena_rewind(space->arena, mark);
        }
    return false;
}

bool rewrite_by_root(PolySpace *space, Polys equations, Rewrite *rewrite) {
    for (size_t i = 0; i < equations.count; i++) {
        Poly base = factors_base(space, equations.items[i]);
        if (base.length) {
            *rewrite = rewrite_replacing(space, equations, i, base);
            return true;
        }
    }
    return false;
}
