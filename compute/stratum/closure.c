// Watari's conditions H, without his repeated reduction: f_l has no other term at an order in S, so
// subtracting each P_l·f_l once reduces a product, and the equations have degree at most 2.
#include "compute/stratum/closure.h"

#include <stdlib.h>

static int degree_of(const QuadraticTerm *term) {
    return (term->variables[0] != NOT_FOUND) + (term->variables[1] != NOT_FOUND);
}

static int compare_terms(const void *left, const void *right) {
    const QuadraticTerm *a = left, *b = right;
    if (degree_of(a) != degree_of(b))
        return degree_of(a) - degree_of(b);
    int i = a->variables[0] == b->variables[0];
    return (a->variables[i] > b->variables[i]) - (a->variables[i] < b->variables[i]);
}

Quadratic closure_equation(const Chart *chart, LinearForms forms, size_t position, Arena *arena) {
    Quadratic equation = {0};
    for (size_t i = 0; i < forms.count; i++) {
        LinearForm form = forms.items[i];
        size_t partner = chart_variable(chart, form.member, position);
        if (form.position != position && partner == NOT_FOUND)
            continue;
        for (size_t j = 0; j < form.count; j++) {
            FormTerm term = form.terms[j];
            bool constant = term.variable == NOT_FOUND;
            LIST_PUSH(arena, equation,
                      (QuadraticTerm){
                          partner == NOT_FOUND ? term.coefficient
                                               : rational_negate(term.coefficient, arena),
                          {constant ? partner : term.variable, constant ? NOT_FOUND : partner}});
        }
    }
    if (!budget_spend(arena->budget, forms.count + 16 * equation.count) || !equation.count)
        return (Quadratic){0};
    qsort(equation.items, equation.count, sizeof *equation.items, compare_terms);
    return equation;
}

// One coefficient is ±1, so clearing the denominators leaves them all coprime.
Quadratic closure_without_fractions(Quadratic equation, Arena *arena) {
    Integer denominator = 1;
    for (size_t i = 0; i < equation.count; i++)
        denominator = integer_lcm(denominator, equation.items[i].coefficient.denominator, arena);
    for (size_t i = 0; i < equation.count && denominator != 1; i++)
        equation.items[i].coefficient =
            rational_multiply(equation.items[i].coefficient, rational_of(denominator), arena);
    return equation;
}

static bool same_equation(Quadratic a, Quadratic b) {
    for (size_t i = 0; i < a.count && a.count == b.count; i++)
        if (compare_terms(&a.items[i], &b.items[i]) ||
            !integer_equal(a.items[i].coefficient.numerator, b.items[i].coefficient.numerator))
            return false;
    return a.count == b.count;
}

Status closure_visit(const Chart *chart, void (*visit)(void *context, Quadratic equation),
                     void *context, Budget *budget) {
    Orders generators = chart->ring->semigroup.generators;
    Arena arena = arena_make(budget);
    size_t next = 0; // of the ring's relations
    for (size_t member = 0; member < chart->members.count && budget_spend(budget, generators.count);
         member++) {
        arena_reset(&arena);
        LIST(LinearForms) products = {0};
        for (size_t i = 0; i < generators.count; i++) {
            size_t source = chart_member(chart, chart->members.items[member] - generators.items[i]);
            if (source != NOT_FOUND)
                LIST_PUSH(&arena, products, chart_forms(chart, (Relation){source, {i}}, &arena));
        }
        SeriesList own = chart->ring->relations;
        for (; next < own.count && series_order(own.items[next]) == chart->members.items[member];
             next++)
            LIST_PUSH(&arena, products, chart_forms(chart, (Relation){NOT_FOUND, {next}}, &arena));
        Quadratic *equations = ARENA_NEW(&arena, Quadratic, products.count);
        ArenaMark mark = arena_mark(&arena);
        for (size_t j = chart->first_position[member]; equations && j < chart->positions.count;
             j++) {
            for (size_t i = 0; i < products.count && budget_ok(budget); i++) {
                equations[i] = closure_without_fractions(
                    closure_equation(chart, products.items[i], j, &arena), &arena);
                size_t twin = 0;
                while (!same_equation(equations[twin], equations[i]))
                    twin++;
                if (twin == i && equations[i].count)
                    visit(context, equations[i]);
            }
            arena_rewind(&arena, mark);
        }
    }
    arena_clear(&arena);
    return budget->status;
}
