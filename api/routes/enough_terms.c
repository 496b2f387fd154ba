#include "api/routes/enough_terms.h"

#include "api/rings/precision.h"
#include "compute/semigroup/characteristic.h"

#include <inttypes.h>

// From here on every series lies in mI, for I an ideal with these orders, or m itself. By
// Nakayama's lemma, adding such series to the generators changes nothing.
static Order harmless_from(Order conductor, Orders generators) {
    return max_int64(conductor, generators.items[generators.count - 1] + 1);
}

// That of a plane branch follows from its characteristic exponents. If x has the least order n,
// a new parameter absorbs its O(t^p), and moves y by O(t^(p - n + ord y)).
static bool semigroup_is_known(const NamedRing *named, const Semigroup *semigroup, Arena *arena) {
    if (semigroup->multiplicity == 1)
        return true;
    const Series *given = named->curve.coordinates.items;
    if (named->curve.coordinates.count != 2 || !given[0].length || !given[1].length)
        return false;
    Orders exponents = semigroup_characteristic(semigroup, arena);
    if (!exponents.count)
        return false;
    Order last = exponents.items[exponents.count - 1];
    size_t x = series_order(given[1]) < series_order(given[0]), y = 1 - x;
    return named->precisions.items[y] > last &&
           named->precisions.items[x] > last + series_order(given[x]) - series_order(given[y]);
}

bool check_ring_terms(Handler *handler) {
    const Query *query = handler->query;
    Context *context = &handler->context;
    Order precision = named_ring_precision(&query->ring);
    if (precision == SERIES_EXACT)
        return handler->ring;
    if (!handler->ring) {
        if (context->arena->budget->status == STATUS_NOT_ONE_TO_ONE && !context->problem)
            context->problem = problem_create(
                PROBLEM_NOT_ENOUGH_TERMS,
                "The terms given run over a branch several times, so the semigroup depends on "
                "those in O(t^%" PRId64 "). More terms are needed.",
                precision);
        return false;
    }
    const Semigroup *semigroup = &handler->ring->semigroup;
    Order needed = harmless_from(semigroup->conductor, semigroup->generators);
    bool semigroup_suffices =
        semigroup->conductor <= semigroup->multiplicity ||
        (!(query->needs & NEEDS_POLYNOMIALS) &&
         (!(query->needs & NEEDS_STRATA) || semigroup->generators.count <= 2));
    return precision >= needed ||
           (semigroup_suffices && semigroup_is_known(&query->ring, semigroup, context->arena)) ||
           context_reject(context, PROBLEM_NOT_ENOUGH_TERMS,
                          "The answer may depend on the terms in O(t^%" PRId64 "). More terms are "
                          "needed: give every coordinate up to O(t^%" PRId64 ").",
                          precision, needed);
}

void check_ideal_terms(Handler *handler, const OrderSet *set) {
    Order precision = handler->query->ideal_precision;
    Order needed = handler->ring->semigroup.conductor;
    if (set)
        needed = max_int64(needed, harmless_from(set->conductor, set->generators));
    if (precision < needed)
        context_reject(&handler->context, PROBLEM_NOT_ENOUGH_TERMS,
                       "A generator is known only up to O(t^%" PRId64 "), and the ideal may depend "
                       "on the rest. More terms are needed, up to O(t^%" PRId64 ") at least.",
                       precision, needed);
}

void check_coordinate_terms(const NamedRing *named, Order needed, Context *context) {
    if (named_ring_precision(named) < needed)
        context_reject(context, PROBLEM_NOT_ENOUGH_TERMS,
                       "In x and y these generators may depend on the terms in O(t^%" PRId64
                       "). More terms are needed: give every coordinate up to O(t^%" PRId64
                       "), or use generators=t.",
                       named_ring_precision(named), needed);
}
