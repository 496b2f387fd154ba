// Classes through lowest shifts and duality, against each stratum solved directly.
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
          CASE(the_dual_is_the_reflection_of_what_is_missing))
