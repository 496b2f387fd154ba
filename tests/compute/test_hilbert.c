// Classes of whole levels, and the zeta function.
#include "compute/hilbert/zeta.h"
#include "tests/compute/fixture.h"
#include "tests/compute/random.h"
#include "tests/compute/text.h"

static const char *betti_at_conductor(const char *name) {
    Ring *ring = ring_named(name);
    Tally tally = tally_of(ring, ring->semigroup.conductor);
    assert_int_equal(tally.strata.constrained, 0);
    return orders_text(orders_of(tally.coefficients.items, tally.coefficients.count), test_arena);
}

TEST(consecutive_generators_give_the_rows_of_oeis_a129176) {
    assert_string_equal(betti_at_conductor("3,4"), "1,1,2,1");
    assert_string_equal(betti_at_conductor("4,5"), "1,1,2,3,3,3,1");
    assert_string_equal(betti_at_conductor("5,6"), "1,1,2,3,5,5,7,7,6,4,1");
}

TEST(two_generators_give_a_rational_catalan_number_from_the_conductor_on) {
    for (Order p = 2; p <= 9; p++)
        for (Order q = p + 1; q <= 13; q++) {
            if (gcd_int64(p, q) != 1)
                continue;
            int64_t binomial = 1;
            for (Order i = 1; i <= p; i++)
                binomial = binomial * (q + i) / i;
            Ring *ring = ring_of(monomial_curve(ORDERS(p, q), test_arena));
            Tally tally = tally_of(ring, ring->semigroup.conductor + q % 3);
            assert_int_equal(class_euler_characteristic(tally_class(&tally)), binomial / (p + q));
            assert_int_equal(class_degree(tally_class(&tally)), ring->semigroup.delta);
        }
}

static size_t numerator_of(const Ring *ring, Class **numerator) {
    size_t count = (size_t)ring->semigroup.conductor + 1;
    Tally *levels = ARENA_NEW(test_arena, Tally, count);
    for (size_t tau = 0; tau < count; tau++)
        levels[tau] = tally_of(ring, (Order)tau);
    return zeta_numerator(numerator, (Zeta){levels, count, count - 1, 1}, test_arena);
}

TEST(the_cusp_and_the_smooth_branch_have_their_zeta_functions) {
    Class *numerator;
    assert_int_equal(numerator_of(ring_named("2,3"), &numerator), 3);
    const char *expected[] = {"1", "0", "L"};
    for (size_t i = 0; i < COUNT_OF(expected); i++)
        assert_string_equal(class_text(numerator[i], test_arena), expected[i]);
    assert_int_equal(numerator_of(ring_named("1"), &numerator), 1);
    assert_string_equal(class_text(numerator[0], test_arena), "1");
}

// P(T) = (L·T²)^δ·P(1/(L·T)). False if a level is unknown.
static bool check_functional_equation(const Ring *ring) {
    note_case(ring, (Orders){0});
    Class *numerator;
    Order delta = ring->semigroup.delta;
    size_t length = numerator_of(ring, &numerator);
    for (Order i = 0; i <= delta && length; i++) {
        assert_int_equal(length, 2 * delta + 1);
        assert_string_equal(class_text(numerator[2 * delta - i], test_arena),
                            class_text(class_shift(numerator[i], delta - i), test_arena));
    }
    forget_everything();
    return length > 0;
}

TEST(the_functional_equation_holds_on_plane_curves_and_on_rings_with_constraints) {
    const char *names[] = {
        "t^4,t^6+t^7", "t^4,t^10+t^11-1/2t^13", "t^6,t^8+t^9", "t^6,t^9+t^10",
        "6,9,10",      "t^6,t^9+t^11,t^10",     "8,9,12",      "t^6,t^9+t^13,t^10",
        "8,9,10"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        assert_true(check_functional_equation(ring_named(names[i])));
}

TEST(the_functional_equation_holds_on_random_symmetric_rings) {
    int known = 0;
    for (int round = 0; round < rounds(60); round++) {
        const Ring *ring;
        do
            ring = random_ring(round % 2 ? RANDOM_CURVE : RANDOM_MONOMIAL, 14, test_arena);
        while (!semigroup_is_symmetric(&ring->semigroup) || ring->semigroup.generators.count < 3);
        known += check_functional_equation(ring);
    }
    assert_true(known >= rounds(57));
}

TEST(levels_past_the_conductor_have_the_same_class) {
    for (int round = 0; round < rounds(100); round++) {
        const Ring *ring = random_ring(RANDOM_EITHER, 11, test_arena);
        note_case(ring, (Orders){0});
        Tally first = tally_of(ring, ring->semigroup.conductor);
        Tally later = tally_of(ring, ring->semigroup.conductor + random_between(1, 500));
        assert_string_equal(class_text(tally_class(&later), test_arena),
                            class_text(tally_class(&first), test_arena));
        forget_everything();
    }
}

TEST(the_shares_of_a_level_add_up_to_it) {
    Ring *ring = ring_named("t^6+t^7,t^9,t^10");
    Tally whole = tally_of(ring, 10), sum = {0};
    for (size_t part = 0; part < 3; part++) {
        Tally share = {0};
        assert_ok(tally_level(&share, ring, (LevelShare){10, part, 3, false}, test_arena));
        tally_merge(&sum, &share, test_arena);
    }
    assert_true(sum.strata.affine == whole.strata.affine &&
                sum.strata.constrained == whole.strata.constrained &&
                sum.strata.empty == whole.strata.empty);
    assert_string_equal(class_text(tally_class(&sum), test_arena),
                        class_text(tally_class(&whole), test_arena));
}

TEST(one_unknown_stratum_makes_the_sums_unknown) {
    Ring *ring = ring_named("2,3");
    Tally levels[] = {tally_of(ring, 0), tally_of(ring, 1), tally_of(ring, 2)};
    tally_merge(&levels[1], &(Tally){.strata = {.constrained = 1, .unknown = 1}}, test_arena);
    assert_false(tally_class(&levels[1]).known);
    Class *numerator;
    assert_int_equal(zeta_numerator(&numerator, (Zeta){levels, 3, 2, 1}, test_arena), 0);
}

RUN_TESTS(CASE(consecutive_generators_give_the_rows_of_oeis_a129176),
          CASE(two_generators_give_a_rational_catalan_number_from_the_conductor_on),
          CASE(the_cusp_and_the_smooth_branch_have_their_zeta_functions),
          CASE(the_functional_equation_holds_on_plane_curves_and_on_rings_with_constraints),
          CASE(the_functional_equation_holds_on_random_symmetric_rings),
          CASE(levels_past_the_conductor_have_the_same_class),
          CASE(the_shares_of_a_level_add_up_to_it),
          CASE(one_unknown_stratum_makes_the_sums_unknown))
