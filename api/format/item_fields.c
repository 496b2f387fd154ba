#include "api/format/item_fields.h"

#include "api/format/item.h"
#include "api/format/json.h"
#include "compute/stratum/contradiction.h"
#include "compute/stratum/generator_count.h"

static void write_names(Emitter *json, Variables variables) {
    buffer_text(json->out, "[");
    for (size_t i = 0; i < variables.count && budget_spend(json->out->budget, 8); i++) {
        emit_separator(json);
        emit_variable(json, variables.items[i]);
    }
    buffer_text(json->out, "]");
}

static void visit_condition(void *json, const Condition *condition) {
    emit_condition(json, condition);
}

static void write_order_sets(Emitter *json, OrderLists sets) {
    buffer_text(json->out, "[");
    for (size_t i = 0; i < sets.count; i++) {
        emit_separator(json);
        emit_array(json->out, sets.items[i]);
    }
    buffer_text(json->out, "]");
}

static void write_index(Emitter *json, void *subject) {
    const Item *item = subject;
    emit_number_or_null(json->out, (int64_t)item->index, item->index > 0);
}

static void write_order_set(Emitter *json, void *subject) {
    const Item *item = subject;
    emit_array(json->out, item->order_set.generators);
}

static void write_complement(Emitter *json, void *subject) {
    const Item *item = subject;
    emit_array(json->out, order_set_complement_above(&item->order_set, -1, item->arena));
}

static void write_conductor(Emitter *json, void *subject) {
    const Item *item = subject;
    buffer_number(json->out, item->order_set.conductor);
}

static void write_status(Emitter *json, void *subject) {
    const Item *item = subject;
    buffer_format(json->out, "\"%s\"", item_status(item));
}

static void write_dimension(Emitter *json, void *subject) {
    const Item *item = subject;
    emit_number_or_null(json->out, item_dimension(item), item_dimension(item) >= 0);
}

static void write_class(Emitter *json, void *subject) {
    const Item *item = subject;
    emit_class(json, item->shape.class);
}

static void write_parameters(Emitter *json, void *subject) {
    const Item *item = subject;
    write_names(json, item->names.parameters);
}

static void write_variables(Emitter *json, void *subject) {
    const Item *item = subject;
    write_names(json, item->names.variables);
}

static void write_normal_forms(Emitter *json, void *subject) {
    Item *item = subject;
    buffer_text(json->out, "[");
    for (size_t i = 0; i < item->basis.count && budget_ok(json->out->budget); i++) {
        Formula formula = item_normal_form(item, item->basis.items[i]);
        emit_normal_form(json, &formula);
    }
    buffer_text(json->out, "]");
}

static void write_conditions(Emitter *json, void *subject) {
    Item *item = subject;
    buffer_text(json->out, "[");
    item_visit_conditions(item, visit_condition, json);
    buffer_text(json->out, "]");
}

static void write_parents(Emitter *json, void *subject) {
    const Item *item = subject;
    write_order_sets(json, order_set_parents(&item->order_set, item->arena));
}

static void write_children(Emitter *json, void *subject) {
    const Item *item = subject;
    write_order_sets(json, order_set_children(&item->order_set, item->arena));
}

static void write_by_generators(Emitter *json, void *subject) {
    const Item *item = subject;
    emit_split(json, split_by_generators(item->ring, &item->order_set, item->arena));
}

// The brackets also keep a spreadsheet from reading a list as a date or a number.
static void show_order_sets(Buffer *out, OrderLists sets) {
    for (size_t i = 0; i < sets.count; i++)
        buffer_list(out, i ? " <" : "<", sets.items[i], ">");
}

static void show_names(Emitter *emitter, Variables variables) {
    for (size_t i = 0; i < variables.count && budget_spend(emitter->out->budget, 8); i++) {
        buffer_text(emitter->out, i ? ", " : "");
        write_variable(emitter->plain, variables.items[i]);
    }
}

static void show_index(Emitter *emitter, void *subject) {
    const Item *item = subject;
    if (item->index)
        buffer_number(emitter->out, (int64_t)item->index);
}

static void show_order_set(Emitter *emitter, void *subject) {
    const Item *item = subject;
    buffer_list(emitter->out, "<", item->order_set.generators, ">");
}

static void show_complement(Emitter *emitter, void *subject) {
    const Item *item = subject;
    buffer_list(emitter->out, "{", order_set_complement_above(&item->order_set, -1, item->arena),
                "}");
}

static void show_status(Emitter *emitter, void *subject) {
    const Item *item = subject;
    buffer_text(emitter->out, item_status(item));
}

static void show_dimension(Emitter *emitter, void *subject) {
    const Item *item = subject;
    if (item_dimension(item) >= 0)
        buffer_number(emitter->out, item_dimension(item));
    else
        buffer_text(emitter->out, item->shape.kind == STRATUM_EMPTY ? "empty" : "unknown");
}

static void show_class(Emitter *emitter, void *subject) {
    const Item *item = subject;
    if (item->shape.class.known)
        write_formula(emitter->plain, &(Formula){FORMULA_CLASS, .class = item->shape.class});
    else
        buffer_text(emitter->out, "unknown");
}

static void show_parameters(Emitter *emitter, void *subject) {
    const Item *item = subject;
    show_names(emitter, item->names.parameters);
}

static void show_variables(Emitter *emitter, void *subject) {
    const Item *item = subject;
    show_names(emitter, item->names.variables);
}

static void show_normal_forms(Emitter *emitter, void *subject) {
    item_write_normal_forms(subject, emitter->plain);
}

static void show_conditions(Emitter *emitter, void *subject) {
    item_write_conditions(subject, emitter->plain);
}

static void show_parents(Emitter *emitter, void *subject) {
    const Item *item = subject;
    show_order_sets(emitter->out, order_set_parents(&item->order_set, item->arena));
}

static void show_children(Emitter *emitter, void *subject) {
    const Item *item = subject;
    show_order_sets(emitter->out, order_set_children(&item->order_set, item->arena));
}

static void show_by_generators(Emitter *emitter, void *subject) {
    const Item *item = subject;
    Split split = split_by_generators(item->ring, &item->order_set, item->arena);
    size_t start = emitter->out->length;
    buffer_text(emitter->out, split.known ? "" : "unknown");
    for (size_t m = 0; m < split.count; m++) {
        if (!split.parts[m].length)
            continue;
        buffer_format(emitter->out, "%sm=%zu: ", emitter->out->length > start ? "; " : "", m);
        write_formula(emitter->plain, &(Formula){FORMULA_CLASS, .class = split.parts[m]});
    }
}

// An empty stratum has no letters of its own, so these are the letters of equations=closure.
static const Letters *find_contradiction(const Item *item, Contradiction *found, Letters *letters) {
    contradiction_find(found, item->ring, &item->order_set, item->arena);
    *letters = (Letters){.variables = {found->chart.variables, found->chart.variable_count, 0},
                         .coordinates = item->names.coordinates,
                         .own = item->names.own};
    return item->query->letters ? letters : NULL;
}

static Condition clash_at(const Contradiction *found, size_t index) {
    return (Condition){.formula = {FORMULA_QUADRATIC, .chart = &found->chart,
                                   .quadratic = found->equations.items[index].quadratic}};
}

static void write_contradiction(Emitter *json, void *subject) {
    const Item *item = subject;
    if (item->shape.kind != STRATUM_EMPTY) {
        buffer_text(json->out, "null");
        return;
    }
    Contradiction found;
    Letters letters;
    Emitter own;
    emitter_init(&own, json->out, json->query, json->ring,
                 find_contradiction(item, &found, &letters), json->arena);
    buffer_text(own.out, "[");
    for (size_t i = 0; i < found.equations.count && budget_ok(own.out->budget); i++) {
        ClosureEquation equation = found.equations.items[i];
        Condition condition = clash_at(&found, i);
        buffer_text(own.out, i ? ",{" : "{");
        buffer_number(emit_key(&own, "generator"), equation.generator);
        buffer_number(emit_key(&own, "order"), equation.order);
        buffer_number(emit_key(&own, "position"), equation.position);
        emit_condition_members(&own, &condition);
        buffer_text(own.out, "}");
    }
    buffer_text(own.out, "]");
}

static void show_contradiction(Emitter *emitter, void *subject) {
    const Item *item = subject;
    if (item->shape.kind != STRATUM_EMPTY)
        return;
    Contradiction found;
    Letters letters;
    Writer writer = *emitter->plain;
    writer.letters = find_contradiction(item, &found, &letters);
    for (size_t i = 0; i < found.equations.count && budget_ok(writer.out->budget); i++) {
        Condition condition = clash_at(&found, i);
        buffer_text(writer.out, i ? "; " : "");
        write_condition(&writer, &condition);
    }
}

#define STRATA (LISTS_IDEALS | LISTS_CONDITIONS)

const Field ITEM_FIELDS[] = {
    {"index", write_index, .show = show_index, .needs = 0},
    {"order_set", write_order_set, .show = show_order_set, .needs = 0},
    {"complement", write_complement, .show = show_complement, .needs = NEED_COMPLEMENT,
     .detail = true},
    {"conductor", write_conductor, .show = write_conductor, .needs = NEED_COMPLEMENT,
     .detail = true},
    {"status", write_status, .show = show_status, .needs = NEED_SHAPE | NEED_OWN_KIND,
     .listings = STRATA, .detail = true},
    {"dimension", write_dimension, .show = show_dimension, .needs = NEED_SHAPE, .listings = STRATA},
    {"class", write_class, .show = show_class, .needs = NEED_SHAPE, .listings = STRATA,
     .detail = true},
    {"parameters", write_parameters, .show = show_parameters, .needs = NEED_PARAMETERS,
     .listings = STRATA, .formulas = true, .detail = true},
    {"generators", write_normal_forms, .show = show_normal_forms, .needs = NEED_FORMS,
     .listings = LISTS_IDEALS, .formulas = true},
    {"constraints", write_conditions, .show = show_conditions, .needs = NEED_PARAMETERS,
     .listings = LISTS_IDEALS, .formulas = true},
    {"variables", write_variables, .show = show_variables, .needs = NEED_VARIABLES,
     .listings = LISTS_CONDITIONS, .formulas = true, .detail = true},
    {"normal_forms", write_normal_forms, .show = show_normal_forms, .needs = NEED_FORMS,
     .listings = LISTS_CONDITIONS, .formulas = true},
    {"conditions", write_conditions, .show = show_conditions, .needs = NEED_VARIABLES,
     .listings = LISTS_CONDITIONS, .formulas = true},
    {"parents", write_parents, .show = show_parents, .needs = NEED_COMPLEMENT, .by_request = true},
    {"children", write_children, .show = show_children, .needs = NEED_COMPLEMENT,
     .by_request = true},
    {"by_generators", write_by_generators, .show = show_by_generators, .needs = NEED_SPLIT,
     .listings = STRATA, .by_request = true},
    {"contradiction", write_contradiction, .needs = NEED_SHAPE, .listings = STRATA,
     .by_request = true, .show = show_contradiction, .formulas = true},
    {0},
};
