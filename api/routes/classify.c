// The stratum and the normal form of one given ideal.
#include "api/format/record.h"
#include "api/routes/enough_terms.h"
#include "api/routes/handler.h"
#include "compute/ring/ideal.h"

#include <inttypes.h>

static void check_membership(Handler *handler, SeriesList generators) {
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

static void write_tau(Emitter *json, void *subject) {
    const Ideal *ideal = subject;
    buffer_number(json->out, ideal->order_set.codimension);
}

static void write_order_set(Emitter *json, void *subject) {
    const Ideal *ideal = subject;
    emit_array(json->out, ideal->order_set.generators);
}

static void write_complement(Emitter *json, void *subject) {
    const Ideal *ideal = subject;
    emit_array(json->out, order_set_complement_above(&ideal->order_set, -1, json->arena));
}

static void write_conductor(Emitter *json, void *subject) {
    const Ideal *ideal = subject;
    buffer_number(json->out, ideal->order_set.conductor);
}

typedef LIST(Formula) Formulas;

static Formulas normal_forms(const Emitter *emitter, const Ideal *ideal) {
    Arena *arena = emitter->arena;
    Orders orders = ideal->order_set.generators;
    Order precision = lifted_precision(&ideal->order_set);
    Formulas forms = {0};
    Lift lift = {0};
    if (emitter->query->in_coordinates &&
        lift_init(&lift, emitter->ring,
                  named_ring_coordinates(&emitter->query->ring, emitter->ring, precision, arena),
                  precision, arena))
        return forms;
    for (size_t i = 0; i < orders.count; i++) {
        Series form = ideal_normal_form(ideal, orders.items[i], arena);
        Formula formula = {FORMULA_SERIES, .order = orders.items[i], .series = form};
        if (lift.ring)
            formula =
                (Formula){FORMULA_LIFTED, .order = orders.items[i],
                          .lifted = lifted_series(
                              &lift, form, lifted_cut(&ideal->order_set, orders.items[i]), arena)};
        formula.letters = emitter->query->coordinate_letters;
        LIST_PUSH(arena, forms, formula);
    }
    return forms;
}

static void write_generators(Emitter *json, void *subject) {
    Formulas forms = normal_forms(json, subject);
    buffer_text(json->out, "[");
    for (size_t i = 0; i < forms.count; i++)
        emit_normal_form(json, &forms.items[i]);
    buffer_text(json->out, "]");
}

static void write_coordinates(Emitter *json, void *subject) {
    const Ideal *ideal = subject;
    Arena *arena = json->arena;
    Orders complement = order_set_complement_above(&ideal->order_set, -1, arena);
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

static void write_minimal_generator_count(Emitter *json, void *subject) {
    const Ideal *ideal = subject;
    buffer_number(json->out, (int64_t)ideal_minimal_generator_count(ideal, json->arena->budget));
}

static void show_tau(Emitter *emitter, void *subject) {
    const Ideal *ideal = subject;
    record_number(record_labels(emitter, "τ", "$\\tau$"), ideal->order_set.codimension);
}

static void show_order_set(Emitter *emitter, void *subject) {
    const Ideal *ideal = subject;
    record_span(record_label(emitter, "order set"), ideal->order_set.generators);
}

static void show_complement(Emitter *emitter, void *subject) {
    const Ideal *ideal = subject;
    record_numbers(record_label(emitter, "complement"),
                   order_set_complement_above(&ideal->order_set, -1, emitter->arena));
}

static void show_conductor(Emitter *emitter, void *subject) {
    const Ideal *ideal = subject;
    record_number(record_label(emitter, "conductor of the ideal"), ideal->order_set.conductor);
}

static void show_generators(Emitter *emitter, void *subject) {
    Formulas forms = normal_forms(emitter, subject);
    for (size_t i = 0; i < forms.count; i++)
        record_formula(record_label_once(emitter, "generators", i), &forms.items[i]);
}

// A row for each normal form that has any.
static void show_coordinates(Emitter *emitter, void *subject) {
    const Ideal *ideal = subject;
    Arena *arena = emitter->arena;
    Orders complement = order_set_complement_above(&ideal->order_set, -1, arena);
    Orders rows = order_set_members(&ideal->order_set, EVERY_ROW, arena);
    size_t shown = 0;
    for (size_t i = 0; i < rows.count; i++) {
        size_t first = orders_below(complement, rows.items[i]);
        if (first < complement.count)
            record_label_once(emitter, "coordinates", shown++);
        for (size_t j = first; j < complement.count && budget_spend(arena->budget, 32); j++) {
            write_variable(emitter->plain, (Variable){rows.items[i], complement.items[j]});
            buffer_text(emitter->out, " = ");
            write_rational(emitter->plain,
                           ideal_coordinate(ideal, rows.items[i], complement.items[j]));
            buffer_text(emitter->out, j + 1 < complement.count ? ", " : "\n");
        }
    }
    if (!shown)
        record_words(record_label(emitter, "coordinates"), "none");
}

static void show_minimal_generator_count(Emitter *emitter, void *subject) {
    size_t count = ideal_minimal_generator_count(subject, emitter->arena->budget);
    record_number(record_label(emitter, "generators needed"), (int64_t)count);
}

static const Field FIELDS[] = {
    {"ring", emit_ring, .show = record_ring, .has_series = true},
    {"tau", write_tau, .show = show_tau, .needs = NEED_FORMS},
    {"order_set", write_order_set, .show = show_order_set, .needs = NEED_FORMS},
    {"complement", write_complement, .show = show_complement, .needs = NEED_FORMS},
    {"conductor", write_conductor, .show = show_conductor, .needs = NEED_FORMS},
    {"generators", write_generators, .show = show_generators, .needs = NEED_FORMS},
    {"coordinates", write_coordinates, .show = show_coordinates, .needs = NEED_FORMS},
    {"minimal_generator_count", write_minimal_generator_count, .show = show_minimal_generator_count,
     .needs = NEED_FORMS},
    {0},
};

static void classify(Ideal *ideal, Handler *handler) {
    const NamedRing *named = &handler->query->ring;
    SeriesList generators = named_ring_ideal(named, handler->ring, handler->query->ideal.generators,
                                             handler->context.arena);
    check_ideal_terms(handler, NULL);
    bool any_term = false;
    for (size_t i = 0; i < generators.count; i++)
        any_term |= generators.items[i].length > 0;
    if (!any_term && ideal_precision(handler) != SERIES_EXACT)
        context_reject(&handler->context, PROBLEM_NOT_ENOUGH_TERMS,
                       "Every generator is 0 as far as it is given. More terms are needed.");
    check_membership(handler, generators);
    if (context_ok(&handler->context))
        ideal_classify(ideal, handler->ring, generators, handler->context.arena);
    if (context_ok(&handler->context))
        check_ideal_terms(handler, &ideal->order_set);
}

static void answer(Handler *handler) {
    Ideal ideal;
    // For `ring` alone, the ring has come without its basis.
    if (handler->query->needs)
        classify(&ideal, handler);
    if (handler->query->needs && handler->query->in_coordinates && context_ok(&handler->context))
        check_coordinate_terms(&handler->query->ring.curve, handler->ring,
                               lifted_precision(&ideal.order_set), &handler->context);
    handler_write_fields(handler, &ideal);
}

static const char *advise(const Query *query) {
    (void)query;
    return "Try generators of lower order, or with smaller coefficients";
}

const Route ROUTE_CLASSIFY = {
    .name = "classify",
    .summary = "the stratum and the normal form of one ideal",
    .example = "E6 --ideal 'x^2+x*y,y^2'",
    .parameters = BIT(PARAMETER_IDEAL) | BIT(PARAMETER_FORMAT) | BIT(PARAMETER_FIELDS) |
                  BIT(PARAMETER_NOTATION) | BIT(PARAMETER_GENERATORS),
    .fields = FIELDS,
    .answer = answer,
    .advice = advise,
};
