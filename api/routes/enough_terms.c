#include "api/routes/enough_terms.h"

#include "api/notation/plane_poly.h"
#include "compute/plane/tjurina.h"
#include "compute/ring/determinacy.h"
#include "compute/singularity/singularity.h"

#include <inttypes.h>

static Order ring_precision(const Curve *curve, const Ring *ring) {
    return curve->hidden.count
               ? known_branch(curve->equation, curve->hidden, &ring->semigroup).precision
               : least_precision(curve);
}

// O(...) for each monomial.
static const char *hidden_text(Monomials hidden, const Curve *curve, Context *context) {
    Buffer text = buffer_make(context->arena->budget);
    Writer writer = writer_make(&text, &DIALECT_COMPACT, NULL, context->arena);
    write_hidden(&writer, hidden, curve->letters);
    const char *sum = buffer_finish(&text, context->arena);
    return context_excerpt(context, sum + (*sum == '+'));
}

static bool reject_curve(const Curve *curve, const Ring *ring, Order needed, const char *subject,
                         const char *otherwise, Context *context) {
    Exponents hidden = {.t = least_precision(curve)}, wanted = {.t = needed};
    if (curve->hidden.count) {
        wanted = (Exponents){0};
        wanted.of[!known_branch(curve->equation, curve->hidden, &ring->semigroup).series] =
            (int32_t)power_for_precision(&ring->semigroup, needed);
    }
    return context_reject(
        context, PROBLEM_NOT_ENOUGH_TERMS,
        "%s may depend on the terms in %s. More terms are needed: give %s up to %s%s.", subject,
        hidden_text(curve->hidden.count ? curve->hidden : (Monomials){&hidden, 1, 1}, curve,
                    context),
        curve->hidden.count ? "the equation" : "every coordinate",
        hidden_text((Monomials){&wanted, 1, 1}, curve, context), otherwise);
}

// The known terms gave no ring, but the whole curve may.
static void blame_hidden_terms(const Curve *curve, Context *context) {
    Budget *budget = context->arena->budget;
    Status status = budget->status;
    bool reducible = status == STATUS_SEVERAL_BRANCHES || status == STATUS_REPEATED_FACTOR;
    if (context->problem || (!reducible && status != STATUS_NOT_ONE_TO_ONE))
        return;
    budget->status = STATUS_OK;
    if (!reducible)
        context_reject(context, PROBLEM_NOT_ENOUGH_TERMS,
                       "The terms given run over a branch several times, so the semigroup depends "
                       "on those in O(t^%" PRId64 "). More terms are needed.",
                       least_precision(curve));
    else if (always_has_several_branches(curve->equation, curve->hidden, context->arena))
        budget_fail(budget, STATUS_SEVERAL_BRANCHES);
    else
        context_reject(context, PROBLEM_NOT_ENOUGH_TERMS,
                       "The terms given have %s at the origin, but those hidden in %s may change "
                       "the singularity. More terms are needed.",
                       status == STATUS_REPEATED_FACTOR ? "a repeated factor" : "several branches",
                       hidden_text(curve->hidden, curve, context));
}

static Order least_degree(Monomials monomials) {
    Order least = SERIES_EXACT;
    for (size_t i = 0; i < monomials.count; i++)
        least = min_int64(least, exponents_degree(monomials.items[i]));
    return least;
}

static bool check_degree(Monomials hidden, Order needed, const char *owner, Context *context) {
    return least_degree(hidden) >= needed ||
           context_reject(context, PROBLEM_NOT_ENOUGH_TERMS,
                          "An O(...) in the %s hides terms of degree %" PRId64 ", and the answer "
                          "may depend on them. More terms are needed: give all those of degree "
                          "below %" PRId64 ".",
                          owner, least_degree(hidden), needed);
}

static bool shows_children(const Query *query) {
    for (Bits left = query->fields; left; left &= left - 1)
        if (strcmp(query->route->fields[__builtin_ctz(left)].name, "children") == 0)
            return true;
    return false;
}

// Which of them hold the equations does not depend on terms of that degree. Their corners and their
// numbers of generators do, and their children have corners of the next.
bool check_level_terms(Handler *handler, Order power) {
    const Query *query = handler->query;
    bool corners = query->route->listing || query->needs & (NEED_SPLIT | NEED_FORMS);
    return check_degree(query->ring.singularity.hidden, power + corners + shows_children(query),
                        "equations", &handler->context);
}

// With an equation to spare, a hidden term could cut the curve down to a point.
bool check_plane_terms(Handler *handler, PlanePoly f, bool is_reduced) {
    const Singularity *ring = &handler->query->ring.singularity;
    Context *context = &handler->context;
    if (!ring->hidden.count)
        return true;
    if (!is_reduced || ring->equations.count + 1 != ring->variable_count)
        return context_reject(context, PROBLEM_NOT_ENOUGH_TERMS,
                              "Whether this ring is a reduced curve depends on the terms hidden "
                              "in O(...). More terms are needed.");
    Order needed = determinacy_degree(f, context->arena->budget);
    return context_ok(context) && check_degree(ring->hidden, needed, "equations", context);
}

// The degree of an order set or an ideal is known only later.
static bool check_singularity_terms(Handler *handler) {
    const Query *query = handler->query;
    return query->by_order_set || query->codimension == NO_CODIMENSION ||
           check_level_terms(handler, query->last_codimension);
}

bool check_ring_terms(Handler *handler) {
    const Query *query = handler->query;
    if (query->ring.singularity.variable_count)
        return handler->ring && check_singularity_terms(handler);
    const Curve *curve = &query->ring.curve;
    Context *context = &handler->context;
    if (!curve->hidden.count && least_precision(curve) == SERIES_EXACT)
        return handler->ring;
    if (!handler->ring) {
        blame_hidden_terms(curve, context);
        return false;
    }
    Order precision = ring_precision(curve, handler->ring);
    if (!precision)
        return context_reject(context, PROBLEM_NOT_ENOUGH_TERMS,
                              "The terms hidden in %s may change the singularity. More terms are "
                              "needed.",
                              hidden_text(curve->hidden, curve, context));
    const Semigroup *semigroup = &handler->ring->semigroup;
    Order needed = nakayama_precision(semigroup->conductor, semigroup->generators);
    bool semigroup_suffices = semigroup_determines_ring(semigroup) ||
                              (!(query->needs & NEEDS_POLYNOMIALS) &&
                               (!(query->needs & NEEDS_STRATA) || semigroup_is_torus(semigroup)));
    return precision >= needed ||
           (semigroup_suffices &&
            (curve->hidden.count ||
             puiseux_determines_semigroup(curve->coordinates, curve->precisions.items, semigroup,
                                          context->arena))) ||
           reject_curve(curve, handler->ring, needed, "The answer", "", context);
}

// For the generators' own O(...), and for what their coordinates take from the equation's.
typedef struct {
    Order own, from_equation;
} IdealPrecision;

static IdealPrecision precisions_of_ideal(const Handler *handler) {
    const Curve *curve = &handler->query->ring.curve;
    GivenIdeal ideal = handler->query->ideal;
    if (!curve->by_equation)
        return (IdealPrecision){ideal.hidden.count ? ideal.hidden.items[0].t : SERIES_EXACT,
                                SERIES_EXACT};
    KnownBranch branch = known_branch(curve->equation, curve->hidden, &handler->ring->semigroup);
    return (IdealPrecision){known_branch_order(branch, ideal.hidden),
                            known_branch_precision(branch, ideal.generators)};
}

Order ideal_precision(const Handler *handler) {
    IdealPrecision precision = precisions_of_ideal(handler);
    return min_int64(precision.own, precision.from_equation);
}

void check_ideal_terms(Handler *handler, const OrderSet *set) {
    const Curve *curve = &handler->query->ring.curve;
    Context *context = &handler->context;
    IdealPrecision precision = precisions_of_ideal(handler);
    Order needed = handler->ring->semigroup.conductor;
    if (set)
        needed = max_int64(needed, nakayama_precision(set->conductor, set->generators));
    if (precision.own < needed)
        context_reject(
            context, PROBLEM_NOT_ENOUGH_TERMS,
            "A generator is known only up to %s%sO(t^%" PRId64 "), and the ideal may "
            "depend on the rest. More terms are needed, up to O(t^%" PRId64 ") at least.",
            curve->by_equation ? hidden_text(handler->query->ideal.hidden, curve, context) : "",
            curve->by_equation ? ", which is " : "", precision.own, needed);
    else if (precision.from_equation < needed)
        reject_curve(curve, handler->ring,
                     ring_precision(curve, handler->ring) + needed - precision.from_equation,
                     "This ideal", " at least", context);
}

static void push_monomials(PlainPolys *polys, Monomials monomials, Arena *arena) {
    for (size_t i = 0; i < monomials.count; i++)
        LIST_PUSH(arena, *polys, plain_poly_term(rational_of(1), monomials.items[i], arena));
}

// Whatever is hidden, the ideal lies in that of the known terms and the hidden monomials. If that
// one is refused too, the refusal stands.
static void blame_hidden_monomials(Handler *handler) {
    const Singularity *singularity = &handler->query->ring.singularity;
    GivenIdeal given = handler->query->ideal;
    Arena *arena = handler->context.arena;
    Status status = arena->budget->status;
    if (status != STATUS_INFINITE_CODIMENSION && status != STATUS_CODIMENSION_TOO_LARGE)
        return;
    arena->budget->status = STATUS_OK;
    PlainPolys generators = {0};
    for (size_t i = 0; i < given.generators.count; i++)
        LIST_PUSH(arena, generators, given.generators.items[i]);
    push_monomials(&generators, given.hidden, arena);
    push_monomials(&generators, singularity->hidden, arena);
    Ideal ideal;
    Ring ring;
    if (!singularity_classify(&ideal, &ring, singularity->variable_count, singularity->equations,
                              generators, arena))
        context_reject(&handler->context, PROBLEM_NOT_ENOUGH_TERMS,
                       "The terms given leave %s codimension, but those hidden in O(...) may "
                       "lower it. More terms are needed.",
                       status == STATUS_INFINITE_CODIMENSION ? "an infinite" : "too large a");
}

// Ascending. Those too great to pack are above every order that matters.
static Orders packed_monomials(Monomials monomials, Packing packing, Arena *arena) {
    Orders orders = {0};
    for (size_t i = 0; i < monomials.count; i++)
        if (exponents_degree(monomials.items[i]) <= packing_max_degree(packing))
            LIST_PUSH(arena, orders, monomial_of_exponents(packing, monomials.items[i].of));
    orders_sort(&orders, arena);
    return orders;
}

void check_singularity_ideal_terms(Handler *handler, const Ideal *ideal) {
    Monomials own = handler->query->ideal.hidden, of_ring = handler->query->ring.singularity.hidden;
    Context *context = &handler->context;
    if (!own.count && !of_ring.count)
        return;
    if (!ideal) {
        blame_hidden_monomials(handler);
        return;
    }
    Packing packing = ideal->ring->semigroup.monomials->packing;
    // Monomials above the staircase and its corners lie in mI, and make no corner standard or not.
    Orders corners = ideal->order_set.corners;
    Order needed = max_int64(ideal->order_set.conductor, corners.items[corners.count - 1] + 1);
    bool in_ring = orders_below(packed_monomials(of_ring, packing, context->arena), needed);
    if (in_ring ||
        (own.count && !ideal_absorbs(ideal, packed_monomials(own, packing, context->arena),
                                     context->arena->budget)))
        context_reject(context, PROBLEM_NOT_ENOUGH_TERMS,
                       "The ideal may depend on the terms that O(...) hides in %s. More terms are "
                       "needed: give all those of degree up to %" PRId64 ".",
                       in_ring ? "the equations" : "its generators",
                       order_set_shown_conductor(&ideal->order_set));
}

void check_coordinate_terms(const Curve *curve, const Ring *ring, Order needed, Context *context) {
    if (ring_precision(curve, ring) < needed)
        reject_curve(curve, ring, needed, "In the coordinates these generators",
                     ", or use generators=t", context);
}
