// The Apéry set comes from the round-robin algorithm of Böcker and Lipták: adding a generator x
// splits the residues into cycles r, r + x, ..., and one lap from each cycle's minimum settles it.
#include "compute/semigroup/semigroup.h"

#include "compute/base/number.h"

#include <assert.h>

#define UNREACHED (INT64_MAX / 2)

static Status sort_and_check(Orders *sorted, Orders generators, Arena *arena) {
    *sorted = orders_copy(generators, arena);
    orders_sort(sorted, arena);
    if (!budget_ok(arena->budget))
        return arena->budget->status;
    if (sorted->count && sorted->items[0] == 0)
        *sorted = orders_of(sorted->items + 1, sorted->count - 1);
    if (sorted->count && sorted->items[sorted->count - 1] > SEMIGROUP_MAX_GENERATOR)
        return budget_fail(arena->budget, STATUS_GENERATOR_TOO_LARGE);
    if (!sorted->count || orders_gcd(*sorted) != 1)
        return budget_fail(arena->budget, STATUS_COMMON_FACTOR);
    if (sorted->items[0] > SEMIGROUP_MAX_MULTIPLICITY)
        return budget_fail(arena->budget, STATUS_MULTIPLICITY_TOO_LARGE);
    return STATUS_OK;
}

static void add_generator(Order *apery, uint32_t *last_step, Order multiplicity, Order generator,
                          uint32_t index) {
    Order step = generator % multiplicity, cycles = gcd_int64(step, multiplicity);
    for (Order cycle = 0; cycle < cycles; cycle++) {
        Order residue = cycle;
        for (Order other = cycle; other < multiplicity; other += cycles)
            if (apery[other] < apery[residue])
                residue = other;
        Order reached = apery[residue];
        if (reached == UNREACHED)
            continue;
        for (Order left = multiplicity / cycles - 1; left > 0; left--) {
            reached += generator;
            residue += step - (residue + step >= multiplicity ? multiplicity : 0);
            if (reached < apery[residue]) {
                apery[residue] = reached;
                last_step[residue] = index;
            }
            reached = apery[residue];
        }
    }
}

Status semigroup_init(Semigroup *semigroup, Orders generators, Arena *arena) {
    Orders sorted;
    if (sort_and_check(&sorted, generators, arena))
        return arena->budget->status;
    Order multiplicity = sorted.items[0];
    Order *apery = ARENA_RAW(arena, Order, (size_t)multiplicity);
    int32_t *rows = ARENA_RAW(arena, int32_t, (size_t)multiplicity);
    uint32_t *last_step = ARENA_NEW(arena, uint32_t, (size_t)multiplicity);
    if (!apery || !rows || !last_step)
        return arena->budget->status;
    for (Order residue = 0; residue < multiplicity; residue++)
        apery[residue] = residue ? UNREACHED : 0;

    uint32_t kept = 1;
    for (size_t i = 1; i < sorted.count; i++) {
        Order generator = sorted.items[i];
        if (apery[generator % multiplicity] <= generator)
            continue;
        if (!budget_spend(arena->budget, 2 * (size_t)multiplicity))
            return arena->budget->status;
        add_generator(apery, last_step, multiplicity, generator, kept);
        sorted.items[kept++] = generator;
    }

    *semigroup = (Semigroup){.generators = orders_of(sorted.items, kept),
                             .multiplicity = multiplicity,
                             .apery = apery,
                             .apery_row = rows,
                             .last_step = last_step};
    for (Order residue = 0; residue < multiplicity; residue++) {
        assert(apery[residue] % multiplicity == residue && apery[residue] != UNREACHED);
        rows[residue] = (int32_t)(apery[residue] / multiplicity);
        semigroup->delta += rows[residue];
        semigroup->conductor = max_int64(semigroup->conductor, apery[residue] - multiplicity + 1);
    }
    return STATUS_OK;
}

Status semigroup_of_monomials(Semigroup *semigroup, const StandardMonomials *monomials,
                              Arena *arena) {
    *semigroup = (Semigroup){.monomials = monomials};
    for (size_t i = 0; i < monomials->packing.variables; i++)
        LIST_PUSH(arena, semigroup->generators, monomial_variable(monomials->packing, i));
    return arena->budget->status;
}

Status semigroup_minimal_generators(Orders *minimal, Orders generators, Arena *arena) {
    if (sort_and_check(minimal, generators, arena))
        return arena->budget->status;
    Order least = minimal->items[0];
    if ((least > 1 && minimal->count == 2) || minimal->items[minimal->count - 1] < 2 * least)
        return STATUS_OK;
    Semigroup semigroup = {0};
    Status status = semigroup_init(&semigroup, *minimal, arena);
    *minimal = semigroup.generators;
    return status;
}

void semigroup_push_apery_children(Orders *list, const Semigroup *semigroup, Order element,
                                   Arena *arena) {
    assert(semigroup->apery[element % semigroup->multiplicity] == element);
    Order greatest = semigroup->conductor - 1 + semigroup->multiplicity; // of the Apéry set
    size_t i = 1;
    for (; i < semigroup->generators.count; i++) {
        Order child = element + semigroup->generators.items[i];
        if (child > greatest)
            break;
        Order residue = child % semigroup->multiplicity;
        if (semigroup->apery[residue] == child && semigroup->last_step[residue] == i)
            LIST_PUSH(arena, *list, child);
    }
    budget_spend(arena->budget, i);
}

Order semigroup_count_below(const Semigroup *semigroup, Order order) {
    Order count = 0, multiplicity = semigroup->multiplicity;
    for (Order residue = 0; residue < multiplicity; residue++)
        if (semigroup->apery[residue] < order)
            count += (order - 1 - semigroup->apery[residue]) / multiplicity + 1;
    return count;
}

Orders semigroup_gaps(const Semigroup *semigroup, Arena *arena) {
    Orders gaps = {0};
    for (Order order = 1; order < semigroup->conductor && budget_spend(arena->budget, 1); order++)
        if (!semigroup_contains(semigroup, order))
            LIST_PUSH(arena, gaps, order);
    return gaps;
}

// By Kunz's theorem, exactly when the ring is Gorenstein.
bool semigroup_is_symmetric(const Semigroup *semigroup) {
    return !semigroup->monomials && semigroup->conductor == 2 * semigroup->delta;
}

// Zariski's criterion: each generator lowers the running gcd, by a factor n, and n times that
// generator is below the next.
bool semigroup_is_plane(const Semigroup *semigroup) {
    if (semigroup->monomials)
        return false;
    Orders generators = semigroup->generators;
    Order gcd = generators.items[0];
    for (size_t i = 1; i < generators.count; i++) {
        Order lower = gcd_int64(gcd, generators.items[i]);
        if (lower == gcd)
            return false;
        if (i + 1 < generators.count &&
            gcd / lower * generators.items[i] >= generators.items[i + 1])
            return false;
        gcd = lower;
    }
    return true;
}
