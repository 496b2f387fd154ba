// How far the superpolynomial is known: splits every level of a branch of each Puiseux
// characteristic by number of generators, by ascending δ. It fails if a split is unknown, or if
// the HOMFLY polynomial is not that of the cable's braid.
//
//     knots [most gaps]
#include "compute/hilbert/hilbert.h"
#include "tests/compute/characteristics.h"
#include "tests/compute/hecke.h"
#include "tests/compute/text.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

typedef struct {
    size_t branches, unknown, wrong;
} Totals;

static bool are_equal(Class left, Class right, Arena *arena) {
    Class difference = class_add(left, -1, right, arena);
    return difference.known && difference.length == 0;
}

static bool sums_to(Split split, Class class, Arena *arena) {
    Class sum = CLASS_ZERO;
    for (size_t generators = 0; generators < split.count; generators++)
        sum = class_add(sum, 1, split.parts[generators], arena);
    return are_equal(sum, class, arena);
}

static bool agrees_with_braid(const Tally *levels, const Semigroup *semigroup,
                              Orders characteristic, Arena *arena) {
    Zeta zeta = {levels, (size_t)semigroup->conductor + 1, (size_t)semigroup->conductor, 1};
    PlaneCurve type = plane_curve_of_branch(semigroup, arena);
    KnotPoly homfly = knot_homfly(knot_superpolynomial(zeta, arena), &type, arena);
    return is_homfly_of(homfly, cable_braid(characteristic, arena), arena);
}

static void survey_branch(Totals *totals, const Ring *ring, Orders characteristic, Arena *arena) {
    Order conductor = ring->semigroup.conductor, unknown = 0, first_unknown = 0;
    Tally *levels = ARENA_NEW(arena, Tally, (size_t)conductor + 1);
    if (!levels || tally_all_levels(levels, ring, 0, 1, true, arena))
        return;
    const char *curve = curve_text(ring->coordinates, arena), *fault = NULL;
    for (Order tau = conductor; tau >= 0; tau--) {
        Split split = tally_split(&levels[tau], arena);
        Class class = tally_class(&levels[tau]);
        if (!split.known) {
            unknown++;
            first_unknown = tau;
        } else if (class.known && !sums_to(split, class, arena)) {
            fault = "the parts of a level do not sum to its class";
        }
    }
    if (!unknown && !agrees_with_braid(levels, &ring->semigroup, characteristic, arena))
        fault = "the HOMFLY polynomial is not that of the braid";
    if (unknown)
        printf("unknown: (%s), in %" PRId64 " levels from τ = %" PRId64 "\n", curve, unknown,
               first_unknown);
    if (fault)
        printf("wrong: (%s): %s\n", curve, fault);
    totals->branches++;
    totals->unknown += unknown > 0;
    totals->wrong += fault != NULL;
}

// Whether every split is known and right.
static bool survey(Order most_gaps, Arena *arena) {
    OrderLists all = all_characteristics(most_gaps, arena);
    Ring *rings = ARENA_NEW(arena, Ring, all.count);
    for (size_t i = 0; rings && i < all.count; i++)
        ring_init(&rings[i], plain_branch(all.items[i], arena), RING_WITH_BASIS, arena);
    Arena scratch = arena_make(arena->budget);
    Totals totals = {0};
    Order known_up_to = 0;
    for (Order delta = 1; rings && delta <= most_gaps && budget_ok(arena->budget); delta++) {
        for (size_t i = 0; i < all.count; i++)
            if (rings[i].semigroup.delta == delta) {
                survey_branch(&totals, &rings[i], all.items[i], &scratch);
                arena_reset(&scratch);
            }
        known_up_to += !totals.unknown;
        printf("δ ≤ %" PRId64 ": %zu characteristics in %.1f s, %zu unknown, %zu wrong\n", delta,
               totals.branches, (double)clock() / CLOCKS_PER_SEC, totals.unknown, totals.wrong);
        fflush(stdout);
    }
    arena_clear(&scratch);
    if (!budget_ok(arena->budget))
        return false;
    printf("Every superpolynomial is known up to δ = %" PRId64 ".\n", known_up_to);
    return !totals.wrong && !totals.unknown;
}

int main(int count, char **arguments) {
    Order most_gaps = count > 1 ? strtol(arguments[1], NULL, 10) : 45;
    if (count > 2 || most_gaps < 1 || most_gaps > 65) { // past that come 12 strands
        fprintf(stderr, "usage: knots [most gaps, from 1 to 65]\n");
        return 2;
    }
    Budget budget = {0};
    Arena arena = arena_make(&budget);
    bool passed = survey(most_gaps, &arena);
    arena_clear(&arena);
    if (!budget_ok(&budget))
        fprintf(stderr, "knots: stopped with status %d\n", budget.status);
    return !passed;
}
