// The knot of a plane branch: its cable pairs and its polynomials.
#include "compute/knot/knot.h"
#include "api/format/record.h"
#include "api/routes/level_sums.h"
#include "compute/ring/embedding.h"
#include "compute/semigroup/order_set.h"

#include <inttypes.h>

enum {
    ALEXANDER_MAX_CONDUCTOR = 1000000
};

static void write_cable_pairs(Emitter *json, void *subject) {
    (void)subject;
    const Semigroup *semigroup = &json->ring->semigroup;
    buffer_text(json->out, "[");
    for (size_t i = 0; i + 1 < semigroup->generators.count; i++) {
        CablePair pair = knot_cable_pair(semigroup, i);
        emit_separator(json);
        emit_array(json->out, orders_of((Order[]){pair.strands, pair.twists}, 2));
    }
    buffer_text(json->out, "]");
}

// Terms that agree in the letters before this one, as arrays indexed by exponents.
// NOLINTNEXTLINE(misc-no-recursion): one level for each letter
static void write_coefficients(Emitter *json, KnotPoly poly, size_t letter) {
    KnotTerm *terms = poly.terms.items;
    size_t count = poly.terms.count;
    if (!poly.letters[letter]) {
        write_rational(&json->writers[NOTATION_TREE], rational_of(count ? terms->coefficient : 0));
        return;
    }
    buffer_text(json->out, "[");
    size_t next = 0;
    for (int32_t power = 0; next < count && budget_spend(json->out->budget, 4); power++) {
        KnotPoly part = {poly.letters, {.items = terms + next}};
        for (; next < count && terms[next].exponents[letter] == power; next++)
            part.terms.count++;
        emit_separator(json);
        write_coefficients(json, part, letter + 1);
    }
    buffer_text(json->out, "]");
}

static void write_polynomial(Emitter *json, KnotPoly poly) {
    if (!poly.terms.count) {
        buffer_text(json->out, "null");
        return;
    }
    buffer_text(json->out, "{\"coefficients\":");
    write_coefficients(json, poly, 0);
    emit_formula_members(json, &(Formula){FORMULA_KNOT, .knot = &poly});
    buffer_text(json->out, "}");
}

static void write_alexander(Emitter *json, void *subject) {
    (void)subject;
    write_polynomial(json, knot_alexander(&json->ring->semigroup, json->arena));
}

static void write_homfly(Emitter *json, void *subject) {
    const KnotPoly *superpolynomial = subject;
    write_polynomial(json,
                     knot_homfly(*superpolynomial, json->ring->semigroup.conductor, json->arena));
}

static void write_superpolynomial(Emitter *json, void *subject) {
    const KnotPoly *superpolynomial = subject;
    write_polynomial(json, *superpolynomial);
}

static void show_cable_pairs(Emitter *emitter, void *subject) {
    (void)subject;
    const Semigroup *semigroup = &emitter->ring->semigroup;
    record_label(emitter, "cable pairs");
    for (size_t i = 0; i + 1 < semigroup->generators.count; i++) {
        CablePair pair = knot_cable_pair(semigroup, i);
        buffer_format(emitter->out, "%s(%" PRId64 ", %" PRId64 ")", i ? ", " : "", pair.strands,
                      pair.twists);
    }
    buffer_text(emitter->out,
                semigroup->generators.count > 1 ? "\n" : SHEET_WORDS "none: the unknot\n");
}

static void show_polynomial(Emitter *emitter, const char *label, KnotPoly poly) {
    record_label(emitter, label);
    if (poly.terms.count)
        record_formula(emitter, &(Formula){FORMULA_KNOT, .knot = &poly});
    else
        record_words(emitter, "unknown");
}

static void show_alexander(Emitter *emitter, void *subject) {
    (void)subject;
    show_polynomial(emitter, "Alexander",
                    knot_alexander(&emitter->ring->semigroup, emitter->arena));
}

static void show_homfly(Emitter *emitter, void *subject) {
    const KnotPoly *superpolynomial = subject;
    show_polynomial(
        emitter, "HOMFLY",
        knot_homfly(*superpolynomial, emitter->ring->semigroup.conductor, emitter->arena));
}

static void show_superpolynomial(Emitter *emitter, void *subject) {
    const KnotPoly *superpolynomial = subject;
    show_polynomial(emitter, "superpolynomial", *superpolynomial);
}

static const Field FIELDS[] = {
    {"ring", emit_ring, .show = record_ring, .has_series = true},
    {"cable_pairs", write_cable_pairs, .show = show_cable_pairs},
    {"alexander", write_alexander, .show = show_alexander},
    {"homfly", write_homfly, .show = show_homfly, .needs = NEED_SHAPE | NEED_SPLIT},
    {"superpolynomial", write_superpolynomial, .show = show_superpolynomial,
     .needs = NEED_SHAPE | NEED_SPLIT},
    {0},
};

static bool asks_for_alexander(const Query *query) {
    for (unsigned i = 0; FIELDS[i].name; i++)
        if (FIELDS[i].write == write_alexander)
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
    if (!check_plane(handler) || !check_conductor(handler))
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
