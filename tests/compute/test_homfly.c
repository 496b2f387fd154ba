// HOMFLY polynomials from the ideals, against the Markov trace of the cable's braid.
#include "tests/compute/characteristics.h"
#include "tests/compute/fixture.h"
#include "tests/compute/hecke.h"
#include "tests/compute/random.h"

static KnotPoly homfly_of(SeriesList curve) {
    const Ring *ring = ring_of(curve);
    note_case(ring, (Orders){0});
    Order conductor = ring->semigroup.conductor;
    Tally *levels = ARENA_NEW(test_arena, Tally, (size_t)conductor + 1);
    assert_ok(tally_all_levels(levels, ring, 0, 1, true, test_arena));
    Zeta zeta = {levels, (size_t)conductor + 1, (size_t)conductor, 1};
    PlaneCurve type = plane_curve_of_branch(&ring->semigroup, test_arena);
    return knot_homfly(knot_superpolynomial(zeta, test_arena), &type, test_arena);
}

TEST(the_trace_knows_the_trefoil_and_the_figure_eight) {
    KnotTerm trefoil[] = {{2, {2, 0}}, {1, {2, 2}}, {-1, {4, 0}}};
    KnotTerm eight[] = {{1, {-2, 0}}, {-1, {0, 0}}, {-1, {0, 2}}, {1, {2, 0}}};
    KnotPoly first = {"vz", .terms = {.items = trefoil, .count = 3}};
    KnotPoly second = {"vz", .terms = {.items = eight, .count = 4}};
    assert_true(is_homfly_of(first, (Braid){2, ORDERS(1, 1, 1)}, test_arena));
    assert_true(is_homfly_of(first, (Braid){4, ORDERS(1, 2, 1, 2, -3)}, test_arena));
    assert_false(is_homfly_of(first, (Braid){2, ORDERS(-1, -1, -1)}, test_arena));
    assert_true(is_homfly_of(second, (Braid){3, ORDERS(1, -2, 1, -2)}, test_arena));
}

TEST(a_wrong_polynomial_fails) {
    KnotPoly homfly = homfly_of(curve_named("t^4,t^6+t^7"));
    Braid braid = cable_braid(ORDERS(4, 6, 7), test_arena);
    assert_true(is_homfly_of(homfly, braid, test_arena));
    assert_false(is_homfly_of(homfly_of(curve_named("3,10")), braid, test_arena));
    assert_false(is_homfly_of((KnotPoly){0}, braid, test_arena));
    for (size_t i = 0; i < homfly.terms.count; i++) {
        homfly.terms.items[i].coefficient++;
        assert_false(is_homfly_of(homfly, braid, test_arena));
        homfly.terms.items[i].coefficient--;
    }
}

TEST(every_small_characteristic_has_the_polynomial_of_its_braid) {
    OrderLists all = all_characteristics(21, test_arena);
    for (size_t i = 0; i < all.count; i++)
        assert_true(is_homfly_of(homfly_of(plain_branch(all.items[i], test_arena)),
                                 cable_braid(all.items[i], test_arena), test_arena));
    forget_everything();
}

// In these a complement can hold an Apéry element that is above every generator of its order set.
TEST(a_late_second_exponent_gives_the_polynomial_of_its_braid) {
    for (Order last = 29; last <= 47; last += 18)
        assert_true(is_homfly_of(homfly_of(plain_branch(ORDERS(6, 9, last), test_arena)),
                                 cable_braid(ORDERS(6, 9, last), test_arena), test_arena));
    forget_everything();
}

TEST(coefficients_and_further_terms_do_not_change_the_polynomial) {
    for (int round = 0; round < rounds(6); round++) {
        OrderLists all = all_characteristics(21, test_arena);
        Orders chosen;
        do
            chosen = all.items[random_between(0, (int64_t)all.count - 1)];
        while (chosen.count == 2);
        assert_true(is_homfly_of(homfly_of(random_branch(chosen, test_arena)),
                                 cable_braid(chosen, test_arena), test_arena));
        forget_everything();
    }
}

RUN_TESTS(CASE(the_trace_knows_the_trefoil_and_the_figure_eight), CASE(a_wrong_polynomial_fails),
          CASE(every_small_characteristic_has_the_polynomial_of_its_braid),
          CASE(a_late_second_exponent_gives_the_polynomial_of_its_braid),
          CASE(coefficients_and_further_terms_do_not_change_the_polynomial))
