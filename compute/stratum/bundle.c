// No term of a constraint outweighs its cycle. So the heaviest constraints, of weight w at most,
// are a linear block M·v + B in the parameters v that are heavier than w/2 and than every other
// cycle. M·v is their derivative along Σ v·∂/∂v. The product rule carries it through the forest,
// and multiplies it only by values lighter than w/2, which are short. B is never formed.
#include "compute/stratum/bundle.h"

#include "compute/class/cutting.h"

typedef struct {
    Expansion *expansion;
    Orders solving_order;
    LinearForms *forms; // by relation, each made when first needed
    Poly *slopes;       // by variable: its derivative
    Products products;
} Slopes;

static Poly value_or_one(Expansion *expansion, size_t variable) {
    return variable == NOT_FOUND ? expansion->space.one : expansion_value(expansion, variable);
}

// Appends the derivative of scale·a·b, where NOT_FOUND stands for 1.
static void add_product_rule(Slopes *slopes, Rational scale, size_t a, size_t b) {
    const size_t factors[] = {a, b};
    for (size_t i = 0; i < 2; i++) {
        if (factors[i] == NOT_FOUND || !slopes->slopes[factors[i]].length)
            continue;
        Poly other = value_or_one(slopes->expansion, factors[1 - i]);
        LIST_PUSH(slopes->expansion->space.arena, slopes->products,
                  (Product){scale, slopes->slopes[factors[i]], other});
    }
}

// The derivative of sign·(P_j - Σ P_l·a_l_j). A variable that has no slope yet counts as constant.
static Poly slope_of_edge(Slopes *slopes, ForestEdge edge, int sign) {
    Expansion *expansion = slopes->expansion;
    const Chart *chart = expansion->chart;
    Arena *arena = expansion->space.arena;
    LinearForms *forms = &slopes->forms[edge.relation];
    Relation relation = expansion->forest->relations.items[edge.relation];
    if (!forms->count)
        *forms = chart_forms(chart, relation, arena);
    slopes->products.count = 0;
    for (size_t i = 0; i < forms->count && budget_spend(arena->budget, 4); i++) {
        LinearForm form = forms->items[i];
        size_t partner = chart_variable(chart, form.member, edge.position);
        bool alone = form.position == edge.position;
        for (size_t j = 0; j < form.count && (alone || partner != NOT_FOUND); j++) {
            Rational scale = form.terms[j].coefficient;
            add_product_rule(slopes, alone == (sign > 0) ? scale : rational_negate(scale, arena),
                             form.terms[j].variable, partner);
        }
    }
    return poly_sum(&expansion->space, slopes->products.items, slopes->products.count);
}

// The cycles from `first` to before `end`, with B left out of their rows. It has no rows if there
// are too few variables.
static LinearBlock block_of_cycles(Slopes *slopes, size_t first, size_t end) {
    Expansion *expansion = slopes->expansion;
    const Forest *forest = expansion->forest;
    PolySpace *space = &expansion->space;
    Order heaviest = forest_cycle_weight(forest, expansion->chart, end - 1);
    Order light = max_int64(heaviest / 2, forest_cycle_weight(forest, expansion->chart, first - 1));
    LinearBlock block = {0};
    for (size_t i = 0; i < expansion->chart->variable_count; i++)
        slopes->slopes[i] = POLY_ZERO;
    for (size_t i = 0; i < space->weights.count; i++)
        if (light < space->weights.items[i] && space->weights.items[i] <= heaviest) {
            LIST_PUSH(space->arena, block.variables, i);
            slopes->slopes[forest->parameters.items[i]] = poly_variable(space, i);
        }
    if (block.variables.count < end - first)
        return block;
    for (size_t i = 0; i < slopes->solving_order.count && poly_space_ok(space); i++) {
        size_t variable = (size_t)slopes->solving_order.items[i];
        Order weight = chart_weight(expansion->chart, expansion->chart->variables[variable]);
        ForestEdge edge = forest->edges[forest->solving_edge[variable]];
        if (light < weight && weight <= heaviest)
            slopes->slopes[variable] = slope_of_edge(slopes, edge, variable == edge.lower ? -1 : 1);
    }
    for (size_t i = first; i < end; i++) {
        Poly row = slope_of_edge(slopes, forest->edges[forest->cycles.items[i]], 1);
        LIST_PUSH(space->arena, block.rows, row);
    }
    return block;
}

// Of the variables in the polynomial that weigh less than `bound`.
static Order heaviest_variable(const PolySpace *space, Poly poly, Order bound) {
    Power *variables;
    Order heaviest = 0;
    for (size_t i = poly_variables(space, poly, &variables); i-- > 0;)
        if (space->weights.items[variables[i].variable] < bound)
            heaviest = max_int64(heaviest, space->weights.items[variables[i].variable]);
    return heaviest;
}

// Full rank on the zeros of some constraints is enough. Those with a variable heavier than all of
// M's are long, and seldom say anything about its rank.
static bool is_bundle(Slopes *slopes, Polys constraints, size_t first, size_t end) {
    PolySpace *space = &slopes->expansion->space;
    LinearBlock block = block_of_cycles(slopes, first, end);
    if (!block.rows.count || !poly_space_ok(space))
        return false;
    Order columns = INT64_MAX, entries = 0;
    for (size_t i = 0; i < block.variables.count; i++)
        columns = min_int64(columns, space->weights.items[block.variables.items[i]]);
    for (size_t i = 0; i < block.rows.count; i++)
        entries = max_int64(entries, heaviest_variable(space, block.rows.items[i], columns));
    for (size_t i = 0; i < constraints.count; i++)
        if (heaviest_variable(space, constraints.items[i], INT64_MAX) <= entries)
            LIST_PUSH(space->arena, block.others, constraints.items[i]);
    return cutting_has_full_rank(&block, space);
}

size_t bundle_base_cycles(Expansion *expansion, Polys constraints, size_t expanded, size_t count) {
    const Forest *forest = expansion->forest;
    Arena *arena = expansion->space.arena;
    Slopes slopes = {.expansion = expansion};
    slopes.solving_order = forest_solving_order(forest, expansion->chart, arena);
    slopes.forms = ARENA_NEW(arena, LinearForms, forest->relations.count);
    slopes.slopes = ARENA_RAW(arena, Poly, expansion->chart->variable_count);
    // A block is the cycles of one weight, or of two if the heavier have too few columns alone.
    int failures = 0;
    for (size_t first = count; first-- > expanded && failures < 2;) {
        if (!poly_space_ok(&expansion->space))
            break;
        if (!forest_cycle_ends_weight(forest, expansion->chart, first - 1))
            continue;
        failures = is_bundle(&slopes, constraints, first, count) ? 0 : failures + 1;
        if (!failures)
            count = first;
    }
    return count;
}
