// Any set of the forest's edges is solved like a stratum: a variable whose edge is left out is one
// more parameter. Expansion is lazy, so a trial also tells which edges it has read. The search
// holds a set without a solution at all times, so it can stop anywhere.
#include "compute/stratum/contradiction.h"

#include "compute/stratum/stratum.h"

// Pruning counts steps, not time, so answers are repeatable.
enum {
    PRUNING_STEPS = 30000000,
    TRIAL_STEPS = 2000000
};

// Cycles by ascending weight, then edges of the forest in solving order.
typedef struct {
    LIST(size_t) edges;
    size_t cycles;
} EdgeSet;

typedef struct {
    const Chart *chart;
    Forest forest;
    Orders solving_order;
    LinearForms *forms;    // by relation, when first needed
    Quadratic *quadratics; // by edge, likewise
    EdgeSet kept, read;    // the best so far, and what the last trial has read
    bool whole_forest;     // trials may read any edge of the forest, selected or not
    int64_t steps_left;
    Arena *arena;
} Search;

static Quadratic quadratic_of(Search *search, size_t index) {
    ForestEdge edge = search->forest.edges[index];
    Relation relation = search->forest.relations.items[edge.relation];
    LinearForms *forms = &search->forms[edge.relation];
    if (!forms->count)
        *forms = chart_forms(search->chart, relation, search->arena);
    if (!search->quadratics[index].count)
        search->quadratics[index] = closure_without_fractions(
            closure_equation(search->chart, *forms, edge.position, search->arena), search->arena);
    return search->quadratics[index];
}

// By variable: whether it occurs in the selection while its own edge does not.
static bool *freed_variables(Search *search, EdgeSet selection, Arena *arena) {
    bool *freed = ARENA_NEW(arena, bool, search->chart->variable_count);
    if (!freed || search->whole_forest)
        return freed;
    bool *selected = ARENA_NEW(arena, bool, search->forest.edge_count);
    if (!selected)
        return NULL;
    for (size_t i = 0; i < selection.edges.count; i++)
        selected[selection.edges.items[i]] = true;
    for (size_t i = 0; i < selection.edges.count; i++) {
        Quadratic quadratic = quadratic_of(search, selection.edges.items[i]);
        budget_spend(arena->budget, quadratic.count);
        for (size_t j = 0; j < 2 * quadratic.count; j++) {
            size_t variable = quadratic.items[j / 2].variables[j % 2];
            if (variable != NOT_FOUND && search->forest.solving_edge[variable] != NOT_FOUND)
                freed[variable] = !selected[search->forest.solving_edge[variable]];
        }
    }
    return freed;
}

static void note_what_was_read(Search *search, const Stratum *stratum, const bool *freed) {
    EdgeSet *read = &search->read;
    read->edges.count = 0;
    for (size_t i = 0; i < stratum->forest.cycles.count; i++)
        LIST_PUSH(search->arena, read->edges, stratum->forest.cycles.items[i]);
    read->cycles = read->edges.count;
    for (size_t i = 0; i < search->solving_order.count; i++) {
        size_t variable = (size_t)search->solving_order.items[i];
        if (!freed[variable] && expansion_has_value(&stratum->expansion, variable))
            LIST_PUSH(search->arena, read->edges, search->forest.solving_edge[variable]);
    }
}

// True if the selection is shown to have no solution.
static bool contradicts(Search *search, EdgeSet selection, Arena *arena) {
    const bool *freed = freed_variables(search, selection, arena);
    if (!freed || !budget_spend(arena->budget, search->chart->variable_count))
        return false;
    Stratum stratum = {.chart = *search->chart, .forest = search->forest};
    Forest *forest = &stratum.forest;
    forest->cycles.items = selection.edges.items;
    forest->cycles.count = selection.cycles;
    forest->parameters.items = NULL;
    forest->parameters.count = forest->parameters.capacity = 0;
    for (size_t i = 0; i < search->chart->variable_count; i++)
        if (freed[i] || forest->solving_edge[i] == NOT_FOUND)
            LIST_PUSH(arena, forest->parameters, i);
    if (!stratum_constrain_by_forest(&stratum, arena))
        stratum_find_class(&stratum);
    if (budget_ok(arena->budget))
        note_what_was_read(search, &stratum, freed);
    stratum_clear(&stratum);
    return budget_ok(arena->budget) && stratum.shape.kind == STRATUM_EMPTY;
}

static void keep_what_was_read(Search *search) {
    EdgeSet spare = search->kept;
    search->kept = search->read;
    search->read = spare;
}

// Adds cycles a weight at a time. If even all of them are not shown to contradict, they still do,
// since the stratum is empty.
static void keep_lightest_cycles(Search *search) {
    const Forest *forest = &search->forest;
    Arena scratch = arena_make(search->arena->budget);
    EdgeSet lightest = {.edges.items = forest->cycles.items};
    for (size_t end = 1; end <= forest->cycles.count && budget_ok(scratch.budget); end++) {
        if (!forest_cycle_ends_weight(forest, search->chart, end - 1))
            continue;
        lightest.edges.count = lightest.cycles = end;
        arena_reset(&scratch);
        if (contradicts(search, lightest, &scratch))
            break;
    }
    arena_clear(&scratch);
    keep_what_was_read(search);
}

// Drops the kept edges from `start` up to `end`, if the rest is soon shown to contradict.
static void try_without(Search *search, size_t start, size_t end) {
    Budget *whole = search->arena->budget;
    Budget budget = {.memory = whole->memory,
                     .deadline = whole->deadline,
                     .step_limit = TRIAL_STEPS,
                     .poll = whole->poll,
                     .poll_context = whole->poll_context};
    Arena scratch = arena_make(&budget);
    EdgeSet rest = {0};
    for (size_t i = 0; i < search->kept.edges.count; i++)
        if (i < start || i >= end) {
            LIST_PUSH(&scratch, rest.edges, search->kept.edges.items[i]);
            rest.cycles += i < search->kept.cycles;
        }
    if (rest.cycles && contradicts(search, rest, &scratch) &&
        (search->whole_forest || search->read.edges.count < search->kept.edges.count))
        keep_what_was_read(search);
    arena_clear(&scratch);
    search->steps_left -= budget.steps;
    if (budget.status && budget.status != STATUS_NUMBER_TOO_LARGE && budget.steps < TRIAL_STEPS)
        budget_fail(whole, budget.status);
    budget_spend(whole, (size_t)budget.steps);
}

static size_t droppable(const Search *search) {
    return search->whole_forest ? search->kept.cycles : search->kept.edges.count;
}

// A deletion filter, from the heavy end, in runs that halve down to single edges.
static void prune(Search *search, size_t longest_run) {
    search->steps_left = PRUNING_STEPS;
    for (size_t run = longest_run; run > 0; run /= 2)
        for (size_t end = droppable(search);
             end > 0 && search->steps_left > 0 && budget_ok(search->arena->budget);) {
            size_t start = end > run ? end - run : 0;
            try_without(search, start, end);
            end = start < droppable(search) ? start : droppable(search);
        }
}

Status contradiction_find(Contradiction *contradiction, const Ring *ring, const OrderSet *order_set,
                          Arena *arena) {
    *contradiction = (Contradiction){0};
    const Chart *chart = &contradiction->chart;
    Search search = {.chart = chart, .whole_forest = true, .arena = arena};
    if (chart_init(&contradiction->chart, ring, order_set, CHART_EVERY_ROW, arena) ||
        forest_init(&search.forest, chart, arena))
        return arena->budget->status;
    search.solving_order = forest_solving_order(&search.forest, chart, arena);
    search.forms = ARENA_NEW(arena, LinearForms, search.forest.relations.count);
    search.quadratics = ARENA_NEW(arena, Quadratic, search.forest.edge_count);
    if (!search.forms || !search.quadratics)
        return arena->budget->status;

    keep_lightest_cycles(&search);
    prune(&search, search.kept.cycles / 2);
    search.whole_forest = false;
    prune(&search, 1 + search.kept.edges.count / 16);

    EdgeSet kept = search.kept;
    for (size_t i = 0; i < kept.edges.count && budget_ok(arena->budget); i++) {
        size_t index = kept.edges.items[(i + kept.cycles) % kept.edges.count];
        ForestEdge edge = search.forest.edges[index];
        Relation relation = search.forest.relations.items[edge.relation];
        ClosureEquation equation = {.position = chart->positions.items[edge.position],
                                    .quadratic = quadratic_of(&search, index)};
        if (relation.member == NOT_FOUND)
            equation.relation = &ring->relations.items[relation.equation];
        else
            equation.generator = ring->semigroup.generators.items[relation.generator];
        equation.order = chart_target(chart, relation) - equation.generator;
        LIST_PUSH(arena, contradiction->equations, equation);
    }
    return arena->budget->status;
}
