// Four cheap steps, repeated until none applies. Each keeps the coordinate ring, nilpotents
// included, so what is left can be shown as the constraints. No Gröbner basis is sought.
#include "compute/poly/simplify.h"

#include "compute/poly/poly_division.h"

#include <assert.h>

// Drops the equations 0 = 0; false if one is a constant.
static bool tidy(PolySpace *space, Polys *equations) {
    size_t kept = 0;
    for (size_t i = 0; i < equations->count; i++) {
        Poly equation = equations->items[i];
        if (poly_degree(space, equation) == 0)
            return false;
        equation = poly_primitive(space, equation);
        if (equation.length)
            equations->items[kept++] = equation;
    }
    equations->count = kept;
    return true;
}

// The heaviest variable that occurs only as a term of degree 1; among equals, the last.
static size_t solvable_variable(const PolySpace *space, Poly equation) {
    size_t linear_end = 0, best = NOT_FOUND;
    while (linear_end < equation.length &&
           field_value(space->degree, poly_monomial(space, equation, linear_end)) <= 1)
        linear_end++;
    if (linear_end == 0)
        return NOT_FOUND;
    const uint64_t *elsewhere = poly_support(space, equation, linear_end);
    for (size_t term = 0; term < linear_end; term++) {
        Power power;
        if (monomial_unpack(space, poly_monomial(space, equation, term), &power) &&
            !field_value(space->fields[power.variable], elsewhere) &&
            (best == NOT_FOUND ||
             space->weights.items[power.variable] >= space->weights.items[best]))
            best = power.variable;
    }
    return best;
}

static bool substitute_one(PolySpace *space, Polys *equations, Substitutions *made) {
    size_t chosen = NOT_FOUND, variable = NOT_FOUND;
    for (size_t i = 0; i < equations->count; i++) {
        if (chosen != NOT_FOUND && equations->items[i].length >= equations->items[chosen].length)
            continue;
        size_t candidate = solvable_variable(space, equations->items[i]);
        if (candidate != NOT_FOUND) {
            chosen = i;
            variable = candidate;
        }
    }
    if (chosen == NOT_FOUND)
        return false;
    Poly equation = equations->items[chosen];
    Poly factor = poly_coefficient(space, equation, variable, 1);
    if (!factor.length)
        return false;
    Rational scale =
        rational_divide(rational_of(-1), poly_term_coefficient(space, factor, 0), space->arena);
    Poly value = poly_scale(space, poly_coefficient(space, equation, variable, 0), scale);
    value.weight = poly_exact_weight(space, value);
    assert(poly_degree(space, factor) == 0); // so solving divides by no parameter
    equations->items[chosen] = POLY_ZERO;
    for (size_t i = 0; i < equations->count; i++)
        equations->items[i] = poly_substitute(space, equations->items[i], variable, value);
    LIST_PUSH(space->arena, *made, (Substitution){variable, value});
    return true;
}

// Gauss-Jordan elimination with monomials as columns. Pivots are last terms, of highest degree,
// so combinations of low degree come to light.
static bool row_reduce(PolySpace *space, Polys *equations) {
    bool changed = false;
    for (size_t i = 0; i < equations->count && budget_spend(space->arena->budget, equations->count);
         i++) {
        Poly pivot = equations->items[i];
        for (size_t j = 0; j < equations->count && pivot.length; j++) {
            Poly row = equations->items[j];
            size_t term = poly_find(space, row, poly_monomial(space, pivot, pivot.length - 1));
            if (j == i || term == NOT_FOUND)
                continue;
            Rational ratio = rational_make(row.coefficients[term],
                                           pivot.coefficients[pivot.length - 1], space->arena);
            equations->items[j] = poly_primitive(
                space, poly_add(space, row, rational_negate(ratio, space->arena), pivot));
            changed = true;
        }
    }
    return changed;
}

// An equation of one term removes its multiples from the others.
static bool cancel_monomials(PolySpace *space, Polys *equations) {
    bool changed = false;
    for (size_t i = 0; i < equations->count; i++)
        for (size_t j = 0; j < equations->count && equations->items[i].length == 1; j++) {
            if (j == i)
                continue;
            ArenaMark mark = arena_mark(space->arena);
            Poly rest = poly_remainder(space, equations->items[j], equations->items[i], NULL);
            if (rest.length == equations->items[j].length) {
                arena_rewind(space->arena, mark);
            } else {
                equations->items[j] = rest;
                changed = true;
            }
        }
    return changed;
}

static bool merge_univariate(PolySpace *space, Polys *equations) {
    for (size_t i = 0; i < equations->count; i++) {
        size_t variable = poly_sole_variable(space, equations->items[i]);
        for (size_t j = i + 1; j < equations->count && variable != NOT_FOUND; j++)
            if (poly_sole_variable(space, equations->items[j]) == variable) {
                equations->items[i] =
                    univariate_gcd(space, equations->items[i], equations->items[j]);
                equations->items[j] = POLY_ZERO;
                return true;
            }
    }
    return false;
}

bool simplify_equations(PolySpace *space, Polys *equations, Substitutions *made) {
    do {
        if (!tidy(space, equations))
            return false;
    } while (poly_space_ok(space) &&
             (substitute_one(space, equations, made) || cancel_monomials(space, equations) ||
              row_reduce(space, equations) || merge_univariate(space, equations)));
    return true;
}
