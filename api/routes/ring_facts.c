// The ring alone: its semigroup and its invariants.
#include "api/format/record.h"
#include "api/routes/handler.h"
#include "compute/semigroup/characteristic.h"

enum {
    LONGEST_LIST = 10000
};

static void write_semigroup(Emitter *json, void *subject) {
    const Semigroup *semigroup = subject;
    emit_array(json->out, semigroup->generators);
}

static void write_multiplicity(Emitter *json, void *subject) {
    const Semigroup *semigroup = subject;
    buffer_number(json->out, semigroup->multiplicity);
}

static void write_conductor(Emitter *json, void *subject) {
    const Semigroup *semigroup = subject;
    buffer_number(json->out, semigroup->conductor);
}

static void write_frobenius(Emitter *json, void *subject) {
    const Semigroup *semigroup = subject;
    buffer_number(json->out, semigroup->conductor - 1);
}

static void write_delta(Emitter *json, void *subject) {
    const Semigroup *semigroup = subject;
    buffer_number(json->out, semigroup->delta);
}

static void write_gaps(Emitter *json, void *subject) {
    const Semigroup *semigroup = subject;
    if (semigroup->delta <= LONGEST_LIST)
        emit_array(json->out, semigroup_gaps(semigroup, json->arena));
    else
        buffer_text(json->out, "null");
}

static void write_apery(Emitter *json, void *subject) {
    const Semigroup *semigroup = subject;
    if (semigroup->multiplicity <= LONGEST_LIST)
        emit_array(json->out,
                   orders_of((Order *)semigroup->apery, (size_t)semigroup->multiplicity));
    else
        buffer_text(json->out, "null");
}

static void write_symmetric(Emitter *json, void *subject) {
    const Semigroup *semigroup = subject;
    buffer_text(json->out, semigroup_is_symmetric(semigroup) ? "true" : "false");
}

static void write_plane(Emitter *json, void *subject) {
    const Semigroup *semigroup = subject;
    buffer_text(json->out, semigroup_is_plane(semigroup) ? "true" : "false");
}

static void write_characteristic(Emitter *json, void *subject) {
    if (semigroup_is_plane(subject))
        emit_array(json->out, semigroup_characteristic(subject, json->arena));
    else
        buffer_text(json->out, "null");
}

static void write_multiplicity_sequence(Emitter *json, void *subject) {
    bool plane = semigroup_is_plane(subject);
    Orders exponents = plane ? semigroup_characteristic(subject, json->arena) : (Orders){0};
    Orders sequence = multiplicity_sequence(exponents, LONGEST_LIST, json->arena);
    if (plane && sequence.count <= LONGEST_LIST)
        emit_array(json->out, sequence);
    else
        buffer_text(json->out, "null");
}

#define TOO_LONG "too long to list"
#define NOT_PLANE "none: no plane branch has this semigroup"

static void show_multiplicity(Emitter *emitter, void *subject) {
    const Semigroup *semigroup = subject;
    record_number(record_label(emitter, "multiplicity"), semigroup->multiplicity);
}

static void show_conductor(Emitter *emitter, void *subject) {
    const Semigroup *semigroup = subject;
    record_number(record_label(emitter, "conductor"), semigroup->conductor);
}

static void show_frobenius(Emitter *emitter, void *subject) {
    const Semigroup *semigroup = subject;
    record_number(record_label(emitter, "Frobenius number"), semigroup->conductor - 1);
}

static void show_delta(Emitter *emitter, void *subject) {
    const Semigroup *semigroup = subject;
    record_number(record_labels(emitter, "δ", "$\\delta$"), semigroup->delta);
}

static void show_gaps(Emitter *emitter, void *subject) {
    const Semigroup *semigroup = subject;
    record_label(emitter, "gaps");
    if (semigroup->delta <= LONGEST_LIST)
        record_numbers(emitter, semigroup_gaps(semigroup, emitter->arena));
    else
        record_words(emitter, TOO_LONG);
}

static void show_apery(Emitter *emitter, void *subject) {
    const Semigroup *semigroup = subject;
    record_labels(emitter, "Apéry set", "Ap\\'ery set");
    if (semigroup->multiplicity <= LONGEST_LIST)
        record_numbers(emitter,
                       orders_of((Order *)semigroup->apery, (size_t)semigroup->multiplicity));
    else
        record_words(emitter, TOO_LONG);
}

static void show_symmetric(Emitter *emitter, void *subject) {
    record_label(emitter, "symmetric");
    record_words(emitter, semigroup_is_symmetric(subject) ? "yes" : "no");
}

static void show_plane(Emitter *emitter, void *subject) {
    record_label(emitter, "plane semigroup");
    record_words(emitter, semigroup_is_plane(subject) ? "yes" : "no");
}

static void show_characteristic(Emitter *emitter, void *subject) {
    record_label(emitter, "characteristic");
    if (!semigroup_is_plane(subject)) {
        record_words(emitter, NOT_PLANE);
        return;
    }
    Orders exponents = semigroup_characteristic(subject, emitter->arena);
    for (size_t i = 0; i < exponents.count; i++) {
        buffer_text(emitter->out, i == 0 ? "(" : i == 1 ? "; " : ", ");
        buffer_number(emitter->out, exponents.items[i]);
    }
    buffer_text(emitter->out, ")\n");
}

static void show_multiplicity_sequence(Emitter *emitter, void *subject) {
    record_label(emitter, "multiplicity sequence");
    if (!semigroup_is_plane(subject)) {
        record_words(emitter, NOT_PLANE);
        return;
    }
    Orders exponents = semigroup_characteristic(subject, emitter->arena);
    Orders sequence = multiplicity_sequence(exponents, LONGEST_LIST, emitter->arena);
    if (sequence.count <= LONGEST_LIST)
        record_numbers(emitter, sequence);
    else
        record_words(emitter, TOO_LONG);
}

static const Field FIELDS[] = {
    {"semigroup", write_semigroup, .show = record_semigroup},
    {"curve", emit_curve, .show = record_curve, .has_series = true},
    {"multiplicity", write_multiplicity, .show = show_multiplicity},
    {"conductor", write_conductor, .show = show_conductor},
    {"frobenius", write_frobenius, .show = show_frobenius},
    {"delta", write_delta, .show = show_delta},
    {"gaps", write_gaps, .show = show_gaps},
    {"apery", write_apery, .show = show_apery},
    {"symmetric", write_symmetric, .show = show_symmetric},
    {"plane", write_plane, .show = show_plane},
    {"equation", emit_equation, .show = record_equation},
    {"characteristic", write_characteristic, .show = show_characteristic},
    {"multiplicity_sequence", write_multiplicity_sequence, .show = show_multiplicity_sequence},
    {0},
};

static void answer(Handler *handler) {
    Semigroup semigroup = handler->ring->semigroup;
    handler_write_fields(handler, &semigroup);
}

static const char *advise(const Query *query) {
    (void)query;
    return "Try a ring with lower orders or smaller coefficients";
}

const Route ROUTE_RING = {
    .name = "ring",
    .summary = "the semigroup and its invariants",
    .example = "4,6,13",
    .parameters = BIT(PARAMETER_FORMAT) | BIT(PARAMETER_FIELDS),
    .fields = FIELDS,
    .answer = answer,
    .advice = advise,
};
