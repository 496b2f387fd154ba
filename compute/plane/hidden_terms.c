#include "compute/plane/hidden_terms.h"

#include "compute/plane/branch.h"

#include <assert.h>

static Order order_of(const Order orders[2], Exponents monomial) {
    if ((monomial.of[0] && orders[0] == SERIES_EXACT) ||
        (monomial.of[1] && orders[1] == SERIES_EXACT))
        return SERIES_EXACT;
    return monomial.t + monomial.of[0] * orders[0] + monomial.of[1] * orders[1];
}

static Order least_order(const Order orders[2], Monomials monomials) {
    Order least = SERIES_EXACT;
    for (size_t i = 0; i < monomials.count; i++)
        least = min_int64(least, order_of(orders, monomials.items[i]));
    return least;
}

Order known_branch_order(KnownBranch branch, Monomials monomials) {
    return least_order(branch.orders, monomials);
}

// The order of x on the curve is that of f(0,y), and likewise for y.
static void coordinate_orders(Order orders[2], PlanePoly f) {
    orders[0] = orders[1] = SERIES_EXACT;
    for (size_t i = 0; i < f.count; i++) {
        if (f.items[i].x == 0)
            orders[0] = min_int64(orders[0], f.items[i].y);
        if (f.items[i].y == 0)
            orders[1] = min_int64(orders[1], f.items[i].x);
    }
}

// f has the value e·v at the last divisor of its resolution, for v the greatest generator and e the
// gcd of the others. A monomial's value there is its order in t. If u has a greater one, f + u
// meets that divisor as f does, and so has the same semigroup.
static Order last_divisor_value(const Semigroup *semigroup) {
    Orders generators = semigroup->generators;
    Order gcd = 0;
    for (size_t i = 0; i + 1 < generators.count; i++)
        gcd = gcd_int64(gcd, generators.items[i]);
    return gcd * generators.items[generators.count - 1];
}

// Newton's step then moves y by u/f_y, and f_y has the order μ + n - 1 by Teissier's lemma. For a
// branch μ = c, by Milnor's formula.
static Order derivative_order(const Semigroup *semigroup) {
    return semigroup->conductor + semigroup->multiplicity - 1;
}

KnownBranch known_branch(PlanePoly f, Monomials hidden, const Semigroup *semigroup) {
    KnownBranch branch = {0};
    coordinate_orders(branch.orders, f);
    assert(min_int64(branch.orders[0], branch.orders[1]) == semigroup->multiplicity);
    branch.series = branch.orders[0] <= branch.orders[1];
    Order order = least_order(branch.orders, hidden);
    if (order > last_divisor_value(semigroup))
        branch.precision = order == SERIES_EXACT ? order : order - derivative_order(semigroup);
    branch.orders[branch.series] = min_int64(branch.orders[branch.series], branch.precision);
    return branch;
}

Order known_branch_precision(KnownBranch branch, PlainPolys polys) {
    Order least = SERIES_EXACT;
    for (size_t i = 0; i < polys.count && branch.precision != SERIES_EXACT; i++)
        for (size_t j = 0; j < polys.items[i].length; j++) {
            Exponents term = polys.items[i].terms[j].exponents;
            if (term.of[branch.series])
                least = min_int64(least, order_of(branch.orders, term) -
                                             branch.orders[branch.series] + branch.precision);
        }
    return least;
}

Order power_for_precision(const Semigroup *semigroup, Order precision) {
    return (precision + derivative_order(semigroup) - 1) / semigroup->multiplicity + 1;
}

// A branch's initial form for any weights is a power of one irreducible polynomial, by
// Hensel's lemma.
static bool initial_form_splits(PlanePoly f, Monomials hidden, const Order weights[2],
                                Arena *arena) {
    Order least = SERIES_EXACT;
    for (size_t i = 0; i < f.count; i++)
        least = min_int64(least, order_of(weights, plane_term_exponents(f.items[i])));
    if (least_order(weights, hidden) <= least || !budget_ok(arena->budget))
        return false;
    PlanePoly form = {0};
    for (size_t i = 0; i < f.count; i++)
        if (order_of(weights, plane_term_exponents(f.items[i])) == least)
            LIST_PUSH(arena, form, f.items[i]);
    Ring ring;
    Status status = branch_ring(&ring, form, RING_WITHOUT_SERIES, arena);
    if (status == STATUS_SEVERAL_BRANCHES || status == STATUS_REPEATED_FACTOR)
        arena->budget->status = STATUS_OK;
    return status == STATUS_SEVERAL_BRANCHES;
}

bool always_has_several_branches(PlanePoly f, Monomials hidden, Arena *arena) {
    Order orders[2];
    coordinate_orders(orders, f);
    return initial_form_splits(f, hidden, (Order[]){1, 1}, arena) ||
           (max_int64(orders[0], orders[1]) < SERIES_EXACT &&
            initial_form_splits(f, hidden, orders, arena));
}
