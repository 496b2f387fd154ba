#include "api/format/item.h"

static Variables list_variables(Orders basis, Orders positions, Arena *arena) {
    size_t count = 0;
    for (size_t i = 0; i < basis.count; i++)
        count += positions.count - orders_below(positions, basis.items[i]);
    Variables variables = {.items = ARENA_RAW(arena, Variable, count), .capacity = count};
    for (size_t i = 0; i < basis.count && budget_spend(arena->budget, positions.count); i++)
        for (size_t j = orders_below(positions, basis.items[i]); j < positions.count; j++)
            variables.items[variables.count++] = (Variable){basis.items[i], positions.items[j]};
    return variables;
}

// The chart of a staircase reaches past its border.
static Orders full_basis(const Item *item) {
    Orders basis = order_set_full_basis(&item->order_set, item->arena);
    if (!item->ring->semigroup.monomials)
        return basis;
    for (size_t i = 0; i < item->members.count; i++)
        LIST_PUSH(item->arena, basis, item->members.items[i]);
    orders_sort(&basis, item->arena);
    return basis;
}

static void list_names(Item *item) {
    const Query *query = item->query;
    item->basis = query->full_basis ? full_basis(item) : item->order_set.generators;
    if (query->route->listing == LISTS_CONDITIONS &&
        (query->needs & NEED_VARIABLES || query->letters))
        item->names.variables = list_variables(item->basis, item->positions, item->arena);
}

Status item_init(Item *item, const Query *query, const Ring *ring, Orders generators, size_t index,
                 Arena *arena) {
    *item = (Item){.query = query, .ring = ring, .arena = arena, .index = index};
    item->order_set.generators = generators;
    if (!query->needs || order_set_init(&item->order_set, &ring->semigroup, generators, arena))
        return arena->budget->status;
    if (query->needs & NEEDS_POLYNOMIALS)
        query->equations->prepare(item);
    else if (query->needs & NEED_OWN_KIND)
        stratum_own_shape(&item->shape, ring, &item->order_set, arena);
    else if (query->needs & NEED_SHAPE)
        stratum_shape(&item->shape, ring, &item->order_set, arena);
    item->names.coordinates = query->in_coordinates ? ring->coordinates.count : 0;
    item->names.own = query->coordinate_letters;
    if (query->needs & (NEED_FORMS | NEED_VARIABLES) && item->shape.kind != STRATUM_EMPTY &&
        budget_ok(arena->budget))
        list_names(item);
    return arena->budget->status;
}

void item_clear(Item *item) {
    stratum_clear(&item->stratum);
}

Formula item_normal_form(Item *item, Order order) {
    if (item->lift)
        return (Formula){FORMULA_LIFTED, .stratum = &item->stratum, .order = order,
                         .lifted = lifted_normal_form(item->lift, &item->stratum, order,
                                                      lifted_cut(&item->order_set, order)),
                         .letters = item->names.own};
    if (item->query->route->listing == LISTS_IDEALS)
        return (Formula){FORMULA_GENERATOR, .stratum = &item->stratum, .order = order,
                         .generator = stratum_normal_form(&item->stratum, order)};
    return (Formula){FORMULA_NORMAL_FORM, .order = order,
                     .normal_form =
                         normal_form_terms(item->ring, item->positions, order, item->arena)};
}

const char *item_status(const Item *item) {
    static const char *const names[] = {[STRATUM_AFFINE] = "affine",
                                        [STRATUM_CONSTRAINED] = "constrained",
                                        [STRATUM_EMPTY] = "empty"};
    return names[item->shape.kind];
}
