// Classes through lowest shifts and duality, against each stratum solved directly.
#include "compute/ring/embedding.h"
#include "compute/stratum/generator_count.h"
#include "compute/stratum/lowest_shift.h"
#include "tests/compute/fixture.h"
#include "tests/compute/random.h"
#include "tests/compute/text.h"

static void assert_same_class(Class a, Class b) {
    assert_string_equal(class_text(a, test_arena), class_text(b, test_arena));
}

// Returns the class of the level, summed from the direct ones.
static Class check_level(const Ring *ring, Order codimension, int64_t *empty) {
    OrderLists level = whole_level(ring, codimension);
    Class sum = CLASS_ZERO;
    for (size_t i = 0; i < level.count; i++) {
        note_case(ring, level.items[i]);
        Shape direct = solved(ring, level.items[i])->shape, shifted, own;
        const OrderSet *order_set = order_set_of(ring, level.items[i]);
        assert_true(direct.class.known);
        assert_ok(stratum_shape(&shifted, ring, order_set, test_arena));
        assert_same_class(shifted.class, direct.class);
        assert_ok(stratum_own_shape(&own, ring, order_set, test_arena));
        assert_same_class(own.class, direct.class);
        assert_int_equal(own.kind, direct.kind);
        *empty += direct.kind == STRATUM_EMPTY;
        sum = class_add(sum, 1, direct.class, test_arena);
    }
    return sum;
}

static void check_ring(const Ring *ring) {
    Order conductor = ring->semigroup.conductor;
    Tally *levels = ARENA_NEW(test_arena, Tally, (size_t)conductor + 1);
    for (size_t part = 0; part < 3; part++)
        assert_ok(tally_all_levels(levels, ring, part, 3, false, test_arena));
    for (Order tau = 0; tau <= conductor + 2; tau++) {
        int64_t empty = 0;
        Class direct = check_level(ring, tau, &empty);
        Tally alone = tally_of(ring, tau);
        assert_same_class(tally_class(&alone), direct);
        assert_int_equal(alone.strata.empty, empty);
        assert_int_equal(alone.strata.affine + alone.strata.constrained + empty,
                         whole_level(ring, tau).count);
        if (tau <= conductor) {
            assert_same_class(tally_class(&levels[tau]), direct);
            assert_memory_equal(&levels[tau].strata, &alone.strata, sizeof alone.strata);
        }
    }
    forget_everything();
}

TEST(each_stratum_has_the_class_that_it_has_when_solved_directly) {
    const char *names[] = {"1",           "2,3",
                           "5,7",         "t^5,t^6+t^8",
                           "t^4,t^6+t^7", "t^4,t^10+t^11-1/2t^13",
                           "t^6,t^8+t^9", "4,6,13",
                           "6,9,10",      "t^6,t^9+t^11,t^10",
                           "5,6,7,8",     "8,10,12,13"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        check_ring(ring_named(names[i]));
}

TEST(so_it_has_in_random_symmetric_rings) {
    for (int round = 0; round < rounds(24); round++) {
        const Ring *ring;
        do
            ring = random_ring(round % 3 ? RANDOM_CURVE : RANDOM_MONOMIAL, 12, test_arena);
        while (!shapes_come_from_shifts(&ring->semigroup));
        check_ring(ring);
    }
}

TEST(so_it_has_in_a_ring_so_large_that_the_dual_goes_first) {
    const Ring *ring = ring_named("t^4,t^34+t^39");
    assert_true(ring->semigroup.delta > 50);
    int64_t empty = 0;
    Class direct = check_level(ring, 36, &empty);
    Tally tally = tally_of(ring, 36);
    assert_same_class(tally_class(&tally), direct);
    assert_true(empty > 0 && tally.strata.empty == empty);
}

// a + factor·b
static Split add_splits(Split a, int64_t factor, Split b) {
    size_t count = a.count > b.count ? a.count : b.count;
    Split sum = {a.known && b.known, ARENA_NEW(test_arena, Class, count), count};
    for (size_t m = 0; m < count; m++)
        sum.parts[m] = class_add(m < a.count ? a.parts[m] : CLASS_ZERO, factor,
                                 m < b.count ? b.parts[m] : CLASS_ZERO, test_arena);
    return sum;
}

static void assert_same_split(Split a, Split b) {
    Split difference = add_splits(a, -1, b);
    assert_true(difference.known);
    for (size_t m = 0; m < difference.count; m++)
        assert_same_class(difference.parts[m], CLASS_ZERO);
}

static Split direct_split(const Ring *ring, const OrderSet *order_set) {
    return split_by_matrix(ring, order_set, test_arena);
}

// Returns the split of the level, summed from each stratum's own.
static Split check_dual_pairs(const Ring *ring, Order codimension) {
    OrderLists level = whole_level(ring, codimension);
    Split sum = SPLIT_ZERO;
    for (size_t i = 0; i < level.count; i++) {
        note_case(ring, level.items[i]);
        const OrderSet *order_set = order_set_of(ring, level.items[i]);
        Split split = direct_split(ring, order_set);
        sum = add_splits(sum, 1, split);
        if (order_set->conductor > ring->semigroup.conductor)
            continue;
        OrderSet dual = lowest_shift_dual(order_set, test_arena);
        Order power = dual.codimension - codimension;
        Class own = solved(ring, level.items[i])->shape.class;
        assert_same_class(class_shift(own, power), solved(ring, dual.generators)->shape.class);
        if (ring_is_plane(ring, test_arena->budget))
            assert_same_split(split_shift(split, power), direct_split(ring, &dual));
    }
    return sum;
}

TEST(a_dual_pair_solved_once_adds_what_its_strata_add_one_by_one) {
    const char *names[] = {"t^4,t^6+t^7", "t^4,t^10+t^11", "t^6,t^8+t^9",
                           "4,6,13",      "6,9,10",        "5,6,7,8"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const Ring *ring = ring_named(names[i]);
        size_t count = (size_t)ring->semigroup.conductor + 1;
        enum {
            EVERY_OPTION = TALLY_SPLIT | TALLY_WITHOUT_KINDS
        };
        Tally *levels[EVERY_OPTION + 1];
        for (TallyOptions options = 0; options <= EVERY_OPTION; options++) {
            levels[options] = ARENA_NEW(test_arena, Tally, count);
            for (size_t part = 0; part <= options; part++)
                assert_ok(tally_all_levels(levels[options], ring, part, options + 1, options,
                                           test_arena));
        }
        for (size_t tau = 0; tau < count; tau++) {
            Split direct = check_dual_pairs(ring, (Order)tau);
            Class class = CLASS_ZERO;
            for (size_t m = 0; m < direct.count; m++)
                class = class_add(class, 1, direct.parts[m], test_arena);
            for (TallyOptions options = 0; options <= EVERY_OPTION; options++) {
                Tally alone = {0};
                assert_ok(
                    tally_level(&alone, ring, (LevelShare){(Order)tau, 0, 1, options}, test_arena));
                assert_same_class(tally_class(&alone), class);
                assert_same_class(tally_class(&levels[options][tau]), class);
                if (options & TALLY_SPLIT) {
                    assert_same_split(tally_split(&alone, test_arena), direct);
                    assert_same_split(tally_split(&levels[options][tau], test_arena), direct);
                }
            }
        }
        forget_everything();
    }
}

TEST(the_dual_is_the_reflection_of_what_is_missing) {
    const Ring *ring = ring_named("6,8,25");
    Order conductor = ring->semigroup.conductor;
    OrderLists level = whole_level(ring, conductor);
    for (size_t i = 0; i < level.count; i++) {
        OrderSet lowest = lowest_shift_of(order_set_of(ring, level.items[i]), test_arena);
        OrderSet dual = lowest_shift_dual(&lowest, test_arena);
        assert_true(lowest.conductor <= conductor);
        assert_int_equal(dual.codimension, lowest.generators.items[0] - lowest.codimension);
        for (Order n = -1; n <= conductor; n++)
            assert_true(order_set_contains(&dual, lowest.generators.items[0] + n) !=
                        order_set_contains(&lowest, conductor - 1 - n));
    }
}

RUN_TESTS(CASE(each_stratum_has_the_class_that_it_has_when_solved_directly),
          CASE(so_it_has_in_random_symmetric_rings),
          CASE(so_it_has_in_a_ring_so_large_that_the_dual_goes_first),
          CASE(a_dual_pair_solved_once_adds_what_its_strata_add_one_by_one),
          CASE(the_dual_is_the_reflection_of_what_is_missing))
