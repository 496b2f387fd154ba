#include "compute/family/family.h"

#include "compute/base/number.h"

#include <assert.h>

enum {
    MOST_NUMBERS = MOST_SEMIGROUP_DELTA + 1 // a characteristic has far fewer
};

// A generator is at most 2δ + 1, so one word holds all that matters of a semigroup.
static_assert(2 * MOST_SEMIGROUP_DELTA + 1 < 64, "a semigroup must fit in a word");

typedef struct {
    const FamilyWalk *walk;
    Order numbers[MOST_NUMBERS];
} Search;

static void report(Search *search, size_t count, bool symmetric) {
    search->walk->visit(search->walk->context, orders_of(search->numbers, count), symmetric);
}

// NOLINTBEGIN(misc-no-recursion): once for each number
// 2δ is the sum of (e_{i-1} - e_i)(β_i - 1), where e_i is the gcd up to β_i (Milnor). The terms
// from β_i on give at least (e_{i-1} - 1)(β_i - 1).
static void extend_characteristic(Search *search, size_t count, Order gcd, Order twice_left) {
    if (gcd == 1 && twice_left == 0)
        report(search, count, true);
    for (Order exponent = search->numbers[count - 1] + 1;
         gcd > 1 && (gcd - 1) * (exponent - 1) <= twice_left &&
         budget_spend(search->walk->budget, 4);
         exponent++) {
        Order lower = gcd_int64(exponent % gcd, gcd);
        search->numbers[count] = exponent;
        if (lower < gcd)
            extend_characteristic(search, count + 1, lower,
                                  twice_left - (gcd - lower) * (exponent - 1));
    }
}

static uint64_t with_generator(uint64_t elements, int generator) {
    for (int multiple = generator; multiple < 64; multiple *= 2)
        elements |= elements << multiple;
    return elements;
}

// The generators so far span the elements. `open` has the other numbers above the last one, and
// each becomes either a generator or one of the gaps that are left. No choice is in vain: while
// enough numbers are open, the lowest may be the gaps and all later ones elements.
static void extend_generators(Search *search, size_t count, uint64_t elements, uint64_t open,
                              int gaps_left, int last_gap) {
    budget_spend(search->walk->budget, 4);
    for (; open && gaps_left && budget_ok(search->walk->budget); open &= open - 1, gaps_left--) {
        int number = __builtin_ctzll(open);
        uint64_t more = with_generator(elements, number);
        uint64_t possible_gaps = open & ~more & (((uint64_t)1 << 2 * search->walk->delta) - 1);
        search->numbers[count] = number;
        if (__builtin_popcountll(possible_gaps) >= gaps_left)
            extend_generators(search, count + 1, more, open & ~more, gaps_left, last_gap);
        last_gap = number;
    }
    if (gaps_left)
        return;
    for (; open; open &= ~elements) {
        search->numbers[count] = __builtin_ctzll(open);
        elements = with_generator(elements, (int)search->numbers[count++]);
    }
    report(search, count, last_gap == 2 * search->walk->delta - 1);
}
// NOLINTEND(misc-no-recursion)

// In both families the multiplicity is at most δ + 1, since the numbers below it are gaps.
static Order last_multiplicity(const FamilyWalk *walk) {
    return min_int64(walk->most_multiplicity, walk->delta + 1);
}

void walk_branches(const FamilyWalk *walk) {
    assert(walk->delta <= MOST_BRANCH_DELTA);
    for (Order m = max_int64(walk->least_multiplicity, 1); m <= last_multiplicity(walk); m++)
        extend_characteristic(&(Search){walk, {m}}, 1, m, 2 * walk->delta);
}

void walk_semigroups(const FamilyWalk *walk) {
    assert(walk->delta <= MOST_SEMIGROUP_DELTA);
    uint64_t window = ((uint64_t)4 << 2 * walk->delta) - 1;
    for (int m = (int)max_int64(walk->least_multiplicity, 1); m <= last_multiplicity(walk); m++) {
        uint64_t elements = with_generator(1, m);
        extend_generators(&(Search){walk, {m}}, 1, elements, window >> m << m & ~elements,
                          (int)walk->delta - (m - 1), m > 1 ? m - 1 : -1);
    }
}
