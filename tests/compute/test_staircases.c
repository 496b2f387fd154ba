// Staircases as order sets, against levels built from the one below and the classical counts.
#include "compute/semigroup/level_count.h"
#include "compute/semigroup/level_cursor.h"
#include "tests/compute/fixture.h"
#include "tests/compute/random.h"

#include <stdlib.h>
#include <string.h>

// "xxy" is x²y. The letters are xyzwabcd.
static Orders monomials_named(Packing packing, const char *names) {
    static const char letters[] = "xyzwabcd";
    Orders monomials = {0};
    for (Order monomial = 0; *names; names++) {
        if (*names == ',')
            continue;
        monomial += monomial_variable(packing, (size_t)(strchr(letters, *names) - letters));
        if (names[1] == ',' || !names[1]) {
            LIST_PUSH(test_arena, monomials, monomial);
            monomial = 0;
        }
    }
    orders_sort(&monomials, test_arena);
    return monomials;
}

static Semigroup *ring_with(Packing packing, Orders leads, Order degree) {
    StandardMonomials *standard = ARENA_NEW(test_arena, StandardMonomials, 1);
    Semigroup *semigroup = ARENA_NEW(test_arena, Semigroup, 1);
    *standard = (StandardMonomials){packing, leads, degree};
    assert_ok(semigroup_of_monomials(semigroup, standard, test_arena));
    return semigroup;
}

static Semigroup *quotient(size_t variables, const char *leads) {
    Packing packing = packing_for(variables);
    return ring_with(packing, monomials_named(packing, leads), packing_max_degree(packing));
}

static Semigroup *box(Order width, Order height) {
    Packing packing = packing_for(2);
    Orders leads = orders_copy(
        ORDERS(width * monomial_variable(packing, 0), height * monomial_variable(packing, 1)),
        test_arena);
    orders_sort(&leads, test_arena);
    return ring_with(packing, leads, packing_max_degree(packing));
}

static Semigroup *random_quotient(void) {
    size_t variables = (size_t)(random_between(0, 9) ? random_between(1, 4) : random_between(5, 8));
    const Semigroup *smooth = quotient(variables, "");
    Orders leads = {0};
    for (int64_t count = random_between(0, 3 * (int64_t)variables); count > 0; count--) {
        Order lead = 0;
        for (int64_t degree = random_between(random_between(0, 9) ? 2 : 1, 4); degree > 0; degree--)
            lead += smooth->generators.items[random_between(0, (int64_t)variables - 1)];
        LIST_PUSH(test_arena, leads, lead);
    }
    return ring_with(smooth->monomials->packing,
                     order_set_minimal_generators(smooth, leads, test_arena),
                     smooth->monomials->degree);
}

static int compare(const void *left, const void *right) {
    const Orders *a = left, *b = right;
    for (size_t i = 0; i < a->count && i < b->count; i++)
        if (a->items[i] != b->items[i])
            return a->items[i] < b->items[i] ? -1 : 1;
    return (a->count > b->count) - (a->count < b->count);
}

static void assert_same(Orders a, Orders b) {
    assert_int_equal(compare(&a, &b), 0);
}

// 1 and the multiples of the staircase by a variable, outside it.
static Orders outside(const Semigroup *ring, Orders staircase) {
    Orders found = {0};
    if (!staircase.count)
        LIST_PUSH(test_arena, found, 0);
    for (size_t i = 0; i < staircase.count; i++)
        for (size_t j = 0; j < ring->generators.count; j++)
            if (orders_find(staircase, staircase.items[i] + ring->generators.items[j]) == NOT_FOUND)
                LIST_PUSH(test_arena, found, staircase.items[i] + ring->generators.items[j]);
    orders_sort(&found, test_arena);
    return found;
}

static Orders generators_of(const Semigroup *ring, Orders staircase, bool standard_only) {
    Orders all = outside(ring, staircase), least = {0};
    for (size_t i = 0; i < all.count; i++) {
        bool kept = !standard_only || semigroup_contains(ring, all.items[i]);
        for (size_t j = 0; kept && j < i; j++)
            kept = !monomial_divides(ring->monomials->packing, all.items[j], all.items[i]);
        if (kept)
            LIST_PUSH(test_arena, least, all.items[i]);
    }
    return least;
}

static Orders with(Orders staircase, Order monomial) {
    Orders larger = orders_copy(staircase, test_arena);
    LIST_PUSH(test_arena, larger, monomial);
    orders_sort(&larger, test_arena);
    return larger;
}

static OrderLists level_above(const Semigroup *ring, OrderLists level) {
    OrderLists all = {0}, distinct = {0};
    for (size_t i = 0; i < level.count; i++) {
        Orders generators = generators_of(ring, level.items[i], true);
        for (size_t j = 0; j < generators.count; j++)
            LIST_PUSH(test_arena, all, with(level.items[i], generators.items[j]));
    }
    if (all.count)
        qsort(all.items, all.count, sizeof *all.items, compare);
    for (size_t i = 0; i < all.count; i++)
        if (!i || compare(&all.items[i - 1], &all.items[i]))
            LIST_PUSH(test_arena, distinct, all.items[i]);
    return distinct;
}

static void check_order_set(const Semigroup *ring, Orders generators, Orders staircase,
                            OrderLists below) {
    OrderSet set;
    assert_same(generators, generators_of(ring, staircase, true));
    assert_ok(order_set_init(&set, ring, generators, test_arena));
    assert_same(order_set_complement_above(&set, -1, test_arena), staircase);
    assert_same(set.corners, generators_of(ring, staircase, false));
    assert_int_equal(set.codimension, staircase.count);
    assert_int_equal(set.conductor, staircase.count ? staircase.items[staircase.count - 1] + 1 : 0);
    for (size_t i = 0; i < staircase.count; i++) {
        assert_false(order_set_contains(&set, staircase.items[i]));
        assert_int_equal(order_set_complement_above(&set, staircase.items[i], test_arena).count,
                         staircase.count - 1 - i);
    }
    Orders border = outside(ring, staircase), basis = orders_copy(generators, test_arena);
    for (size_t i = 0; i < border.count; i++) {
        assert_true(order_set_contains(&set, border.items[i]));
        if (border.items[i] < set.conductor)
            basis = with(basis, border.items[i]);
    }
    assert_same(order_set_full_basis(&set, test_arena), basis);
    assert_same(order_set_members(&set, EVERY_ROW, test_arena),
                orders_of(border.items, orders_below(border, set.conductor)));

    OrderLists children = order_set_children(&set, test_arena);
    assert_int_equal(children.count, generators.count);
    for (size_t i = 0; i < children.count; i++)
        assert_same(children.items[i],
                    generators_of(ring, with(staircase, generators.items[i]), true));
    OrderLists parents = order_set_parents(&set, test_arena);
    size_t found = 0;
    for (size_t i = 0; i < below.count; i++) {
        bool inside = true;
        for (size_t j = 0; inside && j < below.items[i].count; j++)
            inside = orders_find(staircase, below.items[i].items[j]) != NOT_FOUND;
        if (!inside)
            continue;
        assert_true(found < parents.count);
        assert_same(parents.items[found++], generators_of(ring, below.items[i], true));
    }
    assert_int_equal(found, parents.count);
}

static void check_parts(const Semigroup *ring, Order tau, OrderLists whole) {
    size_t parts = (size_t)random_between(2, 5);
    int *seen = ARENA_NEW(test_arena, int, whole.count);
    for (size_t part = 0; part < parts; part++) {
        LevelCursor cursor;
        assert_ok(level_cursor_init(&cursor, ring, tau, test_arena));
        for (size_t i = 0; level_cursor_next_in_part(&cursor, part, parts); seen[i++]++) {
            while (i < whole.count && compare(&whole.items[i], &cursor.generators))
                i++;
            assert_true(i < whole.count);
        }
    }
    for (size_t i = 0; i < whole.count; i++)
        assert_int_equal(seen[i], 1);
}

static void check_levels(const Semigroup *ring, Order deepest) {
    OrderLists below = {0}, expected = {0}, whole, page;
    LIST_PUSH(test_arena, expected, (Orders){0});
    for (Order tau = 0; tau <= deepest && expected.count <= 200; tau++) {
        Level level;
        assert_ok(level_init(&level, ring, tau, 0, test_arena));
        assert_int_equal(level.count, expected.count);
        assert_ok(level_list(&whole, &level, ring, 0, SIZE_MAX, test_arena));
        assert_int_equal(whole.count, expected.count);
        for (size_t i = 0; i < whole.count; i++) {
            check_order_set(ring, whole.items[i], expected.items[i], below);
            assert_ok(level_list(&page, &level, ring, i, 1, test_arena));
            assert_same(page.items[0], whole.items[i]);
            LevelCursor cursor;
            assert_ok(level_cursor_init(&cursor, ring, tau, test_arena));
            level_cursor_seek(&cursor, whole.items[i]);
            assert_int_equal(level_cursor_next(&cursor), i + 1 < whole.count);
            assert_same(cursor.generators, whole.items[i + (i + 1 < whole.count)]);
        }
        check_parts(ring, tau, whole);
        below = expected;
        expected = level_above(ring, below);
    }
    forget_everything();
}

TEST(a_level_is_what_the_level_below_leads_to) {
    check_levels(quotient(1, ""), 5);
    check_levels(quotient(2, ""), 20);
    check_levels(quotient(2, "xy"), 12);
    check_levels(quotient(2, "xxy"), 16);
    check_levels(quotient(2, "x,y"), 3);
    check_levels(box(4, 5), 22);
    check_levels(quotient(3, "xx,yy,zzz"), 14);
    check_levels(quotient(3, "xy,xz,yz"), 12);
    check_levels(quotient(8, ""), 4);
    for (int round = rounds(25); round > 0; round--)
        check_levels(random_quotient(), 14);
}

static int64_t counted(const Semigroup *ring, Order first, Order last) {
    LevelCount count =
        level_count(ring, first, last, (CountingEffort){INT64_MAX, 0}, test_arena->budget);
    assert_true(count.exact);
    return count.least;
}

static int64_t walked(const Semigroup *ring, Order tau) {
    LevelCursor cursor;
    int64_t count = 0;
    assert_ok(level_cursor_init(&cursor, ring, tau, test_arena));
    while (level_cursor_next(&cursor))
        count++;
    assert_ok(test_arena->budget->status);
    return count;
}

// MacMahon: Π 1/(1 - T^k)^k.
static int64_t plane_partitions(Order size) {
    int64_t series[64] = {1};
    for (Order k = 1; k <= size; k++)
        for (Order repeat = 0; repeat < k; repeat++)
            for (Order n = k; n <= size; n++)
                series[n] += series[n - k];
    return series[size];
}

TEST(smooth_space_has_the_classical_counts) {
    assert_int_equal(walked(quotient(2, ""), 40), 37338);
    assert_int_equal(counted(quotient(2, ""), 100, 100), 190569292);
    assert_int_equal(counted(quotient(2, ""), 200, 200), 3972999029388);
    assert_int_equal(counted(quotient(3, "z"), 60, 60), 966467);
    assert_int_equal(walked(quotient(3, ""), 15), plane_partitions(15));
    assert_int_equal(counted(quotient(3, ""), 24, 24), plane_partitions(24));
    const int64_t solid[] = {1, 1, 4, 10, 26, 59, 140, 307, 684, 1464, 3122};
    for (Order tau = 0; tau < (Order)COUNT_OF(solid); tau++)
        assert_int_equal(counted(quotient(4, ""), tau, tau), solid[tau]);
}

TEST(counts_are_those_of_a_walk_and_bounds_are_below_them) {
    const char *curves[] = {"y,z", "xy,z", "xx,xyy,z", "xy,xz,yz", "xx,xy,yz,xzz", "xx,yy"};
    const char *hooks[] = {"x", "xx", "xy", "xxy", "xyyyy", "xxxyy", "yyyyyyy"};
    for (size_t round = 0; round < (size_t)rounds(60); round++) {
        size_t hook = round - COUNT_OF(curves);
        const Semigroup *ring = round < COUNT_OF(curves) ? quotient(3, curves[round])
                                : hook < COUNT_OF(hooks) ? quotient(2, hooks[hook])
                                                         : random_quotient();
        int64_t total = 0, size = 0;
        Order tau = 0;
        for (; tau <= 36 && size < 1000; tau++) {
            size = walked(ring, tau);
            total += size;
            assert_int_equal(counted(ring, tau, tau), size);
        }
        assert_int_equal(counted(ring, 0, tau - 1), total);
        LevelCount count =
            level_count(ring, tau - 1, tau - 1, (CountingEffort){random_between(1, size + 1), 2000},
                        test_arena->budget);
        assert_in_range(count.least, count.exact ? size : 0, size);
        forget_everything();
    }
}

// Ellingsrud and Strømme: a partition of τ with k parts is a cell of dimension τ - k.
TEST(the_cells_of_the_plane_have_the_known_dimensions) {
    enum {
        TAU = 18
    };
    int64_t by_parts[TAU + 1][TAU + 1] = {{1}};
    const Semigroup *plane = quotient(2, "");
    for (Order tau = 1; tau <= TAU; tau++) {
        int64_t cells[TAU + 1] = {0};
        LevelCursor cursor;
        assert_ok(level_cursor_init(&cursor, plane, tau, test_arena));
        for (OrderSet set; level_cursor_next(&cursor);) {
            assert_ok(order_set_init(&set, plane, cursor.generators, test_arena));
            assert_in_range(order_set_cell_dimension(&set), 0, tau - 1);
            cells[order_set_cell_dimension(&set)]++;
        }
        for (Order k = 1; k <= tau; k++) {
            by_parts[tau][k] = by_parts[tau - 1][k - 1] + by_parts[tau - k][k];
            assert_int_equal(cells[tau - k], by_parts[tau][k]);
        }
    }
}

static Level opened_within(const Semigroup *ring, Order tau, int64_t steps) {
    Budget budget = {.step_limit = steps};
    Arena arena = arena_make(&budget);
    Level level;
    OrderLists page;
    level_init(&level, ring, tau, 0, &arena);
    level_list(&page, &level, ring, 0, 20, &arena);
    arena_clear(&arena);
    assert_ok(budget.status);
    assert_int_equal(page.count, level.listed < 20 ? level.listed : 20);
    return level;
}

TEST(wide_thin_and_nearly_full_levels_open_in_few_steps) {
    assert_int_equal(opened_within(quotient(3, ""), 100, 100000).listed, LEVEL_MAX_ORDER_SETS);
    assert_int_equal(opened_within(quotient(8, ""), 10000, 10000000).count, 0);
    assert_int_equal(opened_within(quotient(2, ""), 1000, 1000000).count, 0);
    assert_int_equal(opened_within(quotient(2, "xy"), 10000, 20000000).count, 10000);
    assert_int_equal(opened_within(quotient(2, "xx"), 10000, 20000000).count, 5001);
    assert_int_equal(opened_within(quotient(3, "xy,xz,yz"), 10000, 20000000).listed,
                     LEVEL_MAX_ORDER_SETS);
    assert_int_equal(opened_within(quotient(3, "xy,xz,yz"), 2000, 20000000).count, 2001 * 2000 / 2);
    // What is left of the box is a partition too.
    assert_int_equal(opened_within(box(100, 100), 9990, 3000000).count, 42);
    assert_int_equal(opened_within(box(100, 100), 10000, 1000000).count, 1);
    assert_int_equal(opened_within(box(99, 100), 10000, 1000000).listed, 0);
}

static Status status_of(const Semigroup *ring, Orders generators) {
    Budget budget = {.step_limit = 1000000};
    Arena arena = arena_make(&budget);
    OrderSet set;
    Status status = order_set_init(&set, ring, generators, &arena);
    arena_clear(&arena);
    return status;
}

TEST(an_order_set_out_of_reach_is_refused_with_the_cause) {
    const Semigroup *plane = quotient(2, "");
    Packing packing = plane->monomials->packing;
    Order x = plane->generators.items[0], y = plane->generators.items[1];
    assert_int_equal(status_of(plane, (Orders){0}), STATUS_INFINITE_CODIMENSION);
    assert_int_equal(status_of(quotient(2, "xy"), ORDERS(2 * x)), STATUS_INFINITE_CODIMENSION);
    assert_ok(status_of(quotient(2, "yy"), ORDERS(2 * x)));
    assert_ok(status_of(plane, ORDERS(100 * x, 100 * y)));
    assert_int_equal(status_of(plane, ORDERS(x, 10001 * y)), STATUS_CODIMENSION_TOO_LARGE);
    assert_int_equal(status_of(plane, ORDERS(30000 * x, 30000 * y)), STATUS_CODIMENSION_TOO_LARGE);

    const Semigroup *to_degree_3 = ring_with(packing, (Orders){0}, 3);
    assert_ok(status_of(to_degree_3, ORDERS(x, 3 * y)));
    assert_int_equal(status_of(to_degree_3, ORDERS(x, 4 * y)), STATUS_DEGREE_TOO_LARGE);
    assert_int_equal(status_of(to_degree_3, ORDERS(x)), STATUS_DEGREE_TOO_LARGE);

    OrderSet set;
    assert_ok(order_set_init(&set, plane, ORDERS(x, y), test_arena));
    assert_false(order_set_contains(&set, 3 * y - x));
    assert_false(semigroup_is_symmetric(plane) || semigroup_is_plane(plane));
}

RUN_TESTS(CASE(a_level_is_what_the_level_below_leads_to),
          CASE(smooth_space_has_the_classical_counts),
          CASE(counts_are_those_of_a_walk_and_bounds_are_below_them),
          CASE(the_cells_of_the_plane_have_the_known_dimensions),
          CASE(wide_thin_and_nearly_full_levels_open_in_few_steps),
          CASE(an_order_set_out_of_reach_is_refused_with_the_cause))
