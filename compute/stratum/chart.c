// Normal forms are Watari's, with the basis g_γ in place of t^γ so that they lie in any ring. A
// product g_x·g_k is g_(x+k) plus a tail of higher order, so g_x·f_γ is read off term by term.
#include "compute/stratum/chart.h"

#include "compute/stratum/border.h"

#include <assert.h>

// places[order - min S] is 1 + the member, or -1 - the position, or 0.
static void tabulate_places(Chart *chart, Arena *arena) {
    enum {
        WORTHWHILE_DENSITY = 32
    };
    Order least = chart->order_set->corners.items[0];
    size_t span = (size_t)max_int64(0, chart->order_set->conductor - least);
    if (span > WORTHWHILE_DENSITY * (chart->members.count + chart->positions.count))
        return;
    chart->places = ARENA_NEW(arena, int32_t, span);
    chart->least = least;
    chart->span = span;
    for (size_t i = 0; chart->places && i < chart->members.count; i++)
        chart->places[chart->members.items[i] - least] = 1 + (int32_t)i;
    for (size_t i = 0; chart->places && i < chart->positions.count; i++)
        chart->places[chart->positions.items[i] - least] = -1 - (int32_t)i;
}

// The exponents are the digits of a number, each in the least base that they allow.
static void choose_heights(Chart *chart, Arena *arena) {
    Packing packing = chart->ring->semigroup.monomials->packing;
    int32_t greatest[MAX_VARIABLES] = {0}, exponents[MAX_VARIABLES] = {0};
    const Orders lists[] = {chart->members, chart->positions};
    for (size_t k = 0; k < 2; k++)
        for (size_t i = 0; i < lists[k].count && budget_spend(arena->budget, packing.variables);
             i++) {
            monomial_exponents(packing, lists[k].items[i], exponents);
            for (size_t j = 1; j < packing.variables; j++)
                greatest[j] = exponents[j] > greatest[j] ? exponents[j] : greatest[j];
        }
    Order *heights = ARENA_NEW(arena, Order, packing.variables), digit = 1;
    for (size_t j = 1; heights && j < packing.variables; j++) {
        heights[j] = digit;
        digit *= greatest[j] + 1;
    }
    for (size_t j = 0; heights && j < packing.variables; j++)
        heights[j] += digit;
    chart->heights = heights;
}

bool chart_is_homogeneous(const Chart *chart) {
    const Ring *ring = chart->ring;
    for (size_t i = 0; i < ring->relations.count; i++)
        if (ring->relations.items[i].length > 1)
            return false;
    return !ring->tails;
}

Order chart_monomial_height(const Chart *chart, Order monomial) {
    Packing packing = chart->ring->semigroup.monomials->packing;
    int32_t exponents[MAX_VARIABLES];
    monomial_exponents(packing, monomial, exponents);
    Order height = 0;
    for (size_t j = 0; j < packing.variables; j++)
        height += exponents[j] * chart->heights[j];
    return height;
}

static void list_orders(Chart *chart, ChartRows rows, Arena *arena) {
    const Ring *ring = chart->ring;
    const OrderSet *order_set = chart->order_set;
    chart->positions = order_set_complement_above(order_set, order_set->corners.items[0], arena);
    if (ring->semigroup.monomials) {
        chart->members = border_members(ring, order_set, order_set->conductor, arena);
        choose_heights(chart, arena);
        return;
    }
    chart->every_row =
        rows == CHART_EVERY_ROW || ring->tails ||
        order_set->codimension * ring->semigroup.multiplicity >= order_set->conductor;
    chart->members =
        order_set_members(order_set, chart->every_row ? EVERY_ROW : order_set->codimension, arena);
}

Status chart_init(Chart *chart, const Ring *ring, const OrderSet *order_set, ChartRows rows,
                  Arena *arena) {
    *chart = (Chart){.ring = ring, .order_set = order_set, .every_row = true};
    list_orders(chart, rows, arena);
    chart->first_position = ARENA_RAW(arena, size_t, chart->members.count);
    chart->first_variable = ARENA_NEW(arena, size_t, chart->members.count + 1);
    if (!chart->first_position || !chart->first_variable)
        return arena->budget->status;
    for (size_t member = 0, below = 0; member < chart->members.count; member++) {
        if (!budget_spend(arena->budget, 4))
            return arena->budget->status;
        while (below < chart->positions.count &&
               chart->positions.items[below] < chart->members.items[member])
            below++;
        chart->first_position[member] = below;
        chart->variable_count += chart->positions.count - chart->first_position[member];
        chart->first_variable[member + 1] = chart->variable_count;
    }
    chart->variables = ARENA_RAW(arena, Variable, chart->variable_count);
    Variable *next = chart->variables;
    for (size_t member = 0; member < chart->members.count; member++) {
        if (!next || !budget_spend(arena->budget, 1 + chart->positions.count))
            break;
        for (size_t i = chart->first_position[member]; i < chart->positions.count; i++)
            *next++ = (Variable){chart->members.items[member], chart->positions.items[i]};
    }
    tabulate_places(chart, arena);
    return arena->budget->status;
}

typedef struct {
    Order order;
    FormTerm term;
} Contribution;

typedef LIST(Contribution) Contributions;

// Adds variable·g_x·g_k.
static inline void contribute(Contributions *list, const Chart *chart, size_t generator, Order k,
                              size_t variable, Arena *arena) {
    Order end = chart->order_set->conductor, shift;
    Order leading = k + chart->ring->semigroup.generators.items[generator];
    if (leading < end)
        LIST_PUSH(arena, *list, (Contribution){leading, {rational_of(1), variable}});
    if (leading + 1 >= end || !chart->ring->tails)
        return;
    Series tail = ring_product_tail(chart->ring, generator, k, &shift);
    for (size_t i = 0; i < tail.length && tail.terms[i].order + shift < end; i++)
        LIST_PUSH(
            arena, *list,
            (Contribution){tail.terms[i].order + shift, {tail.terms[i].coefficient, variable}});
}

static LinearForms forms_of_equation(const Chart *chart, Series equation, Arena *arena) {
    size_t count = 0;
    while (count < equation.length && equation.terms[count].order < chart->order_set->conductor)
        count++;
    LinearForm *forms = ARENA_RAW(arena, LinearForm, count);
    FormTerm *terms = ARENA_RAW(arena, FormTerm, count);
    if (!forms || !terms || !budget_spend(arena->budget, 8 * count))
        return (LinearForms){0};
    for (size_t i = 0; i < count; i++) {
        Order order = equation.terms[i].order;
        terms[i] = (FormTerm){equation.terms[i].coefficient, NOT_FOUND};
        forms[i] = (LinearForm){order, chart_member(chart, order), chart_position(chart, order),
                                &terms[i], 1};
    }
    return (LinearForms){forms, count, count};
}

LinearForms chart_forms(const Chart *chart, Relation relation, Arena *arena) {
    if (relation.member == NOT_FOUND)
        return forms_of_equation(chart, chart->ring->relations.items[relation.equation], arena);
    size_t member = relation.member, generator = relation.generator;
    size_t room = 2 * (1 + chart->positions.count - chart->first_position[member]);
    Contributions list = {ARENA_RAW(arena, Contribution, room), 0, room};
    if (!list.items)
        return (LinearForms){0};
    contribute(&list, chart, generator, chart->members.items[member], NOT_FOUND, arena);
    for (size_t i = chart->first_position[member]; i < chart->positions.count; i++)
        contribute(&list, chart, generator, chart->positions.items[i],
                   chart_variable(chart, member, i), arena);

    Orders orders = orders_of(ARENA_RAW(arena, Order, list.count), list.count);
    for (size_t i = 0; i < orders.count; i++)
        orders.items[i] = list.items[i].order;
    orders_sort(&orders, arena);
    LinearForm *forms = ARENA_NEW(arena, LinearForm, orders.count);
    FormTerm *terms = ARENA_RAW(arena, FormTerm, list.count);
    if (!forms || !terms)
        return (LinearForms){0};
    // A counting sort, which keeps each form's terms in the order of the variables.
    ArenaMark mark = arena_mark(arena);
    uint32_t *ranks = chart->places ? ARENA_RAW(arena, uint32_t, chart->span) : NULL;
    for (size_t i = 0; ranks && i < orders.count; i++)
        ranks[orders.items[i] - chart->least] = (uint32_t)i;
    for (size_t i = 0; i < list.count; i++) {
        Order order = list.items[i].order;
        list.items[i].order =
            (Order)(ranks ? ranks[order - chart->least] : orders_below(orders, order));
        forms[list.items[i].order].count++;
    }
    arena_rewind(arena, mark);
    for (size_t i = 0; i < orders.count; i++) {
        Order order = orders.items[i];
        size_t count = forms[i].count;
        forms[i] =
            (LinearForm){order, chart_member(chart, order), chart_position(chart, order), terms, 0};
        terms += count;
    }
    for (size_t i = 0; i < list.count; i++) {
        LinearForm *form = &forms[list.items[i].order];
        form->terms[form->count++] = list.items[i].term;
    }
    // P_(γ+x) = 1 comes first, so reducing by the f_l never divides by a variable.
    assert(!orders.count || (forms[0].count == 1 && forms[0].terms[0].variable == NOT_FOUND &&
                             rational_is_one(forms[0].terms[0].coefficient)));
    return (LinearForms){forms, orders.count, orders.count};
}
