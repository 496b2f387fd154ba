#include "compute/singularity/singularity.h"

#include "compute/ring/standard_basis.h"

#include <stdlib.h>

static int compare_terms(const void *left, const void *right) {
    const SeriesTerm *a = left, *b = right;
    return (a->order > b->order) - (a->order < b->order);
}

Series series_of_polynomial(PlainPoly poly, Packing packing, Order degree, Arena *arena) {
    SeriesTerm *terms = ARENA_RAW(arena, SeriesTerm, poly.length);
    if (!terms || !budget_spend(arena->budget, 32 * poly.length))
        return (Series){0};
    size_t length = 0;
    for (size_t i = 0; i < poly.length; i++) {
        PlainTerm term = poly.terms[i];
        if (exponents_degree(term.exponents) <= degree)
            terms[length++] = (SeriesTerm){monomial_of_exponents(packing, term.exponents.of),
                                           rational_copy(term.coefficient, arena)};
    }
    qsort(terms, length, sizeof *terms, compare_terms);
    return (Series){terms, length};
}

SeriesList series_of_polynomials(PlainPolys polys, Packing packing, Arena *arena) {
    SeriesList list = {0};
    for (size_t i = 0; i < polys.count; i++) {
        Series series =
            series_of_polynomial(polys.items[i], packing, packing_max_degree(packing), arena);
        if (series.length)
            LIST_PUSH(arena, list, series);
    }
    return list;
}

static bool leads_are_coprime(Packing packing, SeriesList equations) {
    bool used[MAX_VARIABLES] = {0};
    for (size_t i = 0; i < equations.count; i++) {
        int32_t exponents[MAX_VARIABLES] = {0};
        monomial_exponents(packing, series_order(equations.items[i]), exponents);
        for (size_t j = 0; j < packing.variables; j++) {
            if (exponents[j] && used[j])
                return false;
            used[j] |= exponents[j] > 0;
        }
    }
    return true;
}

static int compare_leads(const void *left, const void *right) {
    return compare_terms(((const Series *)left)->terms, ((const Series *)right)->terms);
}

// Equations with coprime leads are a standard basis as they are, by Buchberger's first criterion.
static StandardBasis evident_basis(Packing packing, SeriesList equations, Arena *arena) {
    StandardBasis basis = {
        .monomials = {.packing = packing, .degree = packing_max_degree(packing)}};
    if (equations.count)
        qsort(equations.items, equations.count, sizeof *equations.items, compare_leads);
    for (size_t i = 0; i < equations.count; i++) {
        Series equation = equations.items[i];
        Rational factor = rational_divide(rational_of(1), equation.terms[0].coefficient, arena);
        LIST_PUSH(arena, basis.monomials.leads, series_order(equation));
        LIST_PUSH(arena, basis.elements, series_scale(equation, factor, arena));
    }
    return basis;
}

Status singularity_ring(Ring *ring, size_t variables, PlainPolys equations, Order degree,
                        Arena *arena) {
    *ring = (Ring){0};
    Packing packing = packing_for(variables);
    if (degree > packing_max_degree(packing))
        return budget_fail(arena->budget, STATUS_DEGREE_TOO_LARGE);
    Arena scratch = arena_make(arena->budget);
    SeriesList given = series_of_polynomials(equations, packing, &scratch);
    StandardBasis basis;
    if (budget_ok(arena->budget) && leads_are_coprime(packing, given))
        basis = evident_basis(packing, given, arena);
    else
        standard_basis(&basis, packing, given, degree, arena);
    arena_clear(&scratch);
    ring->relations = basis.elements;
    const StandardMonomials *monomials = arena_copy(arena, &basis.monomials, 1, sizeof *monomials);
    if (monomials && !semigroup_of_monomials(&ring->semigroup, monomials, arena))
        ring->coordinates = monomial_curve(ring->semigroup.generators, arena);
    return arena->budget->status;
}
