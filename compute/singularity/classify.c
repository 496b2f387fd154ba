// A standard basis of I + J modulo m^(N+1), where N grows until no monomial of some degree is
// standard. Between rounds, the tests of infinite codimension get as many steps as a round took.
#include "compute/ring/standard_basis.h"
#include "compute/singularity/codimension.h"
#include "compute/singularity/singularity.h"

enum {
    CHEAP_ROUND = 50000,   // in steps; N's height above the lowest term then doubles
    LAST_TRIAL = 20000000, // steps to tell an infinite codimension from one that is too large
    CAREFUL_GROWTH = 6     // a dear round costs a high power of N, so N grows by this part of it
};

static bool any_term_past(PlainPolys polys, Order degree) {
    for (size_t i = 0; i < polys.count; i++)
        if (plain_poly_degree(polys.items[i]) > degree)
            return true;
    return false;
}

static Status find_basis(StandardBasis *basis, Packing packing, PlainPolys polys, Arena *arena) {
    Budget *budget = arena->budget;
    if (too_few_generators(packing.variables, polys, arena))
        return budget_fail(budget, STATUS_INFINITE_CODIMENSION);
    Order bound = bezout_bound(packing.variables, polys, arena), most = packing_max_degree(packing);
    SeriesList generators = series_of_polynomials(polys, packing, arena);
    // The tests would judge another ideal if a term could not be packed.
    bool may_test = !any_term_past(polys, most);
    // The cost goes by how far N lies above the lowest term, since nothing happens below that.
    Order lowest = most;
    for (size_t i = 0; i < generators.count; i++)
        if (generators.items[i].length)
            lowest = min_int64(lowest, monomial_degree(packing, series_order(generators.items[i])));
    ArenaMark mark = arena_mark(arena);
    for (Order degree = max_int64(2, lowest);; arena_rewind(arena, mark)) {
        int64_t steps = budget->steps;
        if (standard_basis(basis, packing, generators, degree, arena) || basis->finite)
            return budget->status;
        steps = budget->steps - steps;
        bool too_long = basis->length > MAX_CODIMENSION, last = too_long || degree == most;
        Finiteness verdict = basis->length > bound ? CODIMENSION_INFINITE : CODIMENSION_UNDECIDED;
        if (may_test && verdict == CODIMENSION_UNDECIDED)
            verdict = decide_finiteness(packing, generators, last ? LAST_TRIAL : steps, budget);
        if (verdict == CODIMENSION_INFINITE)
            return budget_fail(budget, STATUS_INFINITE_CODIMENSION);
        if (last)
            return budget_fail(budget,
                               too_long ? STATUS_CODIMENSION_TOO_LARGE : STATUS_DEGREE_TOO_LARGE);
        may_test &= verdict == CODIMENSION_UNDECIDED;
        degree += 1 + (steps < CHEAP_ROUND ? degree - lowest : degree / CAREFUL_GROWTH);
        degree = min_int64(degree, most);
    }
}

// The least N with m^N in the ideal is at most this, and no corner has a greater degree.
static Order ring_degree(const StandardBasis *basis) {
    return min_int64(basis->reached + 1, packing_max_degree(basis->monomials.packing));
}

static void fill_ideal(Ideal *ideal, const StandardBasis *basis, Arena *arena) {
    const Semigroup *semigroup = &ideal->ring->semigroup;
    Orders corners = basis->monomials.leads, standard = {0};
    for (size_t i = 0; i < corners.count; i++)
        if (semigroup_contains(semigroup, corners.items[i]))
            LIST_PUSH(arena, standard, corners.items[i]);
    if (!budget_ok(arena->budget) || order_set_init(&ideal->order_set, semigroup, standard, arena))
        return;
    standard_basis_rows(&ideal->span, basis, order_set_members(&ideal->order_set, EVERY_ROW, arena),
                        ideal->order_set.conductor, arena);
}

Status singularity_classify(Ideal *ideal, Ring *ring, size_t variables, PlainPolys equations,
                            PlainPolys generators, Arena *arena) {
    *ideal = (Ideal){.ring = ring};
    Arena scratch = arena_make(arena->budget);
    PlainPolys polys = {0};
    for (size_t i = 0; i < equations.count; i++)
        LIST_PUSH(&scratch, polys, equations.items[i]);
    for (size_t i = 0; i < generators.count; i++)
        LIST_PUSH(&scratch, polys, generators.items[i]);
    StandardBasis basis = {0};
    if (!find_basis(&basis, packing_for(variables), polys, &scratch) &&
        !singularity_ring(ring, variables, equations, ring_degree(&basis), arena))
        fill_ideal(ideal, &basis, arena);
    arena_clear(&scratch);
    return arena->budget->status;
}

Colength singularity_colength(size_t variables, PlainPolys generators, Budget *budget) {
    Arena scratch = arena_make(budget);
    StandardBasis basis = {0};
    find_basis(&basis, packing_for(variables), generators, &scratch);
    arena_clear(&scratch);
    return (Colength){basis.length, basis.reached};
}
