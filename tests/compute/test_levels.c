// Levels and order sets, against the paper's level-by-level algorithm on explicit sets.
#include "compute/semigroup/level_count.h"
#include "compute/semigroup/level_cursor.h"
#include "tests/compute/fixture.h"
#include "tests/compute/random.h"
#include "tests/compute/text.h"

#include <string.h>

enum {
    MOST_ORDER_SETS = 120
};

// in[n] says whether n is in the set, for n below `bound`; all the others are.
typedef struct {
    const Semigroup *semigroup;
    Order bound;
    bool *in;
} Explicit;

typedef LIST(Explicit) Explicits;

static Explicit explicit_semigroup(const Semigroup *semigroup, Order deepest) {
    Order bound = semigroup->conductor + (deepest + 2) * semigroup->multiplicity;
    Explicit set = {semigroup, bound, ARENA_NEW(test_arena, bool, (size_t)bound)};
    for (Order order = 0; order < bound; order++)
        set.in[order] = semigroup_contains(semigroup, order);
    return set;
}

static Orders explicit_generators(Explicit set) {
    Orders generators = {0}, steps = set.semigroup->generators;
    for (Order order = 0; order < set.bound; order++) {
        bool minimal = set.in[order];
        for (size_t i = 0; i < steps.count && steps.items[i] <= order; i++)
            minimal &= !set.in[order - steps.items[i]];
        if (minimal)
            LIST_PUSH(test_arena, generators, order);
    }
    return generators;
}

static bool same_orders(Orders a, Orders b) {
    return a.count == b.count && (!a.count || !memcmp(a.items, b.items, a.count * sizeof(Order)));
}

static void assert_same_lists(OrderLists found, OrderLists expected) {
    assert_int_equal(found.count, expected.count);
    for (size_t i = 0; i < found.count && i < expected.count; i++)
        assert_true(same_orders(found.items[i], expected.items[i]));
}

static void check_order_set(const OrderSet *set, Explicit explicit, Order tau) {
    Orders complement = {0}, basis = {0}, members = {0};
    for (Order order = 0; order < explicit.bound; order++) {
        if (explicit.in[order])
            LIST_PUSH(test_arena, members, order);
        if (orders_find(set->generators, order) != NOT_FOUND)
            assert_true(same_orders(order_set_members_below(set, order + 1, EVERY_ROW, test_arena),
                                    members));
        assert_int_equal(order_set_contains(set, order), explicit.in[order]);
        if (!explicit.in[order] && semigroup_contains(set->semigroup, order))
            LIST_PUSH(test_arena, complement, order);
        if (explicit.in[order] &&
            (order < set->conductor || orders_find(set->generators, order) != NOT_FOUND))
            LIST_PUSH(test_arena, basis, order);
    }
    assert_int_equal(set->codimension, tau);
    assert_int_equal(set->conductor, complement.count ? complement.items[tau - 1] + 1 : 0);
    assert_true(same_orders(order_set_complement_above(set, -1, test_arena), complement));
    assert_true(same_orders(order_set_full_basis(set, test_arena), basis));
}

// Removes each minimal generator of each set, and keeps what is new. Checks the links on the way.
static Explicits next_level(const Ring *ring, Explicits level) {
    Explicits next = {0};
    LIST(OrderLists) parents = {0};
    for (size_t i = 0; i < level.count; i++) {
        Orders generators = explicit_generators(level.items[i]);
        OrderLists children = {0};
        for (size_t j = 0; j < generators.count; j++) {
            Explicit child = level.items[i];
            child.in = arena_copy(test_arena, child.in, (size_t)child.bound, sizeof(bool));
            child.in[generators.items[j]] = false;
            LIST_PUSH(test_arena, children, explicit_generators(child));
            size_t k = 0;
            while (k < next.count && memcmp(next.items[k].in, child.in, (size_t)child.bound) != 0)
                k++;
            if (k == next.count) {
                LIST_PUSH(test_arena, next, child);
                LIST_PUSH(test_arena, parents, (OrderLists){0});
            }
            LIST_PUSH(test_arena, parents.items[k], generators);
        }
        assert_same_lists(order_set_children(order_set_of(ring, generators), test_arena), children);
    }
    for (size_t k = 0; k < next.count; k++) {
        OrderSet *set = order_set_of(ring, explicit_generators(next.items[k]));
        assert_same_lists(order_set_parents(set, test_arena), parents.items[k]);
    }
    return next;
}

static void check_levels(const Ring *ring, Order deepest) {
    note_case(ring, (Orders){0});
    Explicits level = {0};
    LIST_PUSH(test_arena, level, explicit_semigroup(&ring->semigroup, deepest + 1));
    for (Order tau = 0; tau <= deepest && level.count <= MOST_ORDER_SETS; tau++) {
        OrderLists expected = {0};
        for (size_t i = 0; i < level.count; i++) {
            LIST_PUSH(test_arena, expected, explicit_generators(level.items[i]));
            check_order_set(order_set_of(ring, expected.items[i]), level.items[i], tau);
        }
        assert_same_lists(whole_level(ring, tau), expected);
        level = next_level(ring, level);
    }
    forget_everything();
}

TEST(levels_parents_and_children_are_those_of_the_papers_algorithm) {
    check_levels(ring_named("1"), 5);
    for (int round = 0; round < rounds(150); round++) {
        Orders generators = random_generators(round % 4 ? 7 : 30, test_arena);
        check_levels(ring_of(monomial_curve(generators, test_arena)), 20);
    }
}

TEST(any_page_is_a_slice_of_the_level) {
    const char *names[] = {"7,9", "8,9,12", "9,10,11,12,13"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        Ring *ring = ring_named(names[i]);
        Level level;
        assert_ok(level_init(&level, &ring->semigroup, 30, 0, test_arena));
        OrderLists whole = whole_level(ring, 30), page;
        assert_true(whole.count > 128);
        for (size_t offset = 0; offset <= whole.count; offset++) {
            assert_ok(level_list(&page, &level, &ring->semigroup, offset, 5, test_arena));
            size_t length = whole.count - offset < 5 ? whole.count - offset : 5;
            assert_same_lists(page, (OrderLists){whole.items + offset, length, length});
        }
    }
}

// Returns the level's size, 0 if that is unknown, or the status negated.
static int64_t count_within(const char *name, Order tau, int64_t steps) {
    Budget budget = {.step_limit = steps};
    Arena arena = arena_make(&budget);
    Level level;
    level_init(&level, &ring_named(name)->semigroup, tau, 0, &arena);
    arena_clear(&arena);
    return budget_ok(&budget) ? level.count : -(int64_t)budget.status;
}

TEST(the_cost_of_a_level_follows_its_size) {
    assert_int_equal(count_within("5001,5002", 6, 10000), 11);
    assert_int_equal(count_within("5,7", 10000, 10000), 66);
    assert_int_equal(count_within("4,180738,234949,253363", 3, 10000), 7);
    assert_int_equal(count_within("10,11", 90, 0), 16796);
}

TEST(a_level_too_large_to_list_opens_in_few_steps) {
    assert_int_equal(count_within("20,21", 380, 100000), 6564120420); // C(41, 20)/41
    assert_int_equal(count_within("31,32", 930, 100000), 0);          // C(63, 31)/63 > 2^53
    assert_int_equal(count_within("30,31", 870, 100000), 3814986502092304);
    assert_int_equal(count_within("5001,5002", 200, 1000000), 3972999029388); // partitions of 200
    assert_int_equal(count_within("5001,5002", 10000, 0), 0);
    assert_int_equal(count_within("20,21,22", 200, 20000000), 0);
    assert_int_equal(count_within("30,31,32", 400, 100000), 0);
    assert_int_equal(count_within("2,3", 10001, 0), -(int64_t)STATUS_CODIMENSION_TOO_LARGE);
}

static int64_t count_by_walking(const Semigroup *semigroup, Order tau) {
    LevelCursor cursor;
    assert_ok(level_cursor_init(&cursor, semigroup, tau, test_arena));
    int64_t count = 0;
    while (level_cursor_next(&cursor))
        count++;
    return count;
}

TEST(counts_are_those_of_a_walk_and_bounds_are_below_them) {
    for (int round = 0; round < rounds(300); round++) {
        Orders generators = random_generators(round % 3 ? 9 : 40, test_arena);
        const Ring *ring = ring_of(monomial_curve(generators, test_arena));
        const Semigroup *semigroup = &ring->semigroup;
        note_case(ring, (Orders){0});
        Order first = random_between(0, 6), last = first - 1, deepest = random_between(first, 40);
        int64_t walked = 0;
        while (last < deepest && walked < 10000)
            walked += count_by_walking(semigroup, ++last);
        Budget *budget = test_arena->budget;
        LevelCount count =
            level_count(semigroup, first, last, (CountingEffort){INT64_MAX, 0}, budget);
        assert_true(count.exact);
        assert_int_equal(count.least, walked);
        count = level_count(semigroup, first, last,
                            (CountingEffort){random_between(1, walked), 5000}, budget);
        assert_in_range(count.least, count.exact ? walked : 0, walked);
        forget_everything();
    }
}

TEST(redundant_generators_of_an_order_set_are_dropped) {
    OrderSet *set = order_set_of(ring_named("3,4"), ORDERS(11, 9, 6, 6, 15));
    assert_string_equal(orders_text(set->generators, test_arena), "6,11");
}

RUN_TESTS(CASE(levels_parents_and_children_are_those_of_the_papers_algorithm),
          CASE(any_page_is_a_slice_of_the_level), CASE(the_cost_of_a_level_follows_its_size),
          CASE(a_level_too_large_to_list_opens_in_few_steps),
          CASE(counts_are_those_of_a_walk_and_bounds_are_below_them),
          CASE(redundant_generators_of_an_order_set_are_dropped))
