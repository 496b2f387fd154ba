#include "api/routes/hilbert.h"

#include <inttypes.h>

typedef struct {
    Order codimension;
    const Tally *tally;
} SummedLevel;

static void write_tau(Emitter *json, void *subject) {
    const SummedLevel *level = subject;
    buffer_number(json->out, level->codimension);
}

static void write_class(Emitter *json, void *subject) {
    const SummedLevel *level = subject;
    emit_class(json, tally_class(level->tally));
}

static void write_euler_characteristic(Emitter *json, void *subject) {
    const SummedLevel *level = subject;
    Class class = tally_class(level->tally);
    emit_number_or_null(json->out, class_euler_characteristic(class), class.known);
}

static void write_dimension(Emitter *json, void *subject) {
    const SummedLevel *level = subject;
    Class class = tally_class(level->tally);
    emit_number_or_null(json->out, class_degree(class), class.known);
}

static void write_betti(Emitter *json, void *subject) {
    const SummedLevel *level = subject;
    if (level->tally->strata.not_cells == 0)
        emit_class_coefficients(json->out, tally_class(level->tally));
    else
        buffer_text(json->out, "null");
}

static void write_strata(Emitter *json, void *subject) {
    const SummedLevel *level = subject;
    StrataCounts strata = level->tally->strata;
    buffer_format(json->out,
                  "{\"total\":%" PRId64 ",\"affine\":%" PRId64 ",\"constrained\":%" PRId64
                  ",\"empty\":%" PRId64 ",\"unknown\":%" PRId64 "}",
                  strata.affine + strata.constrained + strata.empty, strata.affine,
                  strata.constrained, strata.empty, strata.unknown);
}

static void write_by_generators(Emitter *json, void *subject) {
    const SummedLevel *level = subject;
    emit_split(json, tally_split(level->tally, json->arena));
}

static const Field FIELDS[] = {
    {"ring", emit_ring, .needs = 0},
    {"tau", write_tau, .needs = 0},
    {"class", write_class, .needs = NEED_SHAPE},
    {"euler_characteristic", write_euler_characteristic, .needs = NEED_SHAPE},
    {"dimension", write_dimension, .needs = NEED_SHAPE},
    {"betti", write_betti, .needs = NEED_SHAPE},
    {"strata", write_strata, .needs = NEED_SHAPE},
    {"by_generators", write_by_generators, .needs = NEED_SHAPE | NEED_SPLIT, .by_request = true},
    {0},
};

void emit_level(Emitter *json, Order codimension, const Tally *tally) {
    buffer_text(json->out, "{");
    for (const Field *field = FIELDS; field->name; field++)
        if (field->write != emit_ring && !field->by_request) {
            emit_key(json, field->name);
            field->write(json, &(SummedLevel){codimension, tally});
        }
    buffer_text(json->out, "}");
}

static void answer(Handler *handler) {
    Order codimension = handler->query->codimension;
    const Tally *tally = handler->query->needs ? sum_levels(handler, codimension, 1) : NULL;
    handler_write_fields(handler, &(SummedLevel){codimension, tally});
}

static const char *advise(const Query *query) {
    (void)query;
    return "Try a smaller tau";
}

const Route ROUTE_HILBERT = {
    .name = "hilbert",
    .summary = "the class and the Betti numbers of one Hilbert scheme",
    .example = "'t^4,t^6+t^7' --tau 4",
    .parameters = BIT(PARAMETER_TAU) | BIT(PARAMETER_FORMAT) | BIT(PARAMETER_FIELDS) |
                  BIT(PARAMETER_NOTATION),
    .fields = FIELDS,
    .answer = answer,
    .advice = advise,
};
