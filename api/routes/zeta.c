// Every level up to the degree of the numerator, and the zeta function.
#include "api/routes/hilbert.h"
#include "compute/knot/knot.h"
#include "compute/semigroup/order_set.h"

// It starts as the subject of value_of_levels does.
typedef struct {
    Levels levels;
    Zeta zeta;
} Subject;

static Value get_numerator(const FieldSource *source) {
    const Subject *subject = source->subject;
    Class *coefficients = NULL;
    size_t length = zeta_numerator(&coefficients, subject->zeta, source->arena);
    Formula series = {FORMULA_CLASS_SERIES, .class_series = {coefficients, length}};
    return value_if_known(length, value_formula(series, source->arena));
}

static Value get_denominator(const FieldSource *source) {
    const Subject *subject = source->subject;
    CyclicFactor factor = {1, (Order)subject->zeta.branches};
    KnotPoly poly =
        cyclic_product((CyclicFactors){&factor, 1, 1}, factor.exponent, "TL", source->arena);
    return value_formula((Formula){FORMULA_KNOT, .knot = poly}, source->arena);
}

static const Field FIELDS[] = {
    {"ring", value_of_ring, .has_series = true},
    {"levels", value_of_levels, .needs = NEED_SHAPE},
    {"numerator", get_numerator, {.text = "zeta numerator"}, .needs = NEED_SHAPE},
    {"denominator", get_denominator, .label = {.text = "zeta denominator"}},
    {0},
};

enum {
    KEY_LEVELS = BIT(1)
};

static void answer(Handler *handler) {
    const Query *query = handler->query;
    PlaneRing plane = {0};
    if ((handler->ring->semigroup.monomials && !require_plane_curve(handler, &plane)) ||
        !check_level_columns(handler, ~(Bits)KEY_LEVELS))
        return;
    Subject subject = {.zeta = zeta_plan(handler, &plane)};
    Zeta *zeta = &subject.zeta;
    if (query->needs && zeta->degree > MAX_CODIMENSION)
        context_reject(&handler->context, PROBLEM_LIMIT_EXCEEDED,
                       "zeta needs every level up to %s, %zu, and the limit on "
                       "tau is %d. Ask hilbert for some levels, as in hilbert?tau=1..6.",
                       zeta->branches > 1 ? "twice delta" : "the conductor", zeta->degree,
                       MAX_CODIMENSION);
    else if (query->needs)
        zeta->levels = sum_zeta_levels(handler, &plane,
                                       query->fields & KEY_LEVELS || query->format->rows_only);
    if (zeta->levels)
        subject.levels = (Levels){.last = (Order)zeta->degree,
                                  .tallies = zeta_levels(*zeta, handler->context.arena)};
    FieldSource source = handler_source(handler, &subject);
    if (query->format->rows_only && subject.levels.tallies)
        handler_write(handler, value_of_levels(&source));
    else
        handler_write_fields(handler, &subject);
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
    .has_rows = true,
    .answer = answer,
    .advice = advise,
};
