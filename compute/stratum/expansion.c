// A variable's value comes from its edge's equation, P_j - Σ P_l·a_l_j, once everything else there
// is known. Chains of dependence can be very long, so they are followed with an explicit stack.
// In each product the lighter factor is expanded first: if it is 0 the heavier is never needed.
#include "compute/stratum/expansion.h"

#include <assert.h>

struct ExpandedRelation {
    LinearForms forms;
    Poly *values;
    size_t substitutions; // the values date from this many substitutions
};

static bool is_expanded(Poly value) {
    return value.denominator != 0;
}

Status expansion_init(Expansion *expansion, const Chart *chart, const Forest *forest,
                      Order max_weight, Arena *arena) {
    *expansion = (Expansion){.chart = chart, .forest = forest};
    Orders weights = {0};
    for (size_t i = 0; i < forest->parameters.count; i++)
        LIST_PUSH(arena, weights,
                  chart_weight(chart, chart->variables[forest->parameters.items[i]]));
    poly_space_init(&expansion->space, weights, max_weight, arena);
    expansion->values = ARENA_NEW(arena, Poly, chart->variable_count);
    expansion->relations = ARENA_NEW(arena, ExpandedRelation, forest->relations.count);
    for (size_t i = 0; i < weights.count && budget_ok(arena->budget); i++)
        expansion->values[forest->parameters.items[i]] = poly_variable(&expansion->space, i);
    return arena->budget->status;
}

static ExpandedRelation *relation_of(Expansion *expansion, ForestEdge edge) {
    ExpandedRelation *expanded = &expansion->relations[edge.relation];
    Arena *arena = expansion->space.arena;
    if (!expanded->values) {
        Relation relation = expansion->forest->relations.items[edge.relation];
        expanded->forms = chart_forms(expansion->chart, relation, arena);
        expanded->values = ARENA_NEW(arena, Poly, expanded->forms.count);
        if (!expanded->values)
            expanded->forms.count = 0;
    } else if (expanded->substitutions != expansion->substitutions) {
        for (size_t i = 0; i < expanded->forms.count; i++)
            expanded->values[i] = (Poly){0};
    }
    expanded->substitutions = expansion->substitutions;
    return expanded;
}

// True if the variable is expanded; otherwise it is put on the stack.
static bool require(Expansion *expansion, size_t variable) {
    if (variable == NOT_FOUND || is_expanded(expansion->values[variable]))
        return true;
    LIST_PUSH(expansion->space.arena, expansion->pending, variable);
    return false;
}

// Appends sign·form to the products, leaving out one variable.
static void add_form(Expansion *expansion, LinearForm form, int sign, size_t omitted) {
    PolySpace *space = &expansion->space;
    for (const FormTerm *term = form.terms; term < form.terms + form.count; term++) {
        bool constant = term->variable == NOT_FOUND;
        if ((!constant && term->variable == omitted) || !require(expansion, term->variable))
            continue;
        Rational scale =
            sign > 0 ? term->coefficient : rational_negate(term->coefficient, space->arena);
        LIST_PUSH(space->arena, expansion->products,
                  (Product){scale, constant ? space->one : expansion->values[term->variable],
                            space->one});
    }
}

static bool require_form(Expansion *expansion, ExpandedRelation *relation, size_t index) {
    if (is_expanded(relation->values[index]))
        return true;
    size_t pending = expansion->pending.count, start = expansion->products.count;
    add_form(expansion, relation->forms.items[index], 1, NOT_FOUND);
    if (expansion->pending.count == pending && expansion->products.items)
        relation->values[index] = poly_sum(&expansion->space, expansion->products.items + start,
                                           expansion->products.count - start);
    expansion->products.count = start;
    return is_expanded(relation->values[index]);
}

static bool is_known_zero(Poly value) {
    return is_expanded(value) && !value.length;
}

// Appends -sign·P_l·a_l_j to the products.
static void add_product(Expansion *expansion, ExpandedRelation *relation, size_t index,
                        size_t variable, int sign) {
    const Poly *form = &relation->values[index], *partner = &expansion->values[variable];
    Order form_weight = relation->forms.items[index].order - relation->forms.items[0].order;
    if (is_known_zero(*partner))
        return;
    if (variable_weight(expansion->chart->variables[variable]) < form_weight &&
        !require(expansion, variable))
        return;
    if (require_form(expansion, relation, index) && form->length && require(expansion, variable))
        LIST_PUSH(expansion->space.arena, expansion->products,
                  (Product){rational_of(-sign), *partner, *form});
}

// The edge's equation solved for `unknown`, or the whole of it if that is NOT_FOUND. Returns false,
// with the stack grown, if other variables must be expanded first.
static bool evaluate(Expansion *expansion, ForestEdge edge, size_t unknown, Poly *value) {
    const Chart *chart = expansion->chart;
    ExpandedRelation *relation = relation_of(expansion, edge);
    size_t pending = expansion->pending.count;
    assert(unknown == NOT_FOUND || unknown == edge.lower || unknown == edge.upper);
    int sign = unknown == edge.lower ? -1 : 1;
    expansion->products.count = 0;
    for (size_t i = 0; i < relation->forms.count; i++) {
        LinearForm form = relation->forms.items[i];
        if (form.order > chart->positions.items[edge.position])
            break;
        size_t variable = chart_variable(chart, form.member, edge.position);
        if (form.position == edge.position)
            add_form(expansion, form, sign, unknown);
        else if (variable != NOT_FOUND && variable != unknown)
            add_product(expansion, relation, i, variable, sign);
    }
    budget_spend(expansion->space.arena->budget, 4 + 2 * relation->forms.count);
    if (expansion->pending.count > pending)
        return false;
    *value = poly_sum(&expansion->space, expansion->products.items, expansion->products.count);
    return true;
}

static void expand_pending(Expansion *expansion) {
    const Forest *forest = expansion->forest;
    while (expansion->pending.count && poly_space_ok(&expansion->space)) {
        size_t variable = expansion->pending.items[expansion->pending.count - 1];
        assert(is_expanded(expansion->values[variable]) ||
               forest->solving_edge[variable] != NOT_FOUND);
        if (is_expanded(expansion->values[variable]) ||
            evaluate(expansion, forest->edges[forest->solving_edge[variable]], variable,
                     &expansion->values[variable]))
            expansion->pending.count--;
    }
}

Poly expansion_value(Expansion *expansion, size_t variable) {
    if (!require(expansion, variable))
        expand_pending(expansion);
    return poly_space_ok(&expansion->space) ? expansion->values[variable] : POLY_ZERO;
}

bool expansion_has_value(const Expansion *expansion, size_t variable) {
    return is_expanded(expansion->values[variable]);
}

Poly expansion_residue(Expansion *expansion, size_t edge) {
    Poly residue = POLY_ZERO;
    while (poly_space_ok(&expansion->space) &&
           !evaluate(expansion, expansion->forest->edges[edge], NOT_FOUND, &residue))
        expand_pending(expansion);
    return residue;
}

void expansion_substitute(Expansion *expansion, Substitution substitution) {
    expansion->substitutions++;
    PolySpace *space = &expansion->space;
    for (size_t i = 0; i < expansion->chart->variable_count && poly_space_ok(space); i++) {
        Poly *value = &expansion->values[i];
        if (!poly_degree_in(space, *value, substitution.variable))
            continue;
        *value = poly_substitute(space, *value, substitution.variable, substitution.value);
        // Bounds would compound from one substitution to the next.
        value->weight = poly_exact_weight(space, *value);
    }
}
