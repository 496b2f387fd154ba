#include "api/format/json.h"
#include "api/routes/handler.h"
#include "compute/ring/ideal.h"

#include <inttypes.h>

static void check_membership(Handler *handler) {
    SeriesList generators = handler->query->ideal;
    for (size_t i = 0; i < generators.count && context_ok(&handler->context); i++) {
        Order order =
            ring_offending_order(handler->ring, generators.items[i], handler->body.budget);
        if (order >= 0)
            context_reject(
                &handler->context, PROBLEM_NOT_IN_RING,
                "Generator %zu is not in the ring: reduced by the ring's elements it has "
                "order %" PRId64 ", which is a gap of the semigroup. Change its "
                "coefficient of t^%" PRId64 ", or write it in the coordinates x, y.",
                i + 1, order, order);
    }
}

static void write_coordinates(Emitter *json, const Ideal *ideal, Orders complement, Arena *arena) {
    Orders rows = order_set_members(&ideal->order_set, EVERY_ROW, arena);
    buffer_text(json->out, "{");
    for (size_t i = 0; i < rows.count; i++)
        for (size_t j = orders_below(complement, rows.items[i]);
             j < complement.count && budget_spend(arena->budget, 32); j++) {
            emit_separator(json);
            emit_variable(json, (Variable){rows.items[i], complement.items[j]});
            buffer_text(json->out, ":\"");
            write_rational(&json->writers[NOTATION_TEXT],
                           ideal_coordinate(ideal, rows.items[i], complement.items[j]));
            buffer_text(json->out, "\"");
        }
    buffer_text(json->out, "}");
}

void answer_classify(Handler *handler) {
    Arena *arena = handler->context.arena;
    check_membership(handler);
    Ideal ideal;
    if (!context_ok(&handler->context) ||
        ideal_classify(&ideal, handler->ring, handler->query->ideal, arena))
        return;
    const OrderSet *order_set = &ideal.order_set;
    Orders complement = order_set_complement_above(order_set, -1, arena);
    Emitter json;
    emitter_init(&json, &handler->body, handler->query->notations, NULL, arena);
    emit_opening(&json, handler->ring);
    buffer_number(emit_key(&json, "tau"), order_set->codimension);
    emit_array(emit_key(&json, "order_set"), order_set->generators);
    emit_array(emit_key(&json, "complement"), complement);
    buffer_number(emit_key(&json, "conductor"), order_set->conductor);
    buffer_text(emit_key(&json, "generators"), "[");
    for (size_t i = 0; i < order_set->generators.count; i++) {
        Order order = order_set->generators.items[i];
        emit_normal_form(&json, &(Formula){FORMULA_SERIES, .order = order,
                                           .series = ideal_normal_form(&ideal, order, arena)});
    }
    buffer_text(json.out, "]");
    emit_key(&json, "coordinates");
    write_coordinates(&json, &ideal, complement, arena);
    buffer_number(emit_key(&json, "minimal_generator_count"),
                  (int64_t)ideal.minimal_generator_count);
    buffer_text(json.out, "}\n");
}
