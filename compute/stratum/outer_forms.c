// With γ = x·δ, the closure equation gives a_γ_j = a_δ_(j/x) - Σ a_δ_k·a_(xk)_j. Every xk is in G
// or on its border, and so in the chart if it is below max G.
#include "compute/stratum/outer_forms.h"

#include <string.h>

static size_t forms_below(const OuterForms *forms, Order order) {
    size_t low = 0;
    for (size_t high = forms->count; low < high;) {
        size_t middle = (low + high) / 2;
        if (forms->items[middle].order < order)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static const Poly *found_values(const OuterForms *forms, Order order) {
    size_t at = forms_below(forms, order);
    return at < forms->count && forms->items[at].order == order ? forms->items[at].values : NULL;
}

// For an order that is a member, or has been found. The position may be NOT_FOUND.
static Poly known_value(const OuterForms *forms, Expansion *expansion, Order order,
                        size_t position) {
    const Chart *chart = expansion->chart;
    size_t variable = chart_variable(chart, chart_member(chart, order), position);
    if (variable != NOT_FOUND)
        return expansion_value(expansion, variable);
    const Poly *values = position == NOT_FOUND ? NULL : found_values(forms, order);
    return values ? values[position] : POLY_ZERO;
}

static void add_multiple(OuterForms *forms, Expansion *expansion, Order source, Order step) {
    PolySpace *space = &expansion->space;
    Orders positions = expansion->chart->positions;
    OuterForm form = {source + step, ARENA_RAW(space->arena, Poly, positions.count)};
    Products products = {0};
    for (size_t j = 0; form.values && j < positions.count; j++) {
        size_t below = chart_position(expansion->chart, positions.items[j] - step);
        Poly shifted = known_value(forms, expansion, source, below);
        products.count = 0;
        LIST_PUSH(space->arena, products, (Product){rational_of(1), shifted, space->one});
        for (size_t k = orders_below(positions, source);
             k < j && budget_spend(space->arena->budget, 16); k++) {
            Order border = positions.items[k] + step;
            Poly left =
                border < positions.items[j] ? known_value(forms, expansion, source, k) : POLY_ZERO;
            Poly right = left.length ? known_value(forms, expansion, border, j) : POLY_ZERO;
            if (right.length)
                LIST_PUSH(space->arena, products, (Product){rational_of(-1), left, right});
        }
        form.values[j] = poly_sum(space, products.items, products.count);
    }
    size_t at = forms_below(forms, form.order), count = forms->count;
    LIST_PUSH(space->arena, *forms, form);
    if (forms->count == count || !budget_spend(space->arena->budget, count - at))
        return;
    memmove(forms->items + at + 1, forms->items + at, (count - at) * sizeof form);
    forms->items[at] = form;
}

Poly outer_value(OuterForms *forms, Expansion *expansion, Variable variable) {
    const Chart *chart = expansion->chart;
    const Semigroup *semigroup = &chart->ring->semigroup;
    Arena *arena = expansion->space.arena;
    size_t position = chart_position(chart, variable.position);
    if (position == NOT_FOUND || variable_weight(variable) <= 0)
        return POLY_ZERO;
    // Off the border every quotient by a variable is in S, so any way down leads to a member.
    Orders steps = {0};
    Order order = variable.order;
    while (order && chart_member(chart, order) == NOT_FOUND && !found_values(forms, order) &&
           budget_spend(arena->budget, 16)) {
        const Order *step = semigroup->generators.items;
        while (!monomial_divides(semigroup->monomials->packing, *step, order))
            step++;
        LIST_PUSH(arena, steps, *step);
        order -= *step;
    }
    for (size_t i = steps.count; i-- > 0 && poly_space_ok(&expansion->space);
         order += steps.items[i])
        add_multiple(forms, expansion, order, steps.items[i]);
    return poly_space_ok(&expansion->space)
               ? known_value(forms, expansion, variable.order, position)
               : POLY_ZERO;
}
