// Hermite: on the algebra A = Q[v]/I the form (a, b) → trace(a·b) has as its rank the number of
// distinct zeros of I, since it vanishes on the nilpotents and is not degenerate on a field. A
// Gröbner basis gives the arithmetic of A.
#include "compute/class/finite.h"

#include "compute/poly/groebner.h"
#include "compute/poly/poly_division.h"

enum {
    MOST_VARIABLES = 12,
    MOST_DIMENSION = 200, // of A
    MOST_STEPS = 20000000
};

static size_t occurring_variables(PolySpace *space, Polys equations, size_t *found) {
    bool *seen = ARENA_NEW(space->arena, bool, space->weights.count);
    size_t count = 0;
    for (size_t i = 0; seen && i < equations.count; i++) {
        Power *variables;
        for (size_t j = poly_variables(space, equations.items[i], &variables); j-- > 0;) {
            size_t variable = variables[j].variable;
            if (!seen[variable] && count < MOST_VARIABLES)
                found[count] = variable;
            count += !seen[variable];
            seen[variable] = true;
        }
    }
    return count;
}

// The monomials that lead no element of I. It stops past MOST_DIMENSION.
static Polys standard_monomials(PolySpace *space, Polys basis, const size_t *variables,
                                size_t count) {
    Polys monomials = {0};
    if (!groebner_divisor(space, basis, space->one.monomials))
        LIST_PUSH(space->arena, monomials, space->one);
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; j < monomials.count && monomials.count <= MOST_DIMENSION; j++) {
            Poly next =
                poly_multiply(space, monomials.items[j], poly_variable(space, variables[i]));
            if (next.length && !groebner_divisor(space, basis, next.monomials))
                LIST_PUSH(space->arena, monomials, next);
        }
    return monomials;
}

// The value of a linear form, which is written as Σ value(b)·b over the monomials b.
static Rational apply(PolySpace *space, Poly form, Poly element) {
    Rational sum = rational_of(0);
    for (size_t i = 0; i < element.length; i++) {
        size_t term = poly_find(space, form, poly_monomial(space, element, i));
        if (term != NOT_FOUND)
            sum = rational_add(sum,
                               rational_multiply(poly_term_coefficient(space, element, i),
                                                 poly_term_coefficient(space, form, term),
                                                 space->arena),
                               space->arena);
    }
    return sum;
}

static size_t rank_of_trace_form(PolySpace *space, Polys basis, Polys monomials) {
    size_t n = monomials.count;
    const Poly *b = monomials.items;
    Poly *table = ARENA_RAW(space->arena, Poly, n * n);
    Product *terms = ARENA_RAW(space->arena, Product, n);
    if (!table || !terms)
        return 0;
    for (size_t i = 0; i < n; i++)
        for (size_t j = 0; j <= i; j++)
            table[i * n + j] = table[j * n + i] =
                groebner_remainder(space, basis, poly_multiply(space, b[i], b[j]));
    for (size_t i = 0; i < n; i++) {
        terms[i] = (Product){rational_of(0), b[i], space->one};
        for (size_t j = 0; j < n; j++)
            terms[i].scale =
                rational_add(terms[i].scale, apply(space, b[j], table[i * n + j]), space->arena);
    }
    Poly trace = poly_sum(space, terms, n);
    Polys rows = {0}; // with different last terms
    for (size_t i = 0; i < n && poly_space_ok(space); i++) {
        for (size_t j = 0; j < n; j++)
            terms[j].scale = apply(space, trace, table[i * n + j]);
        Poly row = poly_sum(space, terms, n);
        for (size_t j = 0; j < rows.count; j++) {
            Poly pivot = rows.items[j];
            size_t last = pivot.length - 1,
                   term = poly_find(space, row, poly_monomial(space, pivot, last));
            if (term != NOT_FOUND)
                row = poly_add(
                    space, row,
                    rational_divide(
                        poly_term_coefficient(space, row, term),
                        rational_negate(poly_term_coefficient(space, pivot, last), space->arena),
                        space->arena),
                    pivot);
        }
        if (row.length)
            LIST_PUSH(space->arena, rows, poly_primitive(space, row));
    }
    return rows.count;
}

static Class count_zeros(PolySpace *space, Polys equations, Arena *arena) {
    size_t variables[MOST_VARIABLES] = {0},
           count = occurring_variables(space, equations, variables);
    if (count > MOST_VARIABLES || equations.count < count)
        return CLASS_UNKNOWN;
    Polys basis = groebner_basis(space, equations);
    Polys monomials = standard_monomials(space, basis, variables, count);
    if (monomials.count > MOST_DIMENSION || !poly_space_ok(space))
        return CLASS_UNKNOWN;
    int64_t zeros = (int64_t)rank_of_trace_form(space, basis, monomials);
    return poly_space_ok(space)
               ? class_add(CLASS_ZERO, zeros, class_of_affine_space(-(Order)count), arena)
               : CLASS_UNKNOWN;
}

Class count_finite_zeros(PolySpace *space, Polys equations, Arena *arena) {
    if (!poly_space_ok(space))
        return CLASS_UNKNOWN;
    ArenaMark mark = arena_mark(space->arena);
    int64_t last_step = space->last_step, work_left = space->work_left;
    space->last_step = min_int64(last_step, space->arena->budget->steps + MOST_STEPS);
    Class class = count_zeros(space, equations, arena);
    space->last_step = last_step;
    space->work_left = work_left;
    space->overflowed = false;
    arena_rewind(space->arena, mark);
    return class;
}
