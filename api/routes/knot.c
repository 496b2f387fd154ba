#include "api/routes/knot.h"

#include "api/routes/level_sums.h"
#include "compute/knot/knot.h"
#include "compute/knot/names.h"
#include "compute/semigroup/order_set.h"

#include <inttypes.h>

enum {
    ALEXANDER_MAX_DEGREE = 1000000
};

// It starts as the subject of value_of_intersections does.
typedef struct {
    PlaneRing plane;
    KnotPoly superpolynomial;
} Link;

static const PlaneCurve *curve_of(const FieldSource *source) {
    const Link *link = source->subject;
    return &link->plane.curve;
}

// The subject is a PlaneBranch.
static void each_cable_pair(const FieldSource *source, ValueVisitor *visit, void *context) {
    const PlaneBranch *branch = source->subject;
    for (size_t i = 0; i + 1 < branch->semigroup.generators.count; i++) {
        CablePair pair = knot_cable_pair(&branch->semigroup, i);
        Order numbers[] = {pair.strands, pair.twists};
        visit(context, &(Value){VALUE_TUPLE, .numbers = orders_of(numbers, 2)});
    }
}

Value value_of_cable_pairs(const FieldSource *source) {
    static const ListType list = {each_cable_pair, .separator = ", ", .none = "none: the unknot"};
    return curve_of(source)->branches.count == 1
               ? value_list_of(&list, source, curve_of(source)->branches.items)
               : value_null("none: see the components");
}

static void each_component(const FieldSource *source, ValueVisitor *visit, void *context) {
    static const ListType list = {each_cable_pair, .separator = ", ", .none = "the unknot"};
    for (size_t i = 0; i < curve_of(source)->branches.count; i++) {
        Value pairs = value_list_of(&list, source, &curve_of(source)->branches.items[i]);
        visit(context, &pairs);
    }
}

static Value get_components(const FieldSource *source) {
    static const ListType list = {.each = each_component};
    return value_list(&list, source);
}

static void each_name(const FieldSource *source, ValueVisitor *visit, void *context) {
    NamedKnot link = torus_link(curve_of(source));
    for (const char *const *name = link.names; *name; name++)
        visit(context, &(Value){VALUE_TEXT, .text = *name});
    if (link.p > 1)
        visit(context,
              &(Value){VALUE_TEXT, .text = arena_format(source->arena, "T(%" PRId64 ",%" PRId64 ")",
                                                        link.p, link.q)});
}

Value value_of_names(const FieldSource *source) {
    static const ListType list = {each_name, .separator = ", ", .none = "none"};
    return value_list(&list, source);
}

static Value polynomial(KnotPoly poly, Arena *arena) {
    return value_if_known(poly.terms.count,
                          value_formula((Formula){FORMULA_KNOT, .knot = poly}, arena));
}

static Value get_alexander(const FieldSource *source) {
    return polynomial(knot_alexander(curve_of(source), source->arena), source->arena);
}

static Value get_conway(const FieldSource *source) {
    return polynomial(knot_conway(curve_of(source), source->arena), source->arena);
}

static Value get_jones(const FieldSource *source) {
    const Link *link = source->subject;
    return polynomial(knot_jones(link->superpolynomial, curve_of(source), source->arena),
                      source->arena);
}

static Value get_homfly(const FieldSource *source) {
    const Link *link = source->subject;
    return polynomial(knot_homfly(link->superpolynomial, curve_of(source), source->arena),
                      source->arena);
}

static Value get_superpolynomial(const FieldSource *source) {
    const Link *link = source->subject;
    return polynomial(link->superpolynomial, source->arena);
}

static const Field FIELDS[] = {
    {"ring", value_of_ring, .has_series = true},
    {"names", value_of_names, .label = {.text = "names"}},
    {"cable_pairs", value_of_cable_pairs, .label = {.text = "cable pairs"}},
    {"components", get_components, .label = {.text = "components"}},
    {"linking_numbers", value_of_intersections, .label = {.text = "linking numbers"}},
    {"alexander", get_alexander, .label = {.text = "Alexander"}},
    {"conway", get_conway, .label = {.text = "Conway"}},
    {"jones", get_jones, {.text = "Jones"}, .needs = NEED_SHAPE | NEED_SPLIT},
    {"homfly", get_homfly, {.text = "HOMFLY"}, .needs = NEED_SHAPE | NEED_SPLIT},
    {"superpolynomial",
     get_superpolynomial,
     {.text = "superpolynomial"},
     .needs = NEED_SHAPE | NEED_SPLIT},
    {0},
};

// Rows of FIELDS.
enum {
    KEY_ALEXANDER = BIT(5),
    KEY_CONWAY = BIT(6)
};

static bool check_degrees(Handler *handler, const PlaneCurve *curve) {
    const Query *query = handler->query;
    bool is_knot = curve->branches.count == 1;
    const char *degree = is_knot ? "the conductor" : "the Milnor number";
    const char *cheap = is_knot ? "cable_pairs" : "components";
    if (query->fields & KEY_ALEXANDER && curve->milnor > ALEXANDER_MAX_DEGREE)
        return context_reject(&handler->context, PROBLEM_LIMIT_EXCEEDED,
                              "The degree of the Alexander polynomial is %s, %" PRId64
                              ", and the limit on it is %d. Ask for fields=%s.",
                              degree, curve->milnor, ALEXANDER_MAX_DEGREE, cheap);
    const char *also = curve->milnor <= ALEXANDER_MAX_DEGREE ? ",alexander" : "";
    if (query->needs && 2 * curve->delta > MAX_CODIMENSION)
        return context_reject(&handler->context, PROBLEM_LIMIT_EXCEEDED,
                              "jones, homfly and superpolynomial need every level up to %s, "
                              "%" PRId64 ", and the limit on tau is %d. Ask for fields=%s%s.",
                              is_knot ? degree : "twice delta", 2 * curve->delta, MAX_CODIMENSION,
                              cheap, also);
    return !(query->fields & KEY_CONWAY) || curve->milnor <= MAX_CODIMENSION ||
           context_reject(&handler->context, PROBLEM_LIMIT_EXCEEDED,
                          "The degree of the Conway polynomial is %s, %" PRId64
                          ", and the limit on it is %d. Ask for fields=%s%s.",
                          degree, curve->milnor, MAX_CODIMENSION, cheap, also);
}

static void answer(Handler *handler) {
    Link link = {0};
    if (!require_plane_curve(handler, &link.plane) || !check_degrees(handler, &link.plane.curve))
        return;
    Zeta zeta = zeta_plan(handler, &link.plane);
    zeta.levels = handler->query->needs ? sum_zeta_levels(handler, &link.plane, false) : NULL;
    if (zeta.levels)
        link.superpolynomial = knot_superpolynomial(zeta, handler->context.arena);
    handler_write_fields(handler, &link);
}

static const char *advise(const Query *query) {
    if (query->ring.singularity.variable_count)
        return query->needs
                   ? "Ask for fields=components,linking_numbers,alexander, which need no strata"
                   : "Ask for fields=components,linking_numbers, or try a lower degree";
    return query->needs ? "Ask for fields=cable_pairs,alexander, which need no strata"
                        : "Ask for fields=cable_pairs, or try a ring with lower orders";
}

const Route ROUTE_KNOT = {
    .name = "knot",
    .summary = "the knot or link of a plane curve, and its polynomials",
    .example = "'(4;6,7)'",
    .parameters = BIT(PARAMETER_FORMAT) | BIT(PARAMETER_FIELDS) | BIT(PARAMETER_NOTATION),
    .fields = FIELDS,
    .answer = answer,
    .advice = advise,
};
