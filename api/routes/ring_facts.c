#include "api/routes/ring_facts.h"

#include "api/routes/enough_terms.h"
#include "api/routes/plane_ring.h"
#include "compute/plane/tjurina.h"
#include "compute/ring/embedding.h"
#include "compute/semigroup/characteristic.h"

enum {
    LONGEST_LIST = 10000
};

#define TOO_LONG value_null("too long to list")
#define NOT_PLANE value_null("none: no plane branch has this semigroup")

Value value_of_semigroup(const FieldSource *source) {
    return (Value){VALUE_SEMIGROUP, .numbers = source->ring->semigroup.generators};
}

static Value get_curve(const FieldSource *source) {
    return (Value){VALUE_CURVE, .curve = source->ring->coordinates};
}

Value value_of_multiplicity(const FieldSource *source) {
    const Ring *ring = source->ring;
    const StandardMonomials *monomials = ring->semigroup.monomials;
    if (!monomials)
        return value_number(ring->semigroup.multiplicity);
    PlainPolys equations = source->query->ring.singularity.equations;
    if (equations.count > 1)
        return value_null("not computed for several equations");
    return value_number(equations.count ? plain_poly_lowest_degree(equations.items[0]) : 1);
}

// The standard variables are a basis of m/m^2.
static Value get_embedding_dimension(const FieldSource *source) {
    const StandardMonomials *monomials = source->ring->semigroup.monomials;
    int64_t dimension = (int64_t)monomials->packing.variables;
    for (size_t i = 0; i < monomials->leads.count; i++)
        dimension -= monomial_degree(monomials->packing, monomials->leads.items[i]) == 1;
    return value_number(dimension);
}

Value value_of_conductor(const FieldSource *source) {
    return value_number(source->ring->semigroup.conductor);
}

static Value get_frobenius(const FieldSource *source) {
    return value_number(source->ring->semigroup.conductor - 1);
}

// The subject is a PlaneRing, which is blank for a branch.
static Value if_plane(const FieldSource *source, Value value) {
    const PlaneRing *plane = source->subject;
    return plane->why_not ? value_null(plane->why_not) : value;
}

Value value_of_delta(const FieldSource *source) {
    const PlaneRing *plane = source->subject;
    const Semigroup *semigroup = &source->ring->semigroup;
    return if_plane(source,
                    value_number(semigroup->monomials ? plane->curve.delta : semigroup->delta));
}

// Off the plane, 2δ - r + 1 is the Milnor number of Buchweitz and Greuel.
static Value get_milnor(const FieldSource *source) {
    const PlaneRing *plane = source->subject;
    const Semigroup *semigroup = &source->ring->semigroup;
    return if_plane(
        source, value_number(semigroup->monomials ? plane->curve.milnor : 2 * semigroup->delta));
}

static Value get_tjurina(const FieldSource *source) {
    const PlaneRing *plane = source->subject;
    Budget *budget = source->arena->budget;
    if (plane->why_not)
        return value_null(plane->why_not);
    if (source->ring->semigroup.monomials)
        return value_number(tjurina_of_equation(plane->equation, plane->curve.milnor, budget));
    return ring_is_plane(source->ring, budget)
               ? value_number(tjurina_of_branch(source->ring, budget))
               : value_null("none: the ring is not plane");
}

static void each_branch(const FieldSource *source, ValueVisitor *visit, void *context) {
    const PlaneRing *plane = source->subject;
    for (size_t i = 0; i < plane->curve.branches.count; i++) {
        const PlaneBranch *branch = &plane->curve.branches.items[i];
        Member members[] = {
            {"characteristic", .value = {VALUE_CHARACTERISTIC, .numbers = branch->characteristic}},
            {"semigroup", .value = {VALUE_SEMIGROUP, .numbers = branch->semigroup.generators}}};
        visit(context, &(Value){VALUE_RECORD, .record = {members, .count = COUNT_OF(members)}});
    }
}

static Value get_branches(const FieldSource *source) {
    static const ListType list = {.each = each_branch};
    return if_plane(source, value_list(&list, source));
}

static Value get_intersections(const FieldSource *source) {
    return if_plane(source, value_of_intersections(source));
}

Value value_of_symmetric(const FieldSource *source) {
    return (Value){VALUE_BOOLEAN, .number = semigroup_is_symmetric(&source->ring->semigroup)};
}

Value value_of_plane(const FieldSource *source) {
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

Value value_of_characteristic(const FieldSource *source) {
    const Semigroup *semigroup = &source->ring->semigroup;
    if (!semigroup_is_plane(semigroup))
        return NOT_PLANE;
    return (Value){VALUE_CHARACTERISTIC,
                   .numbers = semigroup_characteristic(semigroup, source->arena)};
}

static Value get_multiplicity_sequence(const FieldSource *source) {
    Value characteristic = value_of_characteristic(source);
    if (characteristic.type == VALUE_NULL)
        return characteristic;
    Orders sequence = multiplicity_sequence(characteristic.numbers, LONGEST_LIST, source->arena);
    return sequence.count > LONGEST_LIST ? TOO_LONG : (Value){VALUE_NUMBERS, .numbers = sequence};
}

static const Field FIELDS[] = {
    {"variables", value_of_symbols, {.text = "variables"}, .rings = FOR_SINGULARITIES},
    {"equations", value_of_equations, {.text = "equations"}, .rings = FOR_SINGULARITIES},
    {"embedding_dimension",
     get_embedding_dimension,
     {.text = "embedding dimension"},
     .rings = FOR_SINGULARITIES},
    {"semigroup", value_of_semigroup, {.text = "semigroup"}, .rings = FOR_BRANCHES},
    {"curve", get_curve, {.text = "curve"}, .rings = FOR_BRANCHES, .has_series = true},
    {"multiplicity", value_of_multiplicity, .label = {.text = "multiplicity"}},
    {"conductor", value_of_conductor, {.text = "conductor"}, .rings = FOR_BRANCHES},
    {"frobenius", get_frobenius, {.text = "Frobenius number"}, .rings = FOR_BRANCHES},
    {"delta", value_of_delta, {"δ", "$\\delta$"}, .needs = NEED_BRANCHES},
    {"milnor",
     get_milnor,
     {.text = "Milnor number"},
     .needs = NEED_BRANCHES,
     .usual = FOR_SINGULARITIES},
    {"tjurina",
     get_tjurina,
     {.text = "Tjurina number"},
     .needs = NEED_BRANCHES | NEED_SERIES,
     .usual = FOR_SINGULARITIES},
    {"branches",
     get_branches,
     {.text = "branches"},
     .needs = NEED_BRANCHES,
     .rings = FOR_SINGULARITIES},
    {"intersections",
     get_intersections,
     {.text = "intersections"},
     .needs = NEED_BRANCHES,
     .rings = FOR_SINGULARITIES},
    {"gaps", get_gaps, {.text = "gaps"}, .rings = FOR_BRANCHES},
    {"apery", get_apery, {"Apéry set", "Ap\\'ery set"}, .rings = FOR_BRANCHES},
    {"symmetric", value_of_symmetric, {.text = "symmetric"}, .rings = FOR_BRANCHES},
    {"plane", value_of_plane, {.text = "plane semigroup"}, .rings = FOR_BRANCHES},
    {"equation", get_equation, {.text = "equation"}, .rings = FOR_BRANCHES},
    {"characteristic", value_of_characteristic, {.text = "characteristic"}, .rings = FOR_BRANCHES},
    {"multiplicity_sequence",
     get_multiplicity_sequence,
     {.text = "multiplicity sequence"},
     .rings = FOR_BRANCHES},
    {0},
};

static void answer(Handler *handler) {
    // Linear terms give the embedding dimension, and one equation's lowest the multiplicity.
    PlainPolys equations = handler->query->ring.singularity.equations;
    Order degree = equations.count == 1 ? plain_poly_lowest_degree(equations.items[0]) : 1;
    PlaneRing plane = {0};
    if (check_level_terms(handler, degree + 1) && handler->ring->semigroup.monomials &&
        handler->query->needs & NEED_BRANCHES)
        find_plane_curve(handler, &plane);
    handler_write_fields(handler, &plane);
    Budget *budget = handler->context.arena->budget;
    if (budget->status != STATUS_CODIMENSION_TOO_LARGE || !plane.curve.milnor)
        return;
    budget->status = STATUS_OK;
    context_reject(&handler->context, PROBLEM_LIMIT_EXCEEDED,
                   "The Tjurina number passes the limit of %d. Ask for "
                   "fields=delta,milnor,branches,intersections.",
                   MAX_CODIMENSION);
}

static const char *advise(const Query *query) {
    return query->needs & NEED_SERIES ? "Leave tjurina out of fields"
                                      : "Try a ring with lower orders or smaller coefficients";
}

const Route ROUTE_RING = {
    .name = "ring",
    .summary = "the ring's invariants",
    .example = "4,6,13",
    .parameters = BIT(PARAMETER_FORMAT) | BIT(PARAMETER_FIELDS),
    .fields = FIELDS,
    .answer = answer,
    .advice = advise,
};
