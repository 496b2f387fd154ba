#include "compute/stratum/triangular.h"

#include <assert.h>

Status triangular_init(Triangular *triangular, const Ring *ring, const OrderSet *order_set,
                       Arena *arena) {
    *triangular = (Triangular){0};
    if (!chart_init(&triangular->chart, ring, order_set, CHART_EVERY_ROW, arena) &&
        !forest_init(&triangular->forest, &triangular->chart, arena))
        triangular->solved = forest_solving_order(&triangular->forest, &triangular->chart, arena);
    return arena->budget->status;
}

// The variable occurs once, alone, with the coefficient 1 at the edge's lower end and else -1.
static Quadratic solve_for(size_t variable, ForestEdge edge, Quadratic equation, Arena *arena) {
    Quadratic value = {equation.items, 0, equation.capacity};
    for (size_t i = 0; i < equation.count; i++) {
        QuadraticTerm term = equation.items[i];
        if (variable == edge.lower)
            term.coefficient = rational_negate(term.coefficient, arena);
        if (term.variables[0] != variable)
            value.items[value.count++] = term;
    }
    assert(value.count + 1 == equation.count || !budget_ok(arena->budget));
    return value;
}

Status triangular_visit(const Triangular *triangular, TriangularVisitor *visit, void *context,
                        Budget *budget) {
    const Chart *chart = &triangular->chart;
    const Forest *forest = &triangular->forest;
    Arena arena = arena_make(budget), scratch = arena_make(budget);
    LinearForms *products = ARENA_NEW(&arena, LinearForms, forest->relations.count);
    size_t solved = triangular->solved.count;
    for (size_t i = 0; products && i < solved + forest->cycles.count && budget_ok(budget); i++) {
        size_t variable = i < solved ? (size_t)triangular->solved.items[i] : NOT_FOUND;
        ForestEdge edge = forest->edges[i < solved ? forest->solving_edge[variable]
                                                   : forest->cycles.items[i - solved]];
        Relation relation = forest->relations.items[edge.relation];
        LinearForms *product = &products[edge.relation];
        if (!product->count)
            *product = chart_forms(chart, relation, &arena);
        arena_reset(&scratch);
        Quadratic equation = closure_equation(chart, *product, edge.position, &scratch);
        equation = i < solved ? solve_for(variable, edge, equation, &scratch)
                              : closure_without_fractions(equation, &scratch);
        if (budget_ok(budget))
            visit(context, variable, equation);
    }
    arena_clear(&scratch);
    arena_clear(&arena);
    return budget->status;
}
