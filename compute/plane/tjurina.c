#include "compute/plane/tjurina.h"

#include "compute/singularity/singularity.h"

static bool terms_are_on_a_line(PlanePoly f) {
    for (size_t i = 2; i < f.count; i++) {
        PlaneTerm a = f.items[0], b = f.items[1], c = f.items[i];
        if ((b.x - a.x) * (c.y - a.y) != (b.y - a.y) * (c.x - a.x))
            return false;
    }
    return true;
}

// Adds the generators of m^power·(poly).
static void push_multiples(PlainPolys *polys, PlainPoly poly, int32_t power, Arena *arena) {
    for (int32_t i = 0; i <= power; i++) {
        PlainSum sum = plain_sum_make(arena->budget);
        plain_sum_add(&sum, (PlainTerm){{.of = {i, power - i}}, rational_of(1)}, poly);
        PlainPoly multiple = plain_sum_finish(&sum, arena);
        LIST_PUSH(arena, *polys, multiple);
    }
}

// Of m^of_f·(f) + m^of_derivatives·(f_x, f_y).
static Colength colength_of(PlanePoly f, int32_t of_f, int32_t of_derivatives, Budget *budget) {
    Arena scratch = arena_make(budget);
    PlainPolys polys = {0};
    push_multiples(&polys, plane_poly_plain(f, &scratch), of_f, &scratch);
    for (size_t i = 0; i < 2; i++)
        push_multiples(&polys, plane_poly_derivative(f, i, &scratch), of_derivatives, &scratch);
    Colength colength = singularity_colength(2, polys, budget);
    arena_clear(&scratch);
    return colength;
}

// By Euler's relation a quasi-homogeneous f lies in (f_x, f_y).
Order tjurina_of_equation(PlanePoly f, Order milnor, Budget *budget) {
    return !milnor || terms_are_on_a_line(f) ? milnor : colength_of(f, 0, 0, budget).length;
}

// Berger: μ - τ counts the orders outside Γ in the module that the t·x'(t) span. A monomial ring
// has none.
Order tjurina_of_branch(const Ring *ring, Budget *budget) {
    Order conductor = ring->semigroup.conductor, tjurina = conductor;
    if (!conductor || curve_is_monomial(ring->coordinates))
        return tjurina;
    Arena scratch = arena_make(budget);
    SeriesList seeds = {0};
    for (size_t i = 0; i < ring->coordinates.count; i++) {
        Series coordinate = ring->coordinates.items[i];
        SeriesTerm *terms =
            arena_copy(&scratch, coordinate.terms, coordinate.length, sizeof *terms);
        for (size_t j = 0; terms && j < coordinate.length; j++)
            terms[j].coefficient =
                rational_multiply(terms[j].coefficient, rational_of(terms[j].order), &scratch);
        LIST_PUSH(&scratch, seeds, (Series){terms, coordinate.length});
    }
    Span span;
    if (budget_ok(budget) && !span_close(&span, seeds, ring->coordinates, conductor, &scratch))
        for (size_t i = 0; i < span.orders.count; i++)
            tjurina -= !semigroup_contains(&ring->semigroup, span.orders.items[i]);
    arena_clear(&scratch);
    return tjurina;
}

// The finite determinacy theorem for contact equivalence; see Greuel, Lossen and Shustin,
// Introduction to Singularities and Deformations, Theorem I.2.23.
Order determinacy_degree(PlanePoly f, Budget *budget) {
    return colength_of(f, 1, 2, budget).power;
}
