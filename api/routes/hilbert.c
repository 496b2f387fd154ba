#include "api/routes/hilbert.h"

#include "api/format/record.h"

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

static void show_tau(Emitter *emitter, void *subject) {
    const SummedLevel *level = subject;
    record_number(record_labels(emitter, "τ", "$\\tau$"), level->codimension);
}

static void show_class(Emitter *emitter, void *subject) {
    const SummedLevel *level = subject;
    record_class(record_label(emitter, "class"), tally_class(level->tally));
}

static void show_euler_characteristic(Emitter *emitter, void *subject) {
    const SummedLevel *level = subject;
    Class class = tally_class(level->tally);
    record_number_if_known(record_label(emitter, "Euler characteristic"),
                           class_euler_characteristic(class), class.known);
}

static void show_dimension(Emitter *emitter, void *subject) {
    const SummedLevel *level = subject;
    Class class = tally_class(level->tally);
    record_number_if_known(record_label(emitter, "dimension"), class_degree(class), class.known);
}

static void show_betti(Emitter *emitter, void *subject) {
    const SummedLevel *level = subject;
    Class class = tally_class(level->tally);
    record_labels(emitter, "Betti b_0, b_2, …", "Betti $b_0, b_2$, \\dots");
    if (level->tally->strata.not_cells) {
        record_words(emitter, "unknown");
        return;
    }
    Orders numbers = {0};
    for (Order power = 0; power <= class_degree(class); power++)
        LIST_PUSH(emitter->arena, numbers, class_coefficient(class, power));
    record_numbers(emitter, numbers);
}

static void show_strata(Emitter *emitter, void *subject) {
    const SummedLevel *level = subject;
    StrataCounts strata = level->tally->strata;
    record_number(record_label(emitter, "strata"),
                  strata.affine + strata.constrained + strata.empty);
    record_number(record_labels(emitter, "  affine", "\\quad affine"), strata.affine);
    record_number(record_labels(emitter, "  constrained", "\\quad constrained"),
                  strata.constrained);
    if (strata.unknown)
        record_number(record_labels(emitter, "    of unknown class", "\\qquad of unknown class"),
                      strata.unknown);
    record_number(record_labels(emitter, "  empty", "\\quad empty"), strata.empty);
}

static void show_by_generators(Emitter *emitter, void *subject) {
    const SummedLevel *level = subject;
    Split split = tally_split(level->tally, emitter->arena);
    if (!split.known)
        record_words(record_label(emitter, "by generators"), "unknown");
    for (size_t m = 0; m < split.count; m++)
        if (split.parts[m].length) {
            buffer_format(emitter->out, "with %zu generator%s\t", m, m == 1 ? "" : "s");
            record_class(emitter, split.parts[m]);
        }
}

static const Field FIELDS[] = {
    {"ring", emit_ring, .show = record_ring},
    {"tau", write_tau, .show = show_tau},
    {"class", write_class, .show = show_class, .needs = NEED_SHAPE},
    {"euler_characteristic", write_euler_characteristic, .show = show_euler_characteristic,
     .needs = NEED_SHAPE},
    {"dimension", write_dimension, .show = show_dimension, .needs = NEED_SHAPE},
    {"betti", write_betti, .show = show_betti, .needs = NEED_SHAPE},
    {"strata", write_strata, .show = show_strata, .needs = NEED_SHAPE},
    {"by_generators", write_by_generators, .show = show_by_generators,
     .needs = NEED_SHAPE | NEED_SPLIT, .by_request = true},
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
