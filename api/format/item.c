#include "api/format/item.h"

#define FORM_FIELDS (BIT(FIELD_GENERATORS) | BIT(FIELD_NORMAL_FORMS))
#define VARIABLE_FIELDS (BIT(FIELD_VARIABLES) | BIT(FIELD_CONDITIONS))
#define POLYNOMIAL_FIELDS                                                                          \
    (FORM_FIELDS | VARIABLE_FIELDS | BIT(FIELD_PARAMETERS) | BIT(FIELD_CONSTRAINTS))

Need need_of(const Query *query) {
    if (query->route == ROUTE_CLASSIFY || query->fields & POLYNOMIAL_FIELDS)
        return NEED_POLYNOMIALS;
    bool sums = query->route == ROUTE_HILBERT || query->route == ROUTE_ZETA;
    return sums || query->fields & SHAPE_FIELDS ? NEED_SHAPES : NEED_ORDERS;
}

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

static void list_names(Item *item) {
    const Query *query = item->query;
    const OrderSet *order_set = &item->order_set;
    Stratum *stratum = &item->stratum;
    item->names.parameters = (Variables){stratum->parameters.items, stratum->parameters.count, 0};
    if (!(query->fields & (FORM_FIELDS | VARIABLE_FIELDS)))
        return;
    item->basis =
        query->full_basis ? order_set_full_basis(order_set, item->arena) : order_set->generators;
    item->positions =
        query->closure
            ? order_set_complement_above(order_set, order_set->generators.items[0], item->arena)
            : stratum->chart.positions;
    if (query->route == ROUTE_CONDITIONS && (query->fields & VARIABLE_FIELDS || query->letters))
        item->names.variables = list_variables(item->basis, item->positions, item->arena);
}

Status item_init(Item *item, const Query *query, const Ring *ring, Orders generators, size_t index,
                 Arena *arena) {
    *item = (Item){.query = query, .ring = ring, .arena = arena, .index = index};
    item->order_set.generators = generators;
    if (!(query->fields & ~(BIT(FIELD_INDEX) | BIT(FIELD_ORDER_SET))) ||
        order_set_init(&item->order_set, &ring->semigroup, generators, arena))
        return arena->budget->status;
    Need need = need_of(query);
    if (need == NEED_SHAPES)
        return stratum_shape(&item->shape, ring, &item->order_set, arena);
    if (need == NEED_POLYNOMIALS && !query->closure) {
        stratum_solve(&item->stratum, ring, &item->order_set, arena);
        item->shape = item->stratum.shape;
    }
    if (need == NEED_POLYNOMIALS && item->shape.kind != STRATUM_EMPTY && budget_ok(arena->budget))
        list_names(item);
    return arena->budget->status;
}

void item_clear(Item *item) {
    stratum_clear(&item->stratum);
}

Formula item_normal_form(Item *item, Order order) {
    if (item->query->route == ROUTE_IDEALS)
        return (Formula){FORMULA_GENERATOR, .stratum = &item->stratum, .order = order,
                         .generator = stratum_normal_form(&item->stratum, order)};
    return (Formula){FORMULA_NORMAL_FORM, .order = order,
                     .normal_form =
                         normal_form_terms(item->ring, item->positions, order, item->arena)};
}

typedef struct {
    Chart chart;
    ConditionVisitor *visit;
    void *context;
} ClosureVisit;

static void visit_quadratic(void *context, Quadratic equation) {
    const ClosureVisit *closure = context;
    Formula formula = {FORMULA_QUADRATIC, .chart = &closure->chart, .quadratic = equation};
    closure->visit(closure->context, &(Condition){.formula = formula});
}

void item_visit_conditions(Item *item, ConditionVisitor *visit, void *context) {
    Budget *budget = item->arena->budget;
    if (item->query->closure) {
        ClosureVisit closure = {.visit = visit, .context = context};
        if (!chart_init(&closure.chart, item->ring, &item->order_set, CHART_EVERY_ROW, item->arena))
            closure_visit(&closure.chart, visit_quadratic, &closure, budget);
        return;
    }
    if (item->shape.kind == STRATUM_EMPTY)
        visit(context, &(Condition){.formula = {.kind = FORMULA_ONE}});
    Stratum *stratum = &item->stratum;
    Condition condition = {.solved = true, .formula = {.kind = FORMULA_POLY, .stratum = stratum}};
    for (size_t i = 0; i < item->names.variables.count && budget_spend(budget, 16); i++) {
        condition.variable = item->names.variables.items[i];
        if (stratum_is_parameter(stratum, condition.variable))
            continue;
        condition.formula.poly = stratum_value(stratum, condition.variable);
        visit(context, &condition);
    }
    condition.solved = false;
    for (size_t i = 0; i < stratum->constraints.count; i++) {
        condition.formula.poly = stratum->constraints.items[i];
        visit(context, &condition);
    }
}

const char *item_status(const Item *item) {
    static const char *const names[] = {[STRATUM_AFFINE] = "affine",
                                        [STRATUM_CONSTRAINED] = "constrained",
                                        [STRATUM_EMPTY] = "empty"};
    return names[item->shape.kind];
}
