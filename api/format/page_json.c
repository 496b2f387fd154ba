// A page as JSON, with one item to a line.
#include "api/format/json.h"
#include "api/format/page.h"

static void write_names(Emitter *json, Variables variables) {
    buffer_text(json->out, "[");
    for (size_t i = 0; i < variables.count && budget_spend(json->out->budget, 8); i++) {
        emit_separator(json);
        emit_variable(json, variables.items[i]);
    }
    buffer_text(json->out, "]");
}

static void write_normal_forms(Emitter *json, Item *item) {
    buffer_text(json->out, "[");
    for (size_t i = 0; i < item->basis.count && budget_ok(json->out->budget); i++) {
        Formula formula = item_normal_form(item, item->basis.items[i]);
        emit_normal_form(json, &formula);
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

static void write_field(Emitter *json, Item *item, Field field) {
    Buffer *out = emit_key(json, FIELD_NAMES[field]);
    const OrderSet *order_set = &item->order_set;
    switch (field) {
    case FIELD_INDEX:
        emit_number_or_null(out, (int64_t)item->index, item->index > 0);
        break;
    case FIELD_ORDER_SET:
        emit_array(out, order_set->generators);
        break;
    case FIELD_COMPLEMENT:
        emit_array(out, order_set_complement_above(order_set, -1, item->arena));
        break;
    case FIELD_CONDUCTOR:
        buffer_number(out, order_set->conductor);
        break;
    case FIELD_STATUS:
        buffer_format(out, "\"%s\"", item_status(item));
        break;
    case FIELD_DIMENSION:
        emit_number_or_null(out, item_dimension(item), item_dimension(item) >= 0);
        break;
    case FIELD_CLASS:
        emit_class(json, item->shape.class);
        break;
    case FIELD_PARAMETERS:
        write_names(json, item->names.parameters);
        break;
    case FIELD_VARIABLES:
        write_names(json, item->names.variables);
        break;
    case FIELD_GENERATORS:
    case FIELD_NORMAL_FORMS:
        write_normal_forms(json, item);
        break;
    case FIELD_CONSTRAINTS:
    case FIELD_CONDITIONS:
        buffer_text(out, "[");
        item_visit_conditions(item, visit_condition, json);
        buffer_text(out, "]");
        break;
    case FIELD_PARENTS:
        write_order_sets(json, order_set_parents(order_set, item->arena));
        break;
    default:
        write_order_sets(json, order_set_children(order_set, item->arena));
    }
}

static void write_item(Buffer *out, Item *item) {
    Emitter json;
    emitter_init(&json, out, item->query->notations, item_letters(item), item->arena);
    buffer_text(out, "\n{");
    for (Bits left = item->query->fields; left && budget_ok(out->budget); left &= left - 1)
        write_field(&json, item, (Field)__builtin_ctz(left));
    buffer_text(out, "}");
}

static void open_page(Buffer *out, const Page *page, Arena *arena) {
    Emitter json;
    emitter_init(&json, out, 0, NULL, arena);
    emit_opening(&json, page->ring);
    buffer_number(emit_key(&json, "tau"), page->codimension);
    emit_number_or_null(emit_key(&json, "count"), (int64_t)page->count, page->listed);
    buffer_number(emit_key(&json, "offset"), (int64_t)page->query.offset);
    buffer_text(emit_key(&json, "items"), "[");
}

static void finish_page(Buffer *out, const Page *page, Arena *arena) {
    (void)arena;
    buffer_text(out, page->shown ? "\n],\"next\":" : "],\"next\":");
    if (page->next)
        buffer_format(out, "\"%s\"}\n", page->next);
    else
        buffer_text(out, "null}\n");
}

const PageFormat PAGE_AS_JSON = {JSON_CONTENT_TYPE, NULL, ",", write_item, open_page, finish_page};
