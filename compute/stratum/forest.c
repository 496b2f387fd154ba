#include "compute/stratum/forest.h"

#include <assert.h>

// For turn i of a loop whose turns are too short to be counted one by one.
static inline bool spend_turn(Budget *budget, size_t i) {
    enum {
        TURNS = 64
    };
    return (i + 1) % TURNS || budget_spend(budget, TURNS);
}

static inline bool in_order_set(const Chart *chart, Order order) {
    if (chart->every_row && order < chart->order_set->conductor)
        return chart_member(chart, order) != NOT_FOUND;
    return chart_member(chart, order) != NOT_FOUND || order_set_contains(chart->order_set, order);
}

// Buchberger's chain criterion, at the order s. If s - x - y is in S, reduce g_x·g_y·f_(s-x-y) in
// two ways: by way of g_x·f_(s-x), and by way of g_y·f_(s-y). So the equations of these two differ
// by equations at the lower orders s - x and s - y that are no heavier, and by lighter ones. By
// induction on the weight, then the order, one x from each component of the graph that joins such
// x and y is enough.
size_t forest_relations_at(const Chart *chart, Order order, size_t *queue, Budget *budget) {
    Orders generators = chart->ring->semigroup.generators;
    Order longest_step = order - chart->order_set->corners.items[0];
    size_t count = 0, chosen = 0;
    for (size_t i = 0; i < generators.count && generators.items[i] <= longest_step; i++)
        if (in_order_set(chart, order - generators.items[i]))
            queue[count++] = i;
    budget_spend(budget, generators.count + count * count);
    // queue[0 .. reached) are in the components seen so far.
    for (size_t next = 0, reached = 0; next < count; next++) {
        Order source = order - generators.items[queue[next]];
        if (next == reached) {
            reached++;
            queue[chosen++] = queue[next];
        }
        for (size_t i = reached; i < count; i++)
            if (in_order_set(chart, source - generators.items[queue[i]])) {
                size_t joined = queue[i];
                queue[i] = queue[reached];
                queue[reached++] = joined;
            }
    }
    return chosen;
}

static void add_relations_at(Forest *forest, const Chart *chart, Order order, size_t *chosen,
                             Arena *arena) {
    for (size_t i = 0, count = forest_relations_at(chart, order, chosen, arena->budget); i < count;
         i++) {
        size_t member =
            chart_member(chart, order - chart->ring->semigroup.generators.items[chosen[i]]);
        if (member != NOT_FOUND)
            LIST_PUSH(arena, forest->relations, (Relation){member, {chosen[i]}});
    }
}

static Orders list_targets(const Chart *chart, Arena *arena) {
    Orders generators = chart->ring->semigroup.generators, targets = {0};
    for (size_t member = 0; member < chart->members.count; member++)
        for (size_t i = 0; i < generators.count && budget_spend(arena->budget, 1); i++) {
            Order target = chart->members.items[member] + generators.items[i];
            if (target >= chart->order_set->conductor)
                break;
            LIST_PUSH(arena, targets, target);
        }
    orders_sort(&targets, arena);
    return targets;
}

static void find_relations(Forest *forest, const Chart *chart, Arena *arena) {
    Orders generators = chart->ring->semigroup.generators;
    // A target is in S and below max G, so it is a member unless some are left out.
    Orders targets = chart->every_row ? chart->members : list_targets(chart, arena);
    size_t *queue = ARENA_RAW(arena, size_t, generators.count);
    SeriesList equations = chart->ring->relations;
    for (size_t i = 0;
         i < equations.count && series_order(equations.items[i]) < chart->order_set->conductor; i++)
        LIST_PUSH(arena, forest->relations, (Relation){NOT_FOUND, {i}});
    for (size_t i = 0; i < targets.count && budget_ok(arena->budget); i++)
        add_relations_at(forest, chart, targets.items[i], queue, arena);
}

static size_t vertex(const Chart *chart, size_t member, size_t position) {
    size_t variable = chart_variable(chart, member, position);
    return variable == NOT_FOUND ? chart->variable_count : variable;
}

static size_t first_position_above(const Chart *chart, Order order) {
    size_t member = chart_member(chart, order);
    return member == NOT_FOUND ? orders_below(chart->positions, order)
                               : chart->first_position[member];
}

static void list_edges(Forest *forest, const Chart *chart, Arena *arena) {
    Orders positions = chart->positions;
    size_t count = 0;
    for (size_t i = 0; i < forest->relations.count; i++)
        count += positions.count -
                 first_position_above(chart, chart_target(chart, forest->relations.items[i]));
    forest->edges = ARENA_RAW(arena, ForestEdge, count);
    ForestEdge *next = forest->edges;
    const Chart copy = *chart; // which stores to the edges cannot alias
    chart = &copy;
    for (size_t i = 0; i < forest->relations.count && budget_spend(arena->budget, positions.count);
         i++) {
        Relation relation = forest->relations.items[i];
        Order target = chart_target(chart, relation);
        Order step =
            relation.member == NOT_FOUND ? 0 : target - chart->members.items[relation.member];
        size_t target_member = chart_member(chart, target);
        for (size_t j = first_position_above(chart, target); j < positions.count; j++) {
            size_t below = chart_position(chart, positions.items[j] - step);
            ForestEdge edge = {i, j, vertex(chart, relation.member, below),
                               vertex(chart, target_member, j)};
            // Both ends have the edge's weight, so a tree has one weight and needs only lighter
            // trees.
            assert(edge.lower == chart->variable_count ||
                   variable_weight(chart->variables[edge.lower]) == positions.items[j] - target);
            assert(edge.upper == chart->variable_count ||
                   variable_weight(chart->variables[edge.upper]) == positions.items[j] - target);
            *next++ = edge;
        }
        forest->edge_count = (size_t)(next - forest->edges);
    }
}

// Breadth first, from the ground and then from each variable not yet reached.
static void grow_trees(Forest *forest, size_t ground, Arena *arena) {
    // Each vertex has a linked list of edge ends; end 2e is edge e's lower one.
    size_t *first_end = ARENA_RAW(arena, size_t, ground + 1);
    size_t *next_end = ARENA_RAW(arena, size_t, 2 * forest->edge_count);
    size_t *queue = ARENA_RAW(arena, size_t, ground + 2);
    bool *reached = ARENA_NEW(arena, bool, ground + 1);
    forest->solving_edge = ARENA_RAW(arena, size_t, ground + 1);
    if (!first_end || !next_end || !queue || !reached || !forest->solving_edge)
        return;
    const ForestEdge *edges = forest->edges;
    size_t *solving_edge = forest->solving_edge;
    for (size_t i = 0; i <= ground && spend_turn(arena->budget, i); i++)
        first_end[i] = solving_edge[i] = NOT_FOUND;
    for (size_t i = forest->edge_count;
         i-- > 0 && budget_ok(arena->budget) && spend_turn(arena->budget, i);) {
        next_end[2 * i + 1] = first_end[edges[i].upper];
        first_end[edges[i].upper] = 2 * i + 1;
        next_end[2 * i] = first_end[edges[i].lower];
        first_end[edges[i].lower] = 2 * i;
    }
    for (size_t turn = 0; turn <= ground && budget_ok(arena->budget); turn++) {
        size_t root = turn ? turn - 1 : ground, count = 0;
        if (reached[root])
            continue;
        if (root != ground)
            LIST_PUSH(arena, forest->parameters, root);
        reached[root] = true;
        queue[count++] = root;
        for (size_t next = 0; next < count && budget_spend(arena->budget, 4); next++)
            for (size_t end = first_end[queue[next]]; end != NOT_FOUND; end = next_end[end]) {
                // Whether it is new follows no pattern, so it is written, and kept by counting it.
                size_t other = edges[end / 2].lower ^ edges[end / 2].upper ^ queue[next];
                size_t known = -(size_t)reached[other];
                solving_edge[other] = (solving_edge[other] & known) | (end / 2 & ~known);
                queue[count] = other;
                count += !reached[other];
                reached[other] = true;
            }
    }
}

static Order edge_weight(const Forest *forest, const Chart *chart, size_t edge) {
    Relation relation = forest->relations.items[forest->edges[edge].relation];
    return chart_weight(chart, (Variable){chart_target(chart, relation),
                                          chart->positions.items[forest->edges[edge].position]});
}

Order forest_cycle_weight(const Forest *forest, const Chart *chart, size_t cycle) {
    return edge_weight(forest, chart, forest->cycles.items[cycle]);
}

bool forest_cycle_ends_weight(const Forest *forest, const Chart *chart, size_t cycle) {
    if (cycle + 1 == forest->cycles.count)
        return true;
    Order weight = forest_cycle_weight(forest, chart, cycle);
    Order next = forest_cycle_weight(forest, chart, cycle + 1);
    assert(weight <= next);
    return weight < next;
}

static Orders sort_by_counting(Orders weights, size_t heaviest, Arena *arena) {
    size_t *starts = ARENA_NEW(arena, size_t, heaviest + 2);
    Order *indices = ARENA_RAW(arena, Order, weights.count);
    if (!starts || !indices || !budget_spend(arena->budget, weights.count))
        return (Orders){0};
    for (size_t i = 0; i < weights.count; i++)
        starts[weights.items[i] + 1]++;
    for (size_t weight = 1; weight <= heaviest; weight++)
        starts[weight] += starts[weight - 1];
    for (size_t i = 0; i < weights.count; i++)
        indices[starts[weights.items[i]]++] = (Order)i;
    return orders_of(indices, weights.count);
}

// The indices of a list of weights, by ascending weight and then index.
static Orders lightest_first(Orders weights, Arena *arena) {
    Order heaviest = 0;
    for (size_t i = 0; i < weights.count; i++)
        heaviest = max_int64(heaviest, weights.items[i]);
    if ((size_t)heaviest <= 256 + weights.count)
        return sort_by_counting(weights, (size_t)heaviest, arena);
    Orders distinct = orders_copy(weights, arena), keys = orders_copy(weights, arena);
    orders_sort(&distinct, arena);
    // Sorting by the weight's rank keeps the key small, whatever the weights are.
    size_t count = keys.count;
    for (size_t i = 0; i < count && budget_spend(arena->budget, 8); i++)
        keys.items[i] = (Order)(orders_below(distinct, keys.items[i]) * count + i);
    orders_sort(&keys, arena);
    for (size_t i = 0; i < count; i++)
        keys.items[i] %= (Order)count;
    return budget_ok(arena->budget) ? keys : (Orders){0};
}

static void list_cycles(Forest *forest, const Chart *chart, Arena *arena) {
    // Each variable but the parameters takes one edge.
    size_t count = forest->edge_count + forest->parameters.count - chart->variable_count;
    if (!count)
        return;
    Order *weights = ARENA_RAW(arena, Order, count);
    size_t *edges = ARENA_RAW(arena, size_t, count), *cycles = ARENA_RAW(arena, size_t, count);
    if (!weights || !edges || !cycles)
        return;
    for (size_t i = 0, found = 0; found < count && spend_turn(arena->budget, i); i++) {
        edges[found] = i;
        found += (forest->solving_edge[forest->edges[i].lower] != i) &
                 (forest->solving_edge[forest->edges[i].upper] != i);
    }
    if (!budget_spend(arena->budget, count))
        return;
    for (size_t i = 0; i < count; i++)
        weights[i] = edge_weight(forest, chart, edges[i]);
    Orders sorted = lightest_first(orders_of(weights, count), arena);
    for (size_t i = 0; i < sorted.count; i++)
        cycles[i] = edges[sorted.items[i]];
    forest->cycles.items = cycles;
    forest->cycles.count = forest->cycles.capacity = sorted.count;
}

Orders forest_solving_order(const Forest *forest, const Chart *chart, Arena *arena) {
    Orders weights = {0}, order = {0}, path = {0};
    for (size_t i = 0; i < chart->variable_count && budget_spend(arena->budget, 1); i++)
        LIST_PUSH(arena, weights, chart_weight(chart, chart->variables[i]));
    Orders sorted = lightest_first(weights, arena);
    bool *listed = ARENA_NEW(arena, bool, chart->variable_count);
    for (size_t i = 0; listed && i < sorted.count && budget_spend(arena->budget, 4); i++) {
        size_t at = (size_t)sorted.items[i];
        while (forest->solving_edge[at] != NOT_FOUND && !listed[at]) {
            listed[at] = true;
            LIST_PUSH(arena, path, (Order)at);
            ForestEdge edge = forest->edges[forest->solving_edge[at]];
            at = edge.lower == at ? edge.upper : edge.lower;
        }
        for (; path.count; path.count--)
            LIST_PUSH(arena, order, path.items[path.count - 1]);
    }
    return order;
}

Status forest_init(Forest *forest, const Chart *chart, Arena *arena) {
    *forest = (Forest){0};
    find_relations(forest, chart, arena);
    list_edges(forest, chart, arena);
    grow_trees(forest, chart->variable_count, arena);
    // With two generators every stratum is an affine space (see order_set_cell_dimension), so no
    // cycle leaves a constraint. Only members left out of the chart close any.
    if (!semigroup_is_torus(&chart->ring->semigroup) && budget_ok(arena->budget))
        list_cycles(forest, chart, arena);
    return arena->budget->status;
}
