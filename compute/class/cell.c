// Every step is an automorphism of the whole space, or keeps the radical of the ideal. So if the
// equations run out, the zero set is a graph over the variables that were not solved for.
#include "compute/class/cell.h"

#include "compute/class/rewrite.h"
#include "compute/class/system.h"
#include "compute/poly/simplify.h"

// Each rule here has the divisor 1: it leaves one piece.
static bool straighten(PolySpace *space, Polys *equations) {
    Rewrite rewrite;
    if (!rewrite_by_root(space, *equations, &rewrite) &&
        !rewrite_by_linear_change(space, *equations, &rewrite) &&
        !rewrite_by_division(space, *equations, &rewrite) &&
        !rewrite_by_shear(space, *equations, &rewrite))
        return false;
    *equations = rewrite.generic;
    return true;
}

bool zero_set_is_cell(const PolySpace *space, Polys equations, Order *codimension, Arena *arena) {
    Arena polys = arena_make(arena->budget);
    PolySpace own = {0};
    Substitutions made = {0};
    bool cell = false;
    if (system_adopt(&own, &equations, space, CELL_MAX_TERM_PRODUCTS, &polys))
        while (simplify_equations(&own, &equations, &made) && poly_space_ok(&own)) {
            cell = equations.count == 0;
            system_sort(equations);
            if (cell || !straighten(&own, &equations))
                break;
        }
    *codimension = (Order)made.count;
    poly_space_clear(&own);
    arena_clear(&polys);
    return cell;
}
