// The ring alone: its semigroup and its invariants.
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

static const Field FIELDS[] = {
    {"semigroup", write_semigroup, .needs = 0},
    {"curve", emit_curve, .needs = 0},
    {"multiplicity", write_multiplicity, .needs = 0},
    {"conductor", write_conductor, .needs = 0},
    {"frobenius", write_frobenius, .needs = 0},
    {"delta", write_delta, .needs = 0},
    {"gaps", write_gaps, .needs = 0},
    {"apery", write_apery, .needs = 0},
    {"symmetric", write_symmetric, .needs = 0},
    {"plane", write_plane, .needs = 0},
    {"equation", emit_equation, .needs = 0},
    {"characteristic", write_characteristic, .needs = 0},
    {"multiplicity_sequence", write_multiplicity_sequence, .needs = 0},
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
