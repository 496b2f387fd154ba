// Every level up to the conductor, and the zeta function.
#include "api/format/record.h"
#include "api/routes/hilbert.h"
#include "compute/semigroup/order_set.h"

#include <inttypes.h>

static void write_levels(Emitter *json, void *subject) {
    emit_levels(json, (Levels){0, json->ring->semigroup.conductor, subject});
}

// It has no coefficients if it is unknown.
static Formula numerator(const Emitter *emitter, const Tally *levels) {
    Class *coefficients = NULL;
    size_t length = zeta_numerator(&coefficients, levels,
                                   (size_t)emitter->ring->semigroup.conductor + 1, emitter->arena);
    return (Formula){FORMULA_CLASS_SERIES, .class_series = {coefficients, length}};
}

static const int64_t SIGNS[] = {1, -1};
static const Class ONE_MINUS_T[] = {{true, 0, &SIGNS[0], 1}, {true, 0, &SIGNS[1], 1}};
static const Formula DENOMINATOR = {FORMULA_CLASS_SERIES, .class_series = {ONE_MINUS_T, 2}};

static void write_class_series(Emitter *json, Formula series) {
    if (series.class_series.length == 0) {
        buffer_text(json->out, "null");
        return;
    }
    buffer_text(json->out, "{\"coefficients\":[");
    for (size_t i = 0; i < series.class_series.length; i++) {
        emit_separator(json);
        emit_class_coefficients(json->out, series.class_series.coefficients[i]);
    }
    buffer_text(json->out, "]");
    emit_formula_members(json, &series);
    buffer_text(json->out, "}");
}

static void write_numerator(Emitter *json, void *subject) {
    write_class_series(json, numerator(json, subject));
}

static void write_denominator(Emitter *json, void *subject) {
    (void)subject;
    write_class_series(json, DENOMINATOR);
}

static void show_levels(Emitter *emitter, void *subject) {
    record_levels(emitter, (Levels){0, emitter->ring->semigroup.conductor, subject});
}

static void show_numerator(Emitter *emitter, void *subject) {
    Formula series = numerator(emitter, subject);
    record_label(emitter, "zeta numerator");
    if (series.class_series.length)
        record_formula(emitter, &series);
    else
        record_words(emitter, "unknown");
}

static void show_denominator(Emitter *emitter, void *subject) {
    (void)subject;
    record_formula(record_label(emitter, "zeta denominator"), &DENOMINATOR);
}

static const Field FIELDS[] = {
    {"ring", emit_ring, .show = record_ring, .has_series = true},
    {"levels", write_levels, .show = show_levels, .needs = NEED_SHAPE},
    {"numerator", write_numerator, .show = show_numerator, .needs = NEED_SHAPE},
    {"denominator", write_denominator, .show = show_denominator},
    {0},
};

static void answer(Handler *handler) {
    Order conductor = handler->ring->semigroup.conductor;
    if (!handler->query->needs)
        handler_write_fields(handler, NULL);
    else if (conductor > MAX_CODIMENSION)
        context_reject(&handler->context, PROBLEM_LIMIT_EXCEEDED,
                       "zeta needs every level up to the conductor, %" PRId64 ", and the limit on "
                       "tau is %d. Ask hilbert for some levels, as in hilbert?tau=1..6.",
                       conductor, MAX_CODIMENSION);
    else
        handler_write_fields(handler, sum_levels(handler, 0, (size_t)conductor + 1));
}

static const char *advise(const Query *query) {
    (void)query;
    return "Ask hilbert for one level at a time, from small tau up";
}

const Route ROUTE_ZETA = {
    .name = "zeta",
    .summary = "every level's class, and the zeta function",
    .example = "3,4",
    .parameters = BIT(PARAMETER_FORMAT) | BIT(PARAMETER_FIELDS) | BIT(PARAMETER_NOTATION),
    .fields = FIELDS,
    .answer = answer,
    .advice = advise,
};
