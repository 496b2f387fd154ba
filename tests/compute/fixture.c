#include "tests/compute/fixture.h"

#include "compute/singularity/singularity.h"
#include "tests/compute/random.h"
#include "tests/compute/text.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static Ledger ledger = {.limit = (size_t)4 << 30};
static Budget budget;
static Arena arena;
static Stratum stratum;
static PolySpace space;
static char last_case[1024];

Arena *const test_arena = &arena;

static long setting(const char *name) {
    const char *value = getenv(name); // NOLINT(concurrency-mt-unsafe): there is one thread
    return value ? strtol(value, NULL, 10) : 1;
}

int rounds(int usual) {
    return usual * (int)setting("PUNCTUAL_TEST_EFFORT");
}

int fixture_start(__attribute__((unused)) void **state) {
    atomic_store(&ledger.used, 0);
    budget = (Budget){.memory = &ledger};
    arena = arena_make(&budget);
    random_seed((uint64_t)setting("PUNCTUAL_TEST_SEED"));
    return 0;
}

void forget_everything(void) {
    stratum_clear(&stratum);
    poly_space_clear(&space);
    arena_clear(&arena);
    last_case[0] = '\0';
}

int fixture_finish(__attribute__((unused)) void **state) {
    if (last_case[0])
        print_error("The last case was %s\n", last_case);
    forget_everything();
    return !budget_ok(&budget) || atomic_load(&ledger.used) != 0;
}

void note_case(const Ring *ring, Orders order_set) {
    snprintf(last_case, sizeof last_case, "(%s), <%s>", curve_text(ring->coordinates, &arena),
             orders_text(order_set, &arena));
}

SeriesList curve_named(const char *name) {
    if (strchr(name, 't'))
        return curve_read(name, &arena);
    return monomial_curve(orders_read(name, &arena), &arena);
}

Ring *ring_of(SeriesList coordinates) {
    Ring *ring = ARENA_NEW(&arena, Ring, 1);
    assert_ok(ring_init(ring, coordinates, RING_WITH_BASIS, &arena));
    return ring;
}

Ring *singularity_of(size_t variables, PlainPolys equations, Order degree) {
    Ring *ring = ARENA_NEW(&arena, Ring, 1);
    assert_ok(singularity_ring(ring, variables, equations, degree, &arena));
    return ring;
}

Ring *ring_named(const char *name) {
    return ring_of(curve_named(name));
}

OrderSet *order_set_of(const Ring *ring, Orders generators) {
    OrderSet *set = ARENA_NEW(&arena, OrderSet, 1);
    Orders minimal = order_set_minimal_generators(&ring->semigroup, generators, &arena);
    assert_ok(order_set_init(set, &ring->semigroup, minimal, &arena));
    return set;
}

OrderLists whole_level(const Ring *ring, Order codimension) {
    Level level;
    OrderLists page;
    assert_ok(level_init(&level, &ring->semigroup, codimension, 0, &arena));
    assert_ok(level_list(&page, &level, &ring->semigroup, 0, SIZE_MAX, &arena));
    assert_int_equal(page.count, level.count);
    return page;
}

Tally tally_of(const Ring *ring, Order codimension) {
    Tally tally = {0};
    assert_ok(tally_level(&tally, ring, (LevelShare){codimension, 0, 1, false}, &arena));
    return tally;
}

Stratum *solved(const Ring *ring, Orders generators) {
    stratum_clear(&stratum);
    assert_ok(stratum_solve(&stratum, ring, order_set_of(ring, generators), &arena));
    return &stratum;
}

PolySpace *space_of(size_t variables, Order max_degree) {
    poly_space_clear(&space);
    Orders weights = {0};
    for (size_t i = 0; i < variables; i++)
        LIST_PUSH(&arena, weights, 1);
    assert_ok(poly_space_init(&space, weights, max_degree, &arena));
    return &space;
}
