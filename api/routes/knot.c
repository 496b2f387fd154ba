// The knot of a plane branch: its cable pairs and its polynomials.
#include "compute/knot/knot.h"
#include "api/routes/level_sums.h"
#include "compute/ring/embedding.h"
#include "compute/semigroup/order_set.h"

#include <inttypes.h>

enum {
    ALEXANDER_MAX_CONDUCTOR = 1000000
};

static void each_cable_pair(const FieldSource *source, ValueVisitor *visit, void *context) {
    const Semigroup *semigroup = &source->ring->semigroup;
    for (size_t i = 0; i + 1 < semigroup->generators.count; i++) {
        CablePair pair = knot_cable_pair(semigroup, i);
        Order numbers[] = {pair.strands, pair.twists};
        visit(context, &(Value){VALUE_TUPLE, .numbers = orders_of(numbers, 2)});
    }
}

static Value get_cable_pairs(const FieldSource *source) {
    static const ListType list = {each_cable_pair, .separator = ", ", .none = "none: the unknot"};
    return value_list(&list, source);
}

static Value polynomial(KnotPoly poly, Arena *arena) {
    return value_if_known(poly.terms.count,
                          value_formula((Formula){FORMULA_KNOT, .knot = poly}, arena));
}

static Value get_alexander(const FieldSource *source) {
    return polynomial(knot_alexander(&source->ring->semigroup, source->arena), source->arena);
}

static Value get_homfly(const FieldSource *source) {
    const KnotPoly *superpolynomial = source->subject;
    return polynomial(
        knot_homfly(*superpolynomial, source->ring->semigroup.conductor, source->arena),
        source->arena);
}

static Value get_superpolynomial(const FieldSource *source) {
    const KnotPoly *superpolynomial = source->subject;
    return polynomial(*superpolynomial, source->arena);
}

static const Field FIELDS[] = {
    {"ring", value_of_ring, .has_series = true},
    {"cable_pairs", get_cable_pairs, .label = {.text = "cable pairs"}},
    {"alexander", get_alexander, .label = {.text = "Alexander"}},
    {"homfly", get_homfly, {.text = "HOMFLY"}, .needs = NEED_SHAPE | NEED_SPLIT},
    {"superpolynomial",
     get_superpolynomial,
     {.text = "superpolynomial"},
     .needs = NEED_SHAPE | NEED_SPLIT},
    {0},
};

static bool asks_for_alexander(const Query *query) {
    for (unsigned i = 0; FIELDS[i].name; i++)
        if (FIELDS[i].get == get_alexander)
            return query->fields & BIT(i);
    return false;
}

static bool check_plane(Handler *handler) {
    return ring_is_plane(handler->ring, handler->context.arena->budget) ||
           context_reject(&handler->context, PROBLEM_NOT_PLANE,
                          "Only a plane branch has a knot, and this ring's embedding dimension is "
                          "above 2. %s",
                          semigroup_is_plane(&handler->ring->semigroup)
                              ? "Some plane branches have the same semigroup: give one by two "
                                "coordinates, or by the characteristic that the ring's facts show."
                              : "No plane branch has its semigroup.");
}

static bool check_conductor(Handler *handler) {
    Order conductor = handler->ring->semigroup.conductor;
    if (conductor > ALEXANDER_MAX_CONDUCTOR && asks_for_alexander(handler->query))
        return context_reject(&handler->context, PROBLEM_LIMIT_EXCEEDED,
                              "The degree of the Alexander polynomial is the conductor, %" PRId64
                              ", and the limit on it is %d. Ask for fields=cable_pairs.",
                              conductor, ALEXANDER_MAX_CONDUCTOR);
    return conductor <= MAX_CODIMENSION || !handler->query->needs ||
           context_reject(&handler->context, PROBLEM_LIMIT_EXCEEDED,
                          "homfly and superpolynomial need every level up to the conductor, "
                          "%" PRId64 ", and the limit on tau is %d. Ask for fields=cable_pairs%s.",
                          conductor, MAX_CODIMENSION,
                          conductor <= ALEXANDER_MAX_CONDUCTOR ? ",alexander" : "");
}

static void answer(Handler *handler) {
    if (!check_branch(handler) || !check_plane(handler) || !check_conductor(handler))
        return;
    Order conductor = handler->ring->semigroup.conductor;
    const Tally *levels =
        handler->query->needs ? sum_levels(handler, 0, (size_t)conductor + 1) : NULL;
    KnotPoly superpolynomial =
        levels ? knot_superpolynomial(levels, conductor, handler->context.arena) : (KnotPoly){0};
    handler_write_fields(handler, &superpolynomial);
}

static const char *advise(const Query *query) {
    return query->needs ? "Ask for fields=cable_pairs,alexander, which need no strata"
                        : "Ask for fields=cable_pairs, or try a ring with lower orders";
}

const Route ROUTE_KNOT = {
    .name = "knot",
    .summary = "the knot of a plane branch, and its polynomials",
    .example = "'(4;6,7)'",
    .parameters = BIT(PARAMETER_FORMAT) | BIT(PARAMETER_FIELDS) | BIT(PARAMETER_NOTATION),
    .fields = FIELDS,
    .answer = answer,
    .advice = advise,
};
