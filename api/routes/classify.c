// The stratum and the normal form of one given ideal.
#include "api/routes/enough_terms.h"
#include "api/routes/handler.h"
#include "compute/ring/ideal_point.h"
#include "compute/singularity/singularity.h"

#include <inttypes.h>

static void check_membership(Handler *handler, SeriesList generators) {
    for (size_t i = 0; i < generators.count && context_ok(&handler->context); i++) {
        Order order =
            ring_offending_order(handler->ring, generators.items[i], handler->body.budget);
        if (order >= 0)
            context_reject(
                &handler->context, PROBLEM_NOT_IN_RING,
                "Generator %zu is not in the ring: reduced by the ring's elements it has "
                "order %" PRId64 ", which is a gap of the semigroup. Change its "
                "coefficient of t^%" PRId64 ", or write it in the coordinates x, y.",
                i + 1, order, order);
    }
}

static Value get_tau(const FieldSource *source) {
    const Ideal *ideal = source->subject;
    return value_number(ideal->order_set.codimension);
}

static Value get_order_set(const FieldSource *source) {
    const Ideal *ideal = source->subject;
    return (Value){VALUE_SPAN, .numbers = ideal->order_set.generators};
}

static Value get_complement(const FieldSource *source) {
    const Ideal *ideal = source->subject;
    return (Value){VALUE_ORDERS,
                   .numbers = order_set_complement_above(&ideal->order_set, -1, source->arena)};
}

static Value get_conductor(const FieldSource *source) {
    const Ideal *ideal = source->subject;
    return value_number(order_set_shown_conductor(&ideal->order_set));
}

static Value get_minimal_generator_count(const FieldSource *source) {
    const Ideal *ideal = source->subject;
    return value_number((int64_t)ideal_minimal_generator_count(ideal, source->arena->budget));
}

static void each_generator(const FieldSource *source, ValueVisitor *visit, void *context) {
    const Ideal *ideal = source->subject;
    Arena *arena = source->arena;
    Orders orders = ideal->order_set.generators;
    bool lifted = source->query->in_coordinates && !ideal->ring->semigroup.monomials;
    Order precision = lifted ? lifted_precision(&ideal->order_set) : 0;
    Lift lift = {0};
    if (lifted &&
        lift_init(&lift, source->ring,
                  named_ring_coordinates(&source->query->ring, source->ring, precision, arena),
                  precision, arena))
        return;
    for (size_t i = 0; i < orders.count; i++) {
        Series form = ideal_normal_form(ideal, orders.items[i], arena);
        Formula formula = {FORMULA_SERIES, .order = orders.items[i], .series = form};
        if (lift.ring)
            formula =
                (Formula){FORMULA_LIFTED, .order = orders.items[i],
                          .lifted = lifted_series(
                              &lift, form, lifted_cut(&ideal->order_set, orders.items[i]), arena)};
        formula.letters = source->query->coordinate_letters;
        if (budget_ok(arena->budget))
            visit(context, &(Value){VALUE_FORMULA, .formula = &formula});
    }
}

static Value get_generators(const FieldSource *source) {
    static const ListType list = {.each = each_generator};
    return value_list(&list, source);
}

static void visit_coordinate(void *context, const IdealCoordinate *coordinate) {
    const ValueVisit *outer = context;
    outer->visit(outer->context, &(Value){VALUE_COORDINATE, .coordinate = coordinate});
}

static void each_coordinate(const FieldSource *source, ValueVisitor *visit, void *context) {
    ideal_visit_coordinates(source->subject, visit_coordinate, &(ValueVisit){visit, context},
                            source->arena);
}

static Value get_coordinates(const FieldSource *source) {
    static const ListType list = {each_coordinate, .keyed = true, .separator = ", ",
                                  .none = "none"};
    return value_list(&list, source);
}

static const Field FIELDS[] = {
    {"ring", value_of_ring, .has_series = true},
    {"tau", get_tau, {"τ", "$\\tau$"}, .needs = NEED_FORMS},
    {"order_set", get_order_set, {.text = "order set"}, .needs = NEED_FORMS},
    {"complement", get_complement, {.text = "complement"}, .needs = NEED_FORMS},
    {"conductor", get_conductor, {.text = "conductor of the ideal"}, .needs = NEED_FORMS},
    {"generators", get_generators, {.text = "generators"}, .needs = NEED_FORMS},
    {"coordinates", get_coordinates, {.text = "coordinates"}, .needs = NEED_FORMS},
    {"minimal_generator_count",
     get_minimal_generator_count,
     {.text = "generators needed"},
     .needs = NEED_FORMS},
    {0},
};

static void classify(Ideal *ideal, Handler *handler) {
    const NamedRing *named = &handler->query->ring;
    SeriesList generators = named_ring_ideal(named, handler->ring, handler->query->ideal.generators,
                                             handler->context.arena);
    check_ideal_terms(handler, NULL);
    bool any_term = false;
    for (size_t i = 0; i < generators.count; i++)
        any_term |= generators.items[i].length > 0;
    if (!any_term && ideal_precision(handler) != SERIES_EXACT)
        context_reject(&handler->context, PROBLEM_NOT_ENOUGH_TERMS,
                       "Every generator is 0 as far as it is given. More terms are needed.");
    check_membership(handler, generators);
    if (context_ok(&handler->context))
        ideal_classify(ideal, handler->ring, generators, handler->context.arena);
    if (context_ok(&handler->context))
        check_ideal_terms(handler, &ideal->order_set);
}

// How far the ring is needed depends on the ideal, so it is made here.
static void answer_for_singularity(Handler *handler) {
    const Singularity *singularity = &handler->query->ring.singularity;
    Ideal ideal;
    Ring ring;
    if (handler->query->needs) {
        Status status =
            singularity_classify(&ideal, &ring, singularity->variable_count, singularity->equations,
                                 handler->query->ideal.generators, handler->context.arena);
        check_singularity_ideal_terms(handler, status ? NULL : &ideal);
        if (!context_ok(&handler->context))
            return;
    }
    const Ring *fetched = handler->ring;
    handler->ring = handler->query->needs ? &ring : fetched;
    handler_write_fields(handler, &ideal);
    handler->ring = fetched;
}

static void answer(Handler *handler) {
    if (handler->query->ring.singularity.variable_count) {
        answer_for_singularity(handler);
        return;
    }
    Ideal ideal;
    // For `ring` alone, the ring has come without its basis.
    if (handler->query->needs)
        classify(&ideal, handler);
    if (handler->query->needs && handler->query->in_coordinates && context_ok(&handler->context))
        check_coordinate_terms(&handler->query->ring.curve, handler->ring,
                               lifted_precision(&ideal.order_set), &handler->context);
    handler_write_fields(handler, &ideal);
}

static const char *advise(const Query *query) {
    (void)query;
    return "Try generators of lower order, or with smaller coefficients";
}

const Route ROUTE_CLASSIFY = {
    .name = "classify",
    .summary = "the stratum and the normal form of one ideal",
    .example = "E6 --ideal 'x^2+x*y,y^2'",
    .parameters = BIT(PARAMETER_IDEAL) | BIT(PARAMETER_FORMAT) | BIT(PARAMETER_FIELDS) |
                  BIT(PARAMETER_NOTATION) | BIT(PARAMETER_GENERATORS),
    .fields = FIELDS,
    .answer = answer,
    .advice = advise,
};
