#include "compute/knot/knot.h"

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

// (1 - t)·Σ t^γ
KnotPoly knot_alexander(const Semigroup *semigroup, Arena *arena) {
    KnotPoly poly = {.letters = "t"};
    for (int32_t i = 0; i <= semigroup->conductor && budget_spend(arena->budget, 4); i++) {
        Integer step = semigroup_contains(semigroup, i) - semigroup_contains(semigroup, i - 1);
        add_term(&poly, (KnotTerm){step, {i}}, arena);
    }
    return poly;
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

static Class part_of(Split split, size_t generators) {
    return generators < split.count ? split.parts[generators] : CLASS_ZERO;
}

// Σ weights[m]·(level[m] - previous[m])
static Class weighted_step(Split level, Split previous, const Class *weights, Arena *arena) {
    Class sum = CLASS_ZERO;
    for (size_t m = 1; m < level.count || m < previous.count; m++) {
        Class step = class_add(part_of(level, m), -1, part_of(previous, m), arena);
        sum = class_add(sum, 1, class_multiply(step, weights[m], arena), arena);
    }
    return sum;
}

// Adds the terms with a^power. False if one is unknown.
static bool add_power_of_a(KnotPoly *poly, int32_t power, const Class *weights, const Split *splits,
                           Order conductor, Arena *arena) {
    Arena scratch = arena_make(arena->budget);
    bool known = true;
    for (int32_t i = 0; known && i <= conductor && budget_ok(arena->budget); i++) {
        arena_reset(&scratch);
        Class class = weighted_step(splits[i], i ? splits[i - 1] : (Split){0}, weights, &scratch);
        known = class.known;
        for (size_t j = 0; j < class.length; j++) {
            int32_t dimension = (int32_t)(class.lowest + (Order)j);
            add_term(poly, (KnotTerm){class.coefficients[j], {power, i, dimension}}, arena);
        }
    }
    arena_clear(&scratch);
    return known;
}

KnotPoly knot_superpolynomial(const Tally *levels, Order conductor, Arena *arena) {
    const KnotPoly unknown = {.letters = "aTL"};
    Split *splits = ARENA_RAW(arena, Split, (size_t)conductor + 1);
    size_t count = 0;
    for (Order i = 0; splits && i <= conductor; i++) {
        splits[i] = tally_split(&levels[i], arena);
        if (!splits[i].known)
            return unknown;
        count = splits[i].count > count ? splits[i].count : count;
    }
    Class *weights = ARENA_RAW(arena, Class, count);
    for (size_t m = 0; weights && m < count; m++)
        weights[m] = class_of_affine_space(0);
    KnotPoly poly = unknown;
    for (size_t power = 0; splits && weights && power + 1 < count; power++) {
        if (!add_power_of_a(&poly, (int32_t)power, weights, splits, conductor, arena))
            return unknown;
        weights = next_weights(weights, count, arena);
    }
    return poly;
}

// The coefficient of z^2j in p[0] + Σ p[n]·(q^2n + q^-2n), for z = q - 1/q and n ≤ δ; p[δ + 1] is
// 0. In q^2n + q^-2n, a Chebyshev polynomial, it is C(n + j, 2j) + C(n + j - 1, 2j).
static Integer coefficient_in_z(const int64_t *p, Order delta, Order j, Arena *arena) {
    Integer sum = 0, binomial = 1;
    for (Order n = j; n <= delta && budget_spend(arena->budget, 8); n++) {
        sum = integer_add(sum, integer_multiply(binomial, p[n] + p[n + 1], arena), arena);
        binomial =
            integer_divide_exactly(integer_multiply(binomial, n + 1 + j, arena), n + 1 - j, arena);
    }
    return sum;
}

// (v/q)^c times the superpolynomial at a = -v², T = q², L = 1. By the functional equation that is
// symmetric in q and 1/q, so the powers from T^δ on tell all.
KnotPoly knot_homfly(KnotPoly superpolynomial, Order conductor, Arena *arena) {
    KnotPoly poly = {.letters = "vz"};
    const KnotTerm *terms = superpolynomial.terms.items;
    size_t count = superpolynomial.terms.count;
    Order delta = conductor / 2;
    Arena scratch = arena_make(arena->budget);
    for (size_t i = 0; i < count;) {
        int32_t power = terms[i].exponents[0];
        int64_t *upper = ARENA_NEW(arena, int64_t, (size_t)delta + 2);
        if (!upper)
            break;
        for (; i < count && terms[i].exponents[0] == power; i++)
            if (terms[i].exponents[1] >= delta)
                upper[terms[i].exponents[1] - delta] += (power % 2 ? -1 : 1) * terms[i].coefficient;
        for (int32_t j = 0; j <= delta && budget_ok(arena->budget); j++) {
            arena_reset(&scratch);
            Integer coefficient = integer_copy(coefficient_in_z(upper, delta, j, &scratch), arena);
            add_term(&poly, (KnotTerm){coefficient, {(int32_t)conductor + 2 * power, 2 * j}},
                     arena);
        }
    }
    arena_clear(&scratch);
    return poly;
}
