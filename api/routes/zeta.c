// Every level up to the conductor, and the zeta function.
#include "api/routes/hilbert.h"
#include "compute/semigroup/order_set.h"

#include <inttypes.h>

static void write_levels(Emitter *json, void *subject) {
    const Tally *levels = subject;
    buffer_text(json->out, "[");
    for (Order level = 0; level <= json->ring->semigroup.conductor; level++) {
        buffer_text(json->out, level ? ",\n" : "\n");
        emit_level(json, level, &levels[level]);
    }
    buffer_text(json->out, "\n]");
}

static void write_class_series(Emitter *json, const Class *coefficients, size_t length) {
    if (length == 0) {
        buffer_text(json->out, "null");
        return;
    }
    buffer_text(json->out, "{\"coefficients\":[");
    for (size_t i = 0; i < length; i++) {
        emit_separator(json);
        emit_class_coefficients(json->out, coefficients[i]);
    }
    buffer_text(json->out, "]");
    emit_formula_members(json,
                         &(Formula){FORMULA_CLASS_SERIES, .class_series = {coefficients, length}});
    buffer_text(json->out, "}");
}

static void write_numerator(Emitter *json, void *subject) {
    const Tally *levels = subject;
    Class *numerator;
    size_t length = zeta_numerator(&numerator, levels, (size_t)json->ring->semigroup.conductor + 1,
                                   json->arena);
    write_class_series(json, numerator, length);
}

static void write_denominator(Emitter *json, void *subject) {
    (void)subject;
    Class one = class_of_affine_space(0);
    write_class_series(json, (Class[]){one, class_add(CLASS_ZERO, -1, one, json->arena)}, 2);
}

static const Field FIELDS[] = {
    {"ring", emit_ring, .needs = 0},
    {"levels", write_levels, .needs = NEED_SHAPE},
    {"numerator", write_numerator, .needs = NEED_SHAPE},
    {"denominator", write_denominator, .needs = 0},
    {0},
};

static void answer(Handler *handler) {
    Order conductor = handler->ring->semigroup.conductor;
    if (!handler->query->needs)
        handler_write_fields(handler, NULL);
    else if (conductor > MAX_CODIMENSION)
        context_reject(&handler->context, PROBLEM_LIMIT_EXCEEDED,
                       "zeta needs every level up to the conductor, %" PRId64 ", and the limit on "
                       "tau is %d. Ask hilbert for one level, as in hilbert?tau=6.",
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
