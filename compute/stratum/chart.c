// Normal forms are Watari's, with the basis g_γ in place of t^γ so that they lie in any ring. A
// product g_x·g_k is g_(x+k) plus a tail of higher order, so g_x·f_γ is read off term by term.
#include "compute/stratum/chart.h"

#include <assert.h>

// places[order - min S] is 1 + the member, or -1 - the position, or 0.
static void tabulate_places(Chart *chart, Arena *arena) {
    enum {
        WORTHWHILE_DENSITY = 32
    };
    Order least = chart->order_set->generators.items[0];
    size_t span = (size_t)max_int64(0, chart->order_set->conductor - least);
    if (span > WORTHWHILE_DENSITY * (chart->members.count + chart->positions.count))
        return;
    chart->places = ARENA_NEW(arena, int32_t, span);
    for (size_t i = 0; chart->places && i < chart->members.count; i++)
        chart->places[chart->members.items[i] - least] = 1 + (int32_t)i;
    for (size_t i = 0; chart->places && i < chart->positions.count; i++)
        chart->places[chart->positions.items[i] - least] = -1 - (int32_t)i;
}

Status chart_init(Chart *chart, const Ring *ring, const OrderSet *order_set, ChartRows rows,
                  Arena *arena) {
    bool trim = rows == CHART_LOWEST_ROWS && !ring->tails;
    *chart = (Chart){.ring = ring, .order_set = order_set};
    chart->members = order_set_members(order_set, trim ? order_set->codimension : EVERY_ROW, arena);
    chart->positions = order_set_complement_above(order_set, order_set->generators.items[0], arena);
    chart->first_position = ARENA_RAW(arena, size_t, chart->members.count);
    chart->first_variable = ARENA_NEW(arena, size_t, chart->members.count + 1);
    if (!chart->first_position || !chart->first_variable)
        return arena->budget->status;
    for (size_t member = 0; member < chart->members.count; member++) {
        if (!budget_spend(arena->budget, 4))
            return arena->budget->status;
        chart->first_position[member] =
            orders_below(chart->positions, chart->members.items[member]);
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

static int32_t place_of(const Chart *chart, Order order) {
    Order least = chart->order_set->generators.items[0];
    return order >= least && order < chart->order_set->conductor ? chart->places[order - least] : 0;
}

size_t chart_member(const Chart *chart, Order order) {
    if (!chart->places)
        return orders_find(chart->members, order);
    int32_t place = place_of(chart, order);
    return place > 0 ? (size_t)(place - 1) : NOT_FOUND;
}

size_t chart_position(const Chart *chart, Order order) {
    if (!chart->places)
        return orders_find(chart->positions, order);
    int32_t place = place_of(chart, order);
    return place < 0 ? (size_t)(-1 - place) : NOT_FOUND;
}

typedef struct {
    Order order;
    FormTerm term;
} Contribution;

typedef LIST(Contribution) Contributions;

// Adds variable·g_x·g_k.
static void contribute(Contributions *list, const Chart *chart, size_t generator, Order k,
                       size_t variable, Arena *arena) {
    Order end = chart->order_set->conductor, shift;
    Order leading = k + chart->ring->semigroup.generators.items[generator];
    if (leading < end)
        LIST_PUSH(arena, *list, (Contribution){leading, {rational_of(1), variable}});
    Series tail = ring_product_tail(chart->ring, generator, k, &shift);
    for (size_t i = 0; i < tail.length && tail.terms[i].order + shift < end; i++)
        LIST_PUSH(
            arena, *list,
            (Contribution){tail.terms[i].order + shift, {tail.terms[i].coefficient, variable}});
}

LinearForms chart_multiply_member(const Chart *chart, size_t member, size_t generator,
                                  Arena *arena) {
    Contributions list = {0};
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
    for (size_t i = 0; i < list.count; i++) {
        list.items[i].order = (Order)orders_below(orders, list.items[i].order);
        forms[list.items[i].order].count++;
    }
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
