#include "compute/stratum/slice.h"

// Vectors that are independent modulo a prime are so over Q.
#define PRIME INT64_C(2147483647)

// How fast the changes of one weight, one for each variable of the ring, move a parameter.
typedef struct {
    Order weight;
    size_t pivot;
    int64_t speeds[MAX_VARIABLES];
} Motion;

typedef LIST(Motion) Motions;

// Whether x → x + t·x·j/γ is a change of coordinates that keeps the ring's equations.
static bool keeps_ring(const StandardMonomials *standard, Order x, Variable variable) {
    Packing packing = standard->packing;
    if (!monomial_divides(packing, variable.order, variable.position + x))
        return false;
    Order rise =
        monomial_degree(packing, variable.position) - monomial_degree(packing, variable.order);
    for (size_t i = 0; i < standard->leads.count; i++) {
        Order lead = standard->leads.items[i];
        if (monomial_divides(packing, x, lead) &&
            (monomial_degree(packing, lead) + rise > packing_max_degree(packing) ||
             monomial_is_standard(standard, lead + variable_weight(variable))))
            return false;
    }
    return true;
}

static Motion motion_of(const Semigroup *semigroup, Variable variable) {
    Motion motion = {.weight = variable_weight(variable)};
    int32_t exponents[MAX_VARIABLES] = {0};
    monomial_exponents(semigroup->monomials->packing, variable.order, exponents);
    for (size_t i = 0; i < semigroup->generators.count; i++)
        if (keeps_ring(semigroup->monomials, semigroup->generators.items[i], variable))
            motion.speeds[i] = exponents[i];
    return motion;
}

// Reduces it by the others of its weight. False if nothing is left.
static bool is_independent(Motion *motion, Motions others) {
    for (const Motion *other = others.items; others.count--; other++) {
        int64_t factor = other->weight == motion->weight ? motion->speeds[other->pivot] : 0;
        for (size_t i = 0; factor && i < MAX_VARIABLES; i++)
            motion->speeds[i] =
                (motion->speeds[i] * other->speeds[other->pivot] - factor * other->speeds[i]) %
                PRIME;
    }
    while (motion->pivot < MAX_VARIABLES && !motion->speeds[motion->pivot])
        motion->pivot++;
    return motion->pivot < MAX_VARIABLES;
}

Substitutions slice_substitutions(const Chart *chart, const Forest *forest, Arena *arena) {
    const Semigroup *semigroup = &chart->ring->semigroup;
    Substitutions zeros = {0};
    if (!semigroup->monomials || !chart_is_homogeneous(chart))
        return zeros;
    Motions motions = {0};
    size_t cost = 16 * semigroup->generators.count * (1 + semigroup->monomials->leads.count);
    for (size_t i = 0; i < forest->parameters.count && budget_spend(arena->budget, cost + i); i++) {
        Motion motion = motion_of(semigroup, chart->variables[forest->parameters.items[i]]);
        if (!is_independent(&motion, motions))
            continue;
        LIST_PUSH(arena, motions, motion);
        LIST_PUSH(arena, zeros, (Substitution){i, POLY_ZERO});
    }
    return zeros;
}
