#include "compute/knot/knot.h"

#include <stdlib.h>

CablePair knot_cable_pair(const Semigroup *semigroup, size_t i) {
    Order *generators = semigroup->generators.items;
    Order before = orders_gcd(orders_of(generators, i + 1));
    Order after = gcd_int64(before, generators[i + 1]);
    return (CablePair){before / after, generators[i + 1] / after};
}

static void add_term(KnotPoly *poly, KnotTerm term, Arena *arena) {
    if (term.coefficient != 0)
        LIST_PUSH(arena, poly->terms, term);
}

// The coefficients of t^0 to t^degree of a power series.
typedef struct {
    Integer *of;
    Order degree;
} Dense;

static Dense dense_zero(Order degree, Arena *arena) {
    Integer *coefficients = ARENA_NEW(arena, Integer, (size_t)degree + 1);
    return (Dense){coefficients, coefficients ? degree : -1};
}

static void dense_multiply(Dense series, CyclicFactor factor, Arena *arena) {
    Integer *of = series.of;
    for (Order round = 0;
         round < llabs(factor.exponent) && budget_spend(arena->budget, 4 * (size_t)series.degree);
         round++)
        if (factor.exponent < 0)
            for (Order i = factor.degree; i <= series.degree; i++)
                of[i] = integer_add(of[i], of[i - factor.degree], arena);
        else
            for (Order i = series.degree; i >= factor.degree; i--)
                of[i] =
                    integer_add(of[i], integer_multiply(of[i - factor.degree], -1, arena), arena);
}

// A long chain of edges gives many factors, which cancel.
static Dense dense_product(CyclicFactors factors, Order degree, Arena *arena) {
    Dense product = dense_zero(degree, arena);
    if (product.of)
        product.of[0] = 1;
    Orders degrees = {0};
    for (size_t i = 0; i < factors.count; i++)
        LIST_PUSH(arena, degrees, factors.items[i].degree);
    orders_sort(&degrees, arena);
    for (size_t i = 0; i < degrees.count && budget_spend(arena->budget, factors.count); i++) {
        CyclicFactor merged = {degrees.items[i], 0};
        for (size_t j = 0; j < factors.count; j++)
            merged.exponent +=
                factors.items[j].degree == merged.degree ? factors.items[j].exponent : 0;
        dense_multiply(product, merged, arena);
    }
    return product;
}

static KnotPoly poly_of_dense(Dense series, const char *letters, Arena *arena) {
    KnotPoly poly = {.letters = letters};
    for (int32_t i = 0; i <= series.degree; i++)
        add_term(&poly, (KnotTerm){series.of[i], {i}}, arena);
    return poly;
}

KnotPoly cyclic_product(CyclicFactors factors, Order degree, const char *letters, Arena *arena) {
    return poly_of_dense(dense_product(factors, degree, arena), letters, arena);
}

KnotPoly knot_alexander(const PlaneCurve *curve, Arena *arena) {
    return cyclic_product(curve->alexander, curve->milnor, "t", arena);
}

// weights[m] is the coefficient of one power of a in (1 + a·L) ⋯ (1 + a·L^(m-1)). This gives those
// of the next power.
static Class *next_weights(const Class *weights, size_t count, Arena *arena) {
    Class *next = ARENA_RAW(arena, Class, count);
    for (size_t m = 0; next && m < count; m++)
        next[m] = m < 2
                      ? CLASS_ZERO
                      : class_add(next[m - 1], 1, class_shift(weights[m - 1], (Order)m - 1), arena);
    return next;
}

// Σ weights[m]·level[m]
static Class weighted_sum(Split level, const Class *weights, Arena *arena) {
    Class sum = CLASS_ZERO;
    for (size_t m = 1; m < level.count; m++)
        sum = class_add(sum, 1, class_multiply(level.parts[m], weights[m], arena), arena);
    return sum;
}

// Adds the terms with a^power. False if one is unknown.
static bool add_power_of_a(KnotPoly *poly, int32_t power, const Class *weights, const Split *splits,
                           Zeta zeta, Arena *arena) {
    Arena scratch = arena_make(arena->budget);
    Class *series = ARENA_NEW(&scratch, Class, zeta.degree + 1);
    for (size_t i = 0; series && i < zeta.count; i++)
        series[i] = weighted_sum(splits[i], weights, &scratch);
    if (series)
        zeta_clear_denominator(series, zeta, &scratch);
    bool known = series;
    for (size_t i = 0; known && i <= zeta.degree; i++) {
        known = series[i].known;
        for (size_t j = 0; j < series[i].length; j++) {
            int32_t dimension = (int32_t)(series[i].lowest + (Order)j);
            add_term(poly, (KnotTerm){series[i].coefficients[j], {power, (int32_t)i, dimension}},
                     arena);
        }
    }
    arena_clear(&scratch);
    return known;
}

KnotPoly knot_superpolynomial(Zeta zeta, Arena *arena) {
    const KnotPoly unknown = {.letters = "aTL"};
    Split *splits = ARENA_RAW(arena, Split, zeta.count);
    size_t count = 0;
    for (size_t i = 0; splits && i < zeta.count; i++) {
        splits[i] = tally_split(&zeta.levels[i], arena);
        if (!splits[i].known)
            return unknown;
        count = splits[i].count > count ? splits[i].count : count;
    }
    Class *weights = ARENA_RAW(arena, Class, count);
    for (size_t m = 0; weights && m < count; m++)
        weights[m] = class_of_affine_space(0);
    KnotPoly poly = unknown;
    for (size_t power = 0; splits && weights && power + 1 < count; power++) {
        if (!add_power_of_a(&poly, (int32_t)power, weights, splits, zeta, arena))
            return unknown;
        weights = next_weights(weights, count, arena);
    }
    return poly;
}

// The coefficient of z^2j in p[0] + Σ p[n]·(q^2n + q^-2n), for z = q - 1/q. In q^2n + q^-2n, a
// Chebyshev polynomial, it is C(n + j, 2j) + C(n + j - 1, 2j).
static Integer coefficient_in_z(Dense p, Order j, Arena *arena) {
    Arena scratch = arena_make(arena->budget);
    Integer sum = 0, binomial = 1;
    for (Order n = j; n <= p.degree && budget_spend(arena->budget, 8); n++) {
        Integer pair = integer_add(p.of[n], n < p.degree ? p.of[n + 1] : 0, &scratch);
        sum = integer_add(sum, integer_multiply(binomial, pair, &scratch), &scratch);
        binomial = integer_divide_exactly(integer_multiply(binomial, n + 1 + j, &scratch),
                                          n + 1 - j, &scratch);
    }
    sum = integer_copy(sum, arena);
    arena_clear(&scratch);
    return sum;
}

// ∇(z) = (-q)^-μ·Δ(q²). If μ is odd, z·∇ is the one that is symmetric in q and 1/q.
KnotPoly knot_conway(const PlaneCurve *curve, Arena *arena) {
    Order odd = curve->milnor % 2, half = (curve->milnor + odd) / 2;
    Dense alexander = dense_product(curve->alexander, 2 * half, arena);
    dense_multiply(alexander, (CyclicFactor){1, odd}, arena);
    KnotPoly poly = {.letters = "z"};
    for (Order j = odd; j <= half && budget_ok(arena->budget); j++)
        add_term(&poly,
                 (KnotTerm){coefficient_in_z((Dense){alexander.of + half, half}, j, arena),
                            {(int32_t)(2 * j - odd)}},
                 arena);
    return poly;
}

static void add_signed(Integer *sum, Integer coefficient, Order flips, Arena *arena) {
    *sum = integer_add(*sum, integer_multiply(coefficient, flips % 2 ? -1 : 1, arena), arena);
}

// v^μ·q^-2δ·P(-v², q², 1)/z^(r-1). By the functional equation that is symmetric in q and 1/q, so
// the powers from T^δ on tell all.
KnotPoly knot_homfly(KnotPoly superpolynomial, const PlaneCurve *curve, Arena *arena) {
    KnotPoly poly = {"vz", .has_offset = true,
                     .twice_offset = 2 * (1 - (int32_t)curve->branches.count)};
    const KnotTerm *terms = superpolynomial.terms.items;
    size_t count = superpolynomial.terms.count;
    for (size_t i = 0; i < count;) {
        int32_t power = terms[i].exponents[0];
        Dense upper = dense_zero(curve->delta, arena);
        if (!upper.of)
            break;
        for (; i < count && terms[i].exponents[0] == power; i++)
            if (terms[i].exponents[1] >= curve->delta)
                add_signed(&upper.of[terms[i].exponents[1] - curve->delta], terms[i].coefficient,
                           power, arena);
        for (int32_t j = 0; j <= curve->delta && budget_ok(arena->budget); j++)
            add_term(&poly,
                     (KnotTerm){coefficient_in_z(upper, j, arena),
                                {(int32_t)curve->milnor + 2 * power, 2 * j}},
                     arena);
    }
    return poly;
}

// HOMFLY at v = q² = t, which is t^(μ/2)·P(-t², t, 1)/(t - 1)^(r-1).
KnotPoly knot_jones(KnotPoly superpolynomial, const PlaneCurve *curve, Arena *arena) {
    const KnotTerm *terms = superpolynomial.terms.items;
    size_t count = superpolynomial.terms.count;
    Order others = (Order)curve->branches.count - 1;
    Dense sum = dense_zero(count ? 2 * (curve->delta + terms[count - 1].exponents[0]) : 0, arena);
    for (size_t i = 0; sum.of && i < count; i++)
        add_signed(&sum.of[2 * terms[i].exponents[0] + terms[i].exponents[1]], terms[i].coefficient,
                   terms[i].exponents[0] + others, arena);
    dense_multiply(sum, (CyclicFactor){1, -others}, arena);
    KnotPoly poly = poly_of_dense(sum, "t", arena);
    poly.has_offset = true;
    poly.twice_offset = (int32_t)curve->milnor;
    return poly;
}
