// Every step is an automorphism, keeps the radical of the ideal, or passes from a bundle of affine
// spaces to its base. Over an affine space such a bundle is trivial, by Quillen and Suslin's
// theorem. So if the equations run out, the zero set is an affine space; and if one in a single
// variable is left, it is one such space for each root.
#include "compute/class/cell.h"

#include "compute/class/cutting.h"
#include "compute/class/factors.h"
#include "compute/class/rewrite.h"
#include "compute/class/system.h"
#include "compute/poly/poly_division.h"
#include "compute/poly/simplify.h"

#include <assert.h>

// Each rule here has the divisor 1: it leaves one piece.
static bool straighten(PolySpace *space, Polys *equations) {
    Rewrite rewrite;
    if (!rewrite_by_root(space, *equations, &rewrite) &&
        !rewrite_by_linear_change(space, *equations, &rewrite) &&
        !rewrite_by_division(space, *equations, &rewrite) &&
        !rewrite_by_shear(space, *equations, &rewrite))
        return false;
    assert(poly_equal(space, rewrite.divisor, space->one) && rewrite.solved == 0);
    *equations = rewrite.generic;
    return true;
}

static bool drop_bundle(PolySpace *space, Polys *equations, Order *codimension) {
    LinearBlock bundle;
    if (!cutting_find_bundle(&bundle, space, *equations))
        return false;
    *equations = bundle.others;
    *codimension += (Order)bundle.rows.count;
    return true;
}

// NOLINTBEGIN(misc-no-recursion): each call lowers the degree of an equation
static Order count_cells(PolySpace *space, Polys equations, Order *codimension);

// The first equation has no repeated root, so the two pieces do not meet.
static Order count_by_factor(PolySpace *space, Polys equations, Poly factor, Order *codimension) {
    Order other_codimension = *codimension;
    Poly rest = poly_quotient(space, equations.items[0], factor);
    Order own = count_cells(space, equations_with(space, equations, 0, factor), codimension);
    Order others =
        own ? count_cells(space, equations_with(space, equations, 0, rest), &other_codimension) : 0;
    return others && *codimension == other_codimension ? own + others : 0;
}

static Order count_cells(PolySpace *space, Polys equations, Order *codimension) {
    for (Substitutions made = {0};
         simplify_equations(space, &equations, &made) && poly_space_ok(space); made.count = 0) {
        *codimension += (Order)made.count;
        if (equations.count == 0)
            return 1;
        system_sort(equations);
        size_t sole = poly_sole_variable(space, equations.items[0]);
        Poly roots =
            sole == NOT_FOUND ? POLY_ZERO : univariate_squarefree(space, equations.items[0], sole);
        if (poly_degree(space, roots) > 1) {
            if (equations.count == 1) {
                ++*codimension;
                return poly_space_ok(space) ? poly_degree(space, roots) : 0;
            }
            equations.items[0] = roots;
            Poly factor = factors_find(space, (Polys){.items = equations.items, .count = 1});
            if (factor.length)
                return count_by_factor(space, equations, factor, codimension);
        }
        bool moved =
            system_is_long(equations)
                ? drop_bundle(space, &equations, codimension) || straighten(space, &equations)
                : straighten(space, &equations) || drop_bundle(space, &equations, codimension);
        if (!moved)
            break;
    }
    return 0;
}
// NOLINTEND(misc-no-recursion)

Order zero_set_cells(const PolySpace *space, Polys equations, Order *codimension, Arena *arena) {
    Arena polys = arena_make(arena->budget);
    PolySpace own;
    *codimension = 0;
    Order cells = system_adopt(&own, &equations, space, &polys)
                      ? count_cells(&own, equations, codimension)
                      : 0;
    poly_space_clear(&own);
    arena_clear(&polys);
    return cells;
}
