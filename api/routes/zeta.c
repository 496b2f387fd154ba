// Every level up to the conductor, and the zeta function.
#include "api/routes/hilbert.h"
#include "compute/hilbert/invariants.h"
#include "compute/semigroup/order_set.h"

#include <inttypes.h>

static Value class_series(const Class *coefficients, size_t length, Arena *arena) {
    Formula series = {FORMULA_CLASS_SERIES, .class_series = {coefficients, length}};
    return value_if_known(length, value_formula(series, arena));
}

static Value get_numerator(const FieldSource *source) {
    const Levels *levels = source->subject;
    Class *coefficients = NULL;
    size_t length =
        zeta_numerator(&coefficients, levels->tallies, (size_t)levels->last + 1, source->arena);
    return class_series(coefficients, length, source->arena);
}

static Value get_denominator(const FieldSource *source) {
    return class_series(ZETA_DENOMINATOR, COUNT_OF(ZETA_DENOMINATOR), source->arena);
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
    Levels levels = {.last = handler->ring->semigroup.conductor};
    if (!check_branch(handler) || !check_level_columns(handler, ~(Bits)KEY_LEVELS))
        return;
    if (query->needs && levels.last > MAX_CODIMENSION)
        context_reject(&handler->context, PROBLEM_LIMIT_EXCEEDED,
                       "zeta needs every level up to the conductor, %" PRId64 ", and the limit on "
                       "tau is %d. Ask hilbert for some levels, as in hilbert?tau=1..6.",
                       levels.last, MAX_CODIMENSION);
    else if (query->needs)
        levels.tallies = sum_levels_with(handler, 0, (size_t)levels.last + 1,
                                         query->fields & KEY_LEVELS || query->format->rows_only);
    FieldSource source = handler_source(handler, &levels);
    if (query->format->rows_only && levels.tallies)
        handler_write(handler, value_of_levels(&source));
    else
        handler_write_fields(handler, &levels);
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
