// Holds the zeta function of a branch of each Puiseux characteristic against the sum over Dyck
// paths, and prints the slowest. With --list it only prints each branch and that sum, as lines of
// JSON.
//
//     plane [--list] [most gaps [least gaps [n, to take every n-th]]]
#include "compute/hilbert/hilbert.h"
#include "tests/compute/characteristics.h"
#include "tests/compute/dyck.h"
#include "tests/compute/text.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum {
    SLOWEST_SHOWN = 8
};

typedef struct {
    const char *curve;
    Order delta;
    double seconds;
    bool unknown, differs;
} Outcome;

static bool has_coefficients(Class class, Orders coefficients) {
    bool same = class_degree(class) + 1 == (Order)coefficients.count;
    for (size_t power = 0; same && power < coefficients.count; power++)
        same = class_coefficient(class, (Order)power) == coefficients.items[power];
    return same;
}

static Outcome survey_branch(Orders characteristic, Arena *arena) {
    SeriesList curve = plain_branch(characteristic, arena);
    Outcome outcome = {.curve = curve_text(curve, arena)};
    Arena scratch = arena_make(arena->budget);
    Ring ring;
    Tally *levels = NULL;
    clock_t started = clock();
    if (!ring_init(&ring, curve, RING_WITH_BASIS, &scratch))
        levels = ARENA_NEW(&scratch, Tally, (size_t)ring.semigroup.conductor + 1);
    if (levels && !tally_all_levels(levels, &ring, 0, 1, false, &scratch)) {
        Tally tally = levels[ring.semigroup.conductor]; // it has a shift of every stratum
        outcome.seconds = (double)(clock() - started) / CLOCKS_PER_SEC;
        outcome.delta = ring.semigroup.delta;
        Class class = tally_class(&tally);
        Orders expected = dyck_class(characteristic, &scratch);
        outcome.unknown = !class.known;
        outcome.differs = class.known && !has_coefficients(class, expected);
        if (outcome.unknown)
            printf("unknown: (%s), in %" PRId64 " strata\n", outcome.curve, tally.strata.unknown);
        if (outcome.differs)
            printf("differs: (%s) has %s, and its paths give the coefficients %s\n", outcome.curve,
                   class_text(class, &scratch), orders_text(expected, &scratch));
    }
    arena_clear(&scratch);
    return outcome;
}

static int slower_first(const void *left, const void *right) {
    const Outcome *first = left, *second = right;
    return (first->seconds < second->seconds) - (first->seconds > second->seconds);
}

// Whether every class is known and right.
static bool survey(OrderLists all, Arena *arena) {
    Outcome *outcomes = ARENA_NEW(arena, Outcome, all.count);
    size_t unknown = 0, differing = 0;
    double seconds = 0;
    for (size_t i = 0; outcomes && i < all.count; i++) {
        outcomes[i] = survey_branch(all.items[i], arena);
        unknown += outcomes[i].unknown;
        differing += outcomes[i].differs;
        seconds += outcomes[i].seconds;
        fflush(stdout);
    }
    if (!outcomes || !budget_ok(arena->budget))
        return false;
    printf("%zu characteristics in %.1f s: %zu unknown, %zu differ from the sum over paths\n",
           all.count, seconds, unknown, differing);
    qsort(outcomes, all.count, sizeof *outcomes, slower_first);
    printf("\n| Slowest | δ | Processor time |\n|---|---:|---:|\n");
    for (size_t i = 0; i < all.count && i < SLOWEST_SHOWN; i++)
        printf("| (%s) | %" PRId64 " | %.2f s |\n", outcomes[i].curve, outcomes[i].delta,
               outcomes[i].seconds);
    return unknown + differing == 0;
}

static OrderLists chosen_characteristics(Order most_gaps, Order least_gaps, Order every,
                                         Arena *arena) {
    OrderLists all = all_characteristics(most_gaps, arena), chosen = {0};
    Order seen = 0;
    for (size_t i = 0; i < all.count; i++)
        if (characteristic_conductor(all.items[i]) >= 2 * least_gaps && seen++ % every == 0)
            LIST_PUSH(arena, chosen, all.items[i]);
    return chosen;
}

int main(int count, char **arguments) {
    bool only_list = count > 1 && strcmp(arguments[1], "--list") == 0;
    int given = count - 1 - only_list;
    char **numbers = arguments + 1 + only_list;
    Order most_gaps = given > 0 ? strtol(numbers[0], NULL, 10) : 45;
    Order least_gaps = given > 1 ? strtol(numbers[1], NULL, 10) : 1;
    Order every = given > 2 ? strtol(numbers[2], NULL, 10) : 1;
    if (given > 3 || least_gaps < 1 || most_gaps < least_gaps || most_gaps > 100 || every < 1) {
        fprintf(stderr, "usage: plane [--list] [most gaps, from 1 to 100 [least gaps [n, to take "
                        "every n-th]]]\n");
        return 2;
    }
    Budget budget = {0};
    Arena arena = arena_make(&budget);
    OrderLists all = chosen_characteristics(most_gaps, least_gaps, every, &arena);
    for (size_t i = 0; only_list && i < all.count; i++)
        printf("{\"characteristic\":[%s],\"class\":[%s]}\n", orders_text(all.items[i], &arena),
               orders_text(dyck_class(all.items[i], &arena), &arena));
    bool passed = only_list || survey(all, &arena);
    arena_clear(&arena);
    if (!budget_ok(&budget))
        fprintf(stderr, "plane: stopped with status %d\n", budget.status);
    return !passed || !budget_ok(&budget);
}
