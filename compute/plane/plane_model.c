#include "compute/plane/plane_model.h"

#include "compute/poly/poly_gcd.h"
#include "compute/poly/simplify.h"
#include "compute/singularity/codimension.h"
#include "compute/singularity/singularity.h"

enum {
    MOST_WEIGHT = 4000,
    MOST_STEPS = 200000000 // counted, so that the verdict is repeatable
};

static bool is_unit(const PolySpace *space, Poly poly) {
    return poly.length && !field_value(space->degree, poly_monomial(space, poly, 0));
}

// In two variables the ideal is principal at the origin just when one equation is the gcd of all,
// times a unit. 0 if it is not.
static Poly sole_generator(PolySpace *space, Polys equations) {
    Poly common = POLY_ZERO;
    for (size_t i = 0; i < equations.count; i++)
        common = poly_gcd(space, common, equations.items[i]);
    for (size_t i = 0; i < equations.count; i++)
        if (is_unit(space, poly_quotient(space, equations.items[i], common)))
            return common;
    return POLY_ZERO;
}

static PlanePoly eliminate(PolySpace *space, Polys equations, Arena *arena) {
    Substitutions made = {0};
    simplify_equations(space, &equations, &made);
    unsigned left = (1U << space->weights.count) - 1;
    for (size_t i = 0; i < made.count; i++)
        left &= ~(1U << made.items[i].variable);
    PlanePoly f = {0};
    if (__builtin_popcount(left) == 1 && !equations.count)
        LIST_PUSH(arena, f, (PlaneTerm){.y = 1, .coefficient = 1});
    if (__builtin_popcount(left) == 2)
        f = plane_poly_from_space(sole_generator(space, equations), space,
                                  (size_t)__builtin_ctz(left),
                                  (size_t)__builtin_ctz(left & (left - 1)), arena);
    return poly_space_ok(space) ? f : (PlanePoly){0};
}

// Each variable past two needs an equation with a linear term.
static bool may_be_plane(size_t variables, PlainPolys equations) {
    size_t linear = 0;
    for (size_t i = 0; i < equations.count; i++)
        linear += plain_poly_lowest_degree(equations.items[i]) == 1;
    return variables <= linear + 2 && variables <= equations.count + 1;
}

PlanePoly plane_model(size_t variables, PlainPolys equations, Arena *arena) {
    if (variables == 2 && equations.count == 1)
        return plane_poly_of(equations.items[0], (Monomials){0}, arena);
    if (!may_be_plane(variables, equations))
        return (PlanePoly){0};
    Arena scratch = arena_make(arena->budget);
    PolySpace space;
    PlanePoly f = {0};
    if (!poly_space_of_degree(&space, variables, MOST_WEIGHT, &scratch)) {
        space.last_step = arena->budget->steps + MOST_STEPS;
        Polys polys = {0};
        Packing packing = packing_for(variables);
        for (size_t i = 0; i < equations.count; i++) {
            Order most = packing_max_degree(packing);
            space.overflowed |= plain_poly_degree(equations.items[i]) > most;
            Series series = series_of_polynomial(equations.items[i], packing, most, &scratch);
            LIST_PUSH(&scratch, polys, poly_of_series(&space, packing, series));
        }
        f = eliminate(&space, polys, arena);
    }
    poly_space_clear(&space);
    arena_clear(&scratch);
    return f;
}
