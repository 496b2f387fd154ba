#include "api/format/item_fields.h"

#include "api/format/item.h"
#include "compute/stratum/contradiction.h"
#include "compute/stratum/generator_count.h"

static Value get_index(const FieldSource *source) {
    const Item *item = source->subject;
    return item->index ? value_number((int64_t)item->index) : value_null("");
}

static Value get_order_set(const FieldSource *source) {
    const Item *item = source->subject;
    return (Value){VALUE_SPAN, .numbers = item->order_set.generators};
}

Value item_complement(const FieldSource *source) {
    const Item *item = source->subject;
    return (Value){VALUE_ORDERS,
                   .numbers = order_set_complement_above(&item->order_set, -1, item->arena)};
}

static Value get_conductor(const FieldSource *source) {
    const Item *item = source->subject;
    return value_number(order_set_shown_conductor(&item->order_set));
}

static Value get_status(const FieldSource *source) {
    const Item *item = source->subject;
    return (Value){VALUE_TEXT, .text = item_status(item)};
}

static Value get_dimension(const FieldSource *source) {
    const Item *item = source->subject;
    if (item_dimension(item) < 0)
        return value_null(item->shape.kind == STRATUM_EMPTY ? "empty" : "unknown");
    return value_number(item_dimension(item));
}

static Value get_class(const FieldSource *source) {
    const Item *item = source->subject;
    return value_class(item->shape.class);
}

static Value get_parameters(const FieldSource *source) {
    const Item *item = source->subject;
    return (Value){VALUE_VARIABLES, .variables = item->names.parameters};
}

static Value get_variables(const FieldSource *source) {
    const Item *item = source->subject;
    return (Value){VALUE_VARIABLES, .variables = item->names.variables};
}

static Value get_by_generators(const FieldSource *source) {
    const Item *item = source->subject;
    Split split = split_by_generators(item->ring, &item->order_set, item->arena);
    return value_if_known(split.known, (Value){VALUE_SPLIT, .split = split});
}

static void each_normal_form(const FieldSource *source, ValueVisitor *visit, void *context) {
    Item *item = source->subject;
    for (size_t i = 0; i < item->basis.count && budget_ok(item->arena->budget); i++) {
        Formula formula = item_normal_form(item, item->basis.items[i]);
        visit(context, &(Value){VALUE_FORMULA, .formula = &formula});
    }
}

Value item_normal_forms(const FieldSource *source) {
    static const ListType list = {each_normal_form, .separator = ", "},
                          zero = {each_normal_form, .none = "0"};
    return value_list(item_is_zero_ideal(source->subject) ? &zero : &list, source);
}

static void visit_condition(void *context, const Condition *condition) {
    const ValueVisit *outer = context;
    outer->visit(outer->context, &(Value){VALUE_CONDITION, .condition = condition});
}

static void each_condition(const FieldSource *source, ValueVisitor *visit, void *context) {
    item_visit_conditions(source->subject, visit_condition, &(ValueVisit){visit, context});
}

Value item_conditions(const FieldSource *source) {
    static const ListType list = {.each = each_condition};
    return value_list(&list, source);
}

static void visit_order_sets(OrderLists sets, ValueVisitor *visit, void *context) {
    for (size_t i = 0; i < sets.count; i++)
        visit(context, &(Value){VALUE_SPAN, .numbers = sets.items[i]});
}

static void each_parent(const FieldSource *source, ValueVisitor *visit, void *context) {
    const Item *item = source->subject;
    visit_order_sets(order_set_parents(&item->order_set, item->arena), visit, context);
}

static Value get_parents(const FieldSource *source) {
    static const ListType list = {each_parent, .separator = " "};
    return value_list(&list, source);
}

static void each_child(const FieldSource *source, ValueVisitor *visit, void *context) {
    const Item *item = source->subject;
    visit_order_sets(order_set_children(&item->order_set, item->arena), visit, context);
}

static Value get_children(const FieldSource *source) {
    static const ListType list = {each_child, .separator = " "};
    return value_list(&list, source);
}

// Later terms play no part in H, and how many are known depends on what was asked before.
static Value relation_value(const Item *item, Series relation) {
    while (relation.length > 1 && series_degree(relation) >= item->order_set.conductor)
        relation.length--;
    return value_formula(
        (Formula){FORMULA_SERIES, .order = series_order(relation), .series = relation},
        item->arena);
}

// An empty stratum has no letters of its own, so these are the letters of equations=closure.
static void each_clash(const FieldSource *source, ValueVisitor *visit, void *context) {
    const Item *item = source->subject;
    Contradiction found;
    contradiction_find(&found, item->ring, &item->order_set, item->arena);
    Letters letters = {.variables = {found.chart.variables, found.chart.variable_count, 0},
                       .coordinates = item->names.coordinates,
                       .own = item->names.own};
    for (size_t i = 0; i < found.equations.count && budget_ok(item->arena->budget); i++) {
        ClosureEquation equation = found.equations.items[i];
        Condition condition = {
            .formula = {FORMULA_QUADRATIC, .chart = &found.chart, .quadratic = equation.quadratic}};
        Member origin[] = {{"generator", .value = {VALUE_ORDER, .number = equation.generator}},
                           {"order", .value = {VALUE_ORDER, .number = equation.order}},
                           {"position", .value = {VALUE_ORDER, .number = equation.position}},
                           {.key = NULL}};
        if (equation.relation)
            origin[3] = (Member){"equation", .value = relation_value(item, *equation.relation)};
        visit(context, &(Value){VALUE_CONDITION, .condition = &condition,
                                .letters = item->query->letters ? &letters : NULL,
                                .origin = &(Record){origin, .count = COUNT_OF(origin)}});
    }
}

Value item_contradiction(const FieldSource *source) {
    static const ListType list = {each_clash, .separator = "; "};
    const Item *item = source->subject;
    return item->shape.kind == STRATUM_EMPTY ? value_list(&list, source) : value_null("");
}

#define STRATA (LISTS_IDEALS | LISTS_CONDITIONS)

const Field ITEM_FIELDS[] = {
    {"index", get_index, .needs = 0},
    {"order_set", get_order_set, .needs = 0},
    {"complement", item_complement, .needs = NEED_COMPLEMENT, .detail = true},
    {"conductor", get_conductor, .needs = NEED_COMPLEMENT, .detail = true},
    {"status", get_status, .needs = NEED_SHAPE | NEED_OWN_KIND, .listings = STRATA, .detail = true},
    {"dimension", get_dimension, .needs = NEED_SHAPE, .listings = STRATA},
    {"class", get_class, .needs = NEED_SHAPE, .listings = STRATA, .detail = true},
    {"parameters", get_parameters, .needs = NEED_PARAMETERS, .listings = STRATA, .formulas = true,
     .detail = true},
    {"generators", item_normal_forms, .needs = NEED_FORMS, .listings = LISTS_IDEALS,
     .formulas = true},
    {"constraints", item_conditions, .needs = NEED_PARAMETERS, .listings = LISTS_IDEALS,
     .formulas = true},
    {"variables", get_variables, .needs = NEED_VARIABLES, .listings = LISTS_CONDITIONS,
     .formulas = true, .detail = true},
    {"normal_forms", item_normal_forms, .needs = NEED_FORMS, .listings = LISTS_CONDITIONS,
     .formulas = true},
    {"conditions", item_conditions, .needs = NEED_VARIABLES, .listings = LISTS_CONDITIONS,
     .formulas = true},
    {"parents", get_parents, .needs = NEED_COMPLEMENT, .by_request = true},
    {"children", get_children, .needs = NEED_COMPLEMENT, .by_request = true},
    {"by_generators", get_by_generators, .needs = NEED_SPLIT, .listings = STRATA,
     .by_request = true},
    {"contradiction", item_contradiction, .needs = NEED_SHAPE, .listings = STRATA,
     .by_request = true, .formulas = true},
    {0},
};
