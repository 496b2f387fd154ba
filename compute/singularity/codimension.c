// By Krull's theorem, fewer than n hypersurfaces through the origin of an n-dimensional space meet
// in a curve at least.
#include "compute/singularity/codimension.h"

#include "compute/poly/poly_gcd.h"
#include "compute/ring/standard_basis.h"

enum {
    SETS_OF_VARIABLES = 1 << MAX_VARIABLES
};

static unsigned support_of(Exponents exponents) {
    unsigned support = 0;
    for (size_t i = 0; i < MAX_VARIABLES; i++)
        support |= (unsigned)(exponents.of[i] > 0) << i;
    return support;
}

bool too_few_generators(size_t variables, PlainPolys generators, Arena *arena) {
    size_t left[SETS_OF_VARIABLES] = {0};
    unsigned sets = 1U << variables;
    for (size_t i = 0; i < generators.count; i++) {
        PlainPoly poly = generators.items[i];
        if (!budget_spend(arena->budget, 8 * poly.length + variables * sets))
            return false;
        bool survives[SETS_OF_VARIABLES] = {0};
        for (size_t j = 0; j < poly.length; j++)
            survives[support_of(poly.terms[j].exponents)] = true;
        if (survives[0])
            return false;
        for (unsigned set = 1; set < sets; set++) {
            for (size_t j = 0; j < variables; j++)
                survives[set] |= survives[set & ~(1U << j)];
            left[set] += survives[set];
        }
    }
    for (unsigned set = 1; set < sets; set++)
        if (left[set] < (size_t)__builtin_popcount(set))
            return true;
    return false;
}

// The product of the n greatest degrees, as n general combinations can be given those.
Order bezout_bound(size_t variables, PlainPolys generators, Arena *arena) {
    Order greatest[MAX_VARIABLES] = {0}, bound = 1;
    for (size_t i = 0; i < generators.count && budget_spend(arena->budget, 16); i++) {
        Order degree = min_int64(plain_poly_degree(generators.items[i]), INT32_MAX);
        for (size_t j = 0; j < variables; j++) {
            Order lesser = min_int64(degree, greatest[j]);
            greatest[j] = max_int64(degree, greatest[j]);
            degree = lesser;
        }
    }
    for (size_t j = 0; j < variables; j++)
        bound = min_int64(bound * greatest[j], INT32_MAX);
    return bound;
}

Poly poly_of_series(PolySpace *space, Packing packing, Series series) {
    Products products = {0};
    for (size_t i = 0; i < series.length; i++) {
        int32_t exponents[MAX_VARIABLES] = {0};
        monomial_exponents(packing, series.terms[i].order, exponents);
        Power powers[MAX_VARIABLES];
        for (size_t j = 0; j < packing.variables; j++)
            powers[j] = (Power){j, exponents[j]};
        Poly monomial = poly_of_powers(space, powers, packing.variables);
        LIST_PUSH(space->arena, products,
                  (Product){series.terms[i].coefficient, monomial, space->one});
    }
    return poly_sum(space, products.items, products.count);
}

// Replaces the hypersurface by the part that it shares with `poly`, if that holds the origin.
static bool narrow(PolySpace *space, Poly *hypersurface, Poly poly) {
    Poly common = poly_gcd(space, *hypersurface, poly);
    if (!common.length || !field_value(space->degree, poly_monomial(space, common, 0)))
        return false;
    *hypersurface = common;
    return true;
}

// Generators with a common factor count as one hypersurface. In the plane that is the only way to
// an infinite codimension.
static Finiteness by_common_factors(Packing packing, SeriesList generators, Budget *budget) {
    Order degree = 1;
    for (size_t i = 0; i < generators.count; i++)
        degree = max_int64(degree, monomial_degree(packing, series_degree(generators.items[i])));
    Arena scratch = arena_make(budget);
    PolySpace space;
    poly_space_of_degree(&space, packing.variables, 4 * degree * degree, &scratch);
    Poly hypersurfaces[MAX_VARIABLES];
    size_t count = 0;
    for (size_t i = 0; i < generators.count && count < packing.variables && poly_space_ok(&space);
         i++) {
        Poly poly = poly_of_series(&space, packing, generators.items[i]);
        size_t j = 0;
        while (j < count && !narrow(&space, &hypersurfaces[j], poly))
            j++;
        if (j == count)
            hypersurfaces[count++] = poly;
    }
    Finiteness verdict = CODIMENSION_UNDECIDED;
    if (poly_space_ok(&space) && count < packing.variables)
        verdict = CODIMENSION_INFINITE;
    else if (poly_space_ok(&space) && packing.variables <= 2)
        verdict = CODIMENSION_FINITE;
    poly_space_clear(&space);
    arena_clear(&scratch);
    return verdict;
}

static Finiteness by_tangent_cone(Packing packing, SeriesList generators, Budget *budget) {
    return codimension_is_finite(packing, generators, budget) ? CODIMENSION_FINITE
                                                              : CODIMENSION_INFINITE;
}

static Finiteness (*const METHODS[])(Packing, SeriesList, Budget *) = {by_common_factors,
                                                                       by_tangent_cone};

Finiteness decide_finiteness(Packing packing, SeriesList generators, int64_t steps,
                             Budget *budget) {
    for (size_t i = 0; i < COUNT_OF(METHODS) && budget_ok(budget); i++) {
        Budget trial = *budget;
        trial.step_limit =
            min_int64(budget->step_limit ? budget->step_limit : INT64_MAX, budget->steps + steps);
        trial.next_check = 0;
        Finiteness verdict = METHODS[i](packing, generators, &trial);
        // A method may outgrow its steps or its numbers. The caller's own time is checked anew.
        if (trial.status != STATUS_OUT_OF_TIME && trial.status != STATUS_NUMBER_TOO_LARGE &&
            trial.status != STATUS_DEGREE_TOO_LARGE)
            budget_fail(budget, trial.status);
        budget->steps = trial.steps;
        if (budget_check(budget) && budget_ok(&trial) && verdict != CODIMENSION_UNDECIDED)
            return verdict;
    }
    return CODIMENSION_UNDECIDED;
}
