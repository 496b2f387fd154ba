// Every step is an automorphism, keeps the radical of the ideal, or passes from a bundle of affine
// spaces to its base. Over an affine space such a bundle is trivial, by Quillen and Suslin's
// theorem. So if the equations run out, the zero set is an affine space.
#include "compute/class/cell.h"

#include "compute/class/cutting.h"
#include "compute/class/rewrite.h"
#include "compute/class/system.h"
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

static bool is_cell(PolySpace *space, Polys equations, Order *codimension) {
    Substitutions made = {0};
    while (simplify_equations(space, &equations, &made) && poly_space_ok(space)) {
        if (equations.count == 0) {
            *codimension += (Order)made.count;
            return true;
        }
        system_sort(equations);
        bool moved =
            system_is_long(equations)
                ? drop_bundle(space, &equations, codimension) || straighten(space, &equations)
                : straighten(space, &equations) || drop_bundle(space, &equations, codimension);
        if (!moved)
            break;
    }
    return false;
}

bool zero_set_is_cell(const PolySpace *space, Polys equations, Order *codimension, Arena *arena) {
    Arena polys = arena_make(arena->budget);
    PolySpace own;
    *codimension = 0;
    bool cell =
        system_adopt(&own, &equations, space, &polys) && is_cell(&own, equations, codimension);
    poly_space_clear(&own);
    arena_clear(&polys);
    return cell;
}
