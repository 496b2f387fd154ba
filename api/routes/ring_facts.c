// The ring alone: its semigroup and its invariants.
#include "api/routes/handler.h"
#include "compute/semigroup/characteristic.h"

enum {
    LONGEST_LIST = 10000
};

#define TOO_LONG value_null("too long to list")
#define NOT_PLANE value_null("none: no plane branch has this semigroup")

static Value get_semigroup(const FieldSource *source) {
    return (Value){VALUE_SPAN, .numbers = source->ring->semigroup.generators};
}

static Value get_curve(const FieldSource *source) {
    return (Value){VALUE_CURVE, .curve = source->ring->coordinates};
}

static Value get_multiplicity(const FieldSource *source) {
    return value_number(source->ring->semigroup.multiplicity);
}

static Value get_conductor(const FieldSource *source) {
    return value_number(source->ring->semigroup.conductor);
}

static Value get_frobenius(const FieldSource *source) {
    return value_number(source->ring->semigroup.conductor - 1);
}

static Value get_delta(const FieldSource *source) {
    return value_number(source->ring->semigroup.delta);
}

static Value get_symmetric(const FieldSource *source) {
    return (Value){VALUE_BOOLEAN, .number = semigroup_is_symmetric(&source->ring->semigroup)};
}

static Value get_plane(const FieldSource *source) {
    return (Value){VALUE_BOOLEAN, .number = semigroup_is_plane(&source->ring->semigroup)};
}

static Value get_equation(const FieldSource *source) {
    const NamedRing *named = &source->query->ring;
    return named->curve.equation.count ? (Value){VALUE_EQUATION, .equation = named}
                                       : value_null("not given");
}

static Value get_gaps(const FieldSource *source) {
    const Semigroup *semigroup = &source->ring->semigroup;
    if (semigroup->delta > LONGEST_LIST)
        return TOO_LONG;
    return (Value){VALUE_NUMBERS, .numbers = semigroup_gaps(semigroup, source->arena)};
}

static Value get_apery(const FieldSource *source) {
    const Semigroup *semigroup = &source->ring->semigroup;
    Orders apery = orders_of((Order *)semigroup->apery, (size_t)semigroup->multiplicity);
    return apery.count > LONGEST_LIST ? TOO_LONG : (Value){VALUE_NUMBERS, .numbers = apery};
}

static Value get_characteristic(const FieldSource *source) {
    const Semigroup *semigroup = &source->ring->semigroup;
    if (!semigroup_is_plane(semigroup))
        return NOT_PLANE;
    return (Value){VALUE_CHARACTERISTIC,
                   .numbers = semigroup_characteristic(semigroup, source->arena)};
}

static Value get_multiplicity_sequence(const FieldSource *source) {
    Value characteristic = get_characteristic(source);
    if (characteristic.type == VALUE_NULL)
        return characteristic;
    Orders sequence = multiplicity_sequence(characteristic.numbers, LONGEST_LIST, source->arena);
    return sequence.count > LONGEST_LIST ? TOO_LONG : (Value){VALUE_NUMBERS, .numbers = sequence};
}

static const Field FIELDS[] = {
    {"semigroup", get_semigroup, .label = {.text = "semigroup"}},
    {"curve", get_curve, {.text = "curve"}, .has_series = true},
    {"multiplicity", get_multiplicity, .label = {.text = "multiplicity"}},
    {"conductor", get_conductor, .label = {.text = "conductor"}},
    {"frobenius", get_frobenius, .label = {.text = "Frobenius number"}},
    {"delta", get_delta, .label = {"δ", "$\\delta$"}},
    {"gaps", get_gaps, .label = {.text = "gaps"}},
    {"apery", get_apery, .label = {"Apéry set", "Ap\\'ery set"}},
    {"symmetric", get_symmetric, .label = {.text = "symmetric"}},
    {"plane", get_plane, .label = {.text = "plane semigroup"}},
    {"equation", get_equation, .label = {.text = "equation"}},
    {"characteristic", get_characteristic, .label = {.text = "characteristic"}},
    {"multiplicity_sequence", get_multiplicity_sequence,
     .label = {.text = "multiplicity sequence"}},
    {0},
};

static void answer(Handler *handler) {
    handler_write_fields(handler, NULL);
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
