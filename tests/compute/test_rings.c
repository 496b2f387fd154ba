// Semigroups, and the semigroup and basis of a parametrised curve.
#include "tests/compute/fixture.h"
#include "tests/compute/modular.h"
#include "tests/compute/random.h"
#include "tests/compute/text.h"

static const char *generators_of(const Ring *ring) {
    return orders_text(ring->semigroup.generators, test_arena);
}

static Status status_of(SeriesList coordinates) {
    Budget budget = {0};
    Arena arena = arena_make(&budget);
    Ring ring;
    ring_init(&ring, coordinates, RING_WITH_BASIS, &arena);
    arena_clear(&arena);
    return budget.status;
}

// Compares everything about Γ with the orders of an echelon basis of the ring.
static void check_against_linear_algebra(const Ring *ring) {
    const Semigroup *semigroup = &ring->semigroup;
    Order precision = semigroup->conductor + 2 * semigroup->multiplicity + 1, conductor = 0;
    Echelon echelon = echelon_of_ring(ring->coordinates, precision);
    Orders gaps = {0}, minimal = {0};
    for (Order order = 0; order < precision; order++) {
        assert_int_equal(semigroup_contains(semigroup, order), !!echelon.rows[order]);
        assert_int_equal(semigroup_count_below(semigroup, order), order - (Order)gaps.count);
        if (!echelon.rows[order]) {
            LIST_PUSH(test_arena, gaps, order);
            conductor = order + 1;
            continue;
        }
        Order part = 1;
        while (part < order && !(echelon.rows[part] && echelon.rows[order - part]))
            part++;
        if (part == order)
            LIST_PUSH(test_arena, minimal, order);
        Series tail = ring_tail(ring, order);
        for (size_t i = 0; i < tail.length; i++)
            assert_false(semigroup_contains(semigroup, tail.terms[i].order));
        int64_t *element = dense_series(tail, precision);
        element[order] = 1;
        assert_true(echelon_contains(echelon, element));
    }
    assert_int_equal(semigroup->conductor, conductor);
    assert_int_equal(semigroup->delta, gaps.count);
    assert_string_equal(orders_text(semigroup_gaps(semigroup, test_arena), test_arena),
                        orders_text(gaps, test_arena));
    assert_string_equal(generators_of(ring), orders_text(minimal, test_arena));
}

TEST(the_semigroup_and_basis_of_a_random_ring_are_those_of_linear_algebra) {
    for (int round = 0; round < rounds(500); round++) {
        const Ring *ring = random_ring(RANDOM_EITHER, 50, test_arena);
        note_case(ring, (Orders){0});
        check_against_linear_algebra(ring);
        Ring quick;
        assert_ok(ring_init(&quick, ring->coordinates, RING_SEMIGROUP_ONLY, test_arena));
        assert_string_equal(generators_of(&quick), generators_of(ring));
        if (ring->coordinates.count == 2)
            assert_true(semigroup_is_plane(&ring->semigroup) &&
                        semigroup_is_symmetric(&ring->semigroup));
        forget_everything();
    }
}

TEST(minimal_generators_can_be_found_alone) {
    for (int round = 0; round < rounds(300); round++) {
        Orders generators = random_generators(12, test_arena), minimal;
        assert_ok(semigroup_minimal_generators(&minimal, generators, test_arena));
        assert_string_equal(orders_text(minimal, test_arena),
                            generators_of(ring_of(monomial_curve(generators, test_arena))));
    }
}

TEST(large_semigroups_cost_no_more_than_their_multiplicity) {
    const Semigroup *pair = &ring_named("20000,20021")->semigroup;
    assert_int_equal(pair->conductor, INT64_C(19999) * 20020);
    assert_int_equal(pair->delta, INT64_C(19999) * 10010);
    const Semigroup *four = &ring_named("4,180738,234949,253363")->semigroup;
    assert_int_equal(four->conductor, 253360);
    assert_int_equal(four->delta, 180738 / 4 + 234949 / 4 + 253363 / 4);
    assert_true(test_arena->budget->steps < 200000);
}

TEST(plane_semigroups_are_told_from_other_symmetric_ones) {
    const char *plane[] = {"1", "2,3", "4,6,13", "6,9,19", "8,12,26,53"};
    const char *others[] = {"4,5,6", "4,6,11", "6,9,10", "8,12,26,51", "6,10,15"};
    for (size_t i = 0; i < COUNT_OF(plane); i++) {
        assert_true(semigroup_is_plane(&ring_named(plane[i])->semigroup));
        assert_false(semigroup_is_plane(&ring_named(others[i])->semigroup));
        assert_true(semigroup_is_symmetric(&ring_named(others[i])->semigroup));
    }
    assert_false(semigroup_is_symmetric(&ring_named("3,4,5")->semigroup));
}

static Status semigroup_status(Orders generators) {
    Budget budget = {0};
    Arena arena = arena_make(&budget);
    Semigroup semigroup;
    semigroup_init(&semigroup, generators, &arena);
    arena_clear(&arena);
    return budget.status;
}

TEST(impossible_and_oversized_rings_are_refused) {
    assert_int_equal(semigroup_status(ORDERS(4, 6)), STATUS_COMMON_FACTOR);
    assert_int_equal(semigroup_status(ORDERS(0)), STATUS_COMMON_FACTOR);
    assert_int_equal(semigroup_status(ORDERS(2, 1000000001)), STATUS_GENERATOR_TOO_LARGE);
    assert_int_equal(semigroup_status(ORDERS(1000001, 1000002)), STATUS_MULTIPLICITY_TOO_LARGE);
    assert_int_equal(status_of(curve_named("t^2,t^4+t^10003")), STATUS_CONDUCTOR_TOO_LARGE);
}

TEST(known_curves_have_their_semigroups) {
    assert_string_equal(generators_of(ring_named("t^4,t^6+t^7")), "4,6,13");
    assert_string_equal(generators_of(ring_named("t^4,t^6+t^7,t^13")), "4,6,13,15");
    assert_string_equal(generators_of(ring_named("t^8,t^12+t^14+t^15")), "8,12,26,53");
    assert_string_equal(generators_of(ring_named("t^2,t^3")), "2,3");
    assert_string_equal(generators_of(ring_named("t,t^2")), "1");
    assert_string_equal(generators_of(ring_named("t+t^2,0")), "1");
    assert_string_equal(generators_of(ring_named("t^2,t^2+t^1001")), "2,1001");
    assert_null(ring_named("t^2+t^3,t^3-t^4")->tails);
}

static Series composed(Series outer, Series inner) {
    SeriesSum sum = series_sum_make(SERIES_EXACT, test_arena->budget);
    Series power = inner;
    for (Order order = 1; outer.length && order <= series_degree(outer); order++) {
        series_sum_add(&sum, series_coefficient(outer, order), 0, power);
        power = series_multiply(power, inner, SERIES_EXACT, test_arena);
    }
    Series value = series_copy(sum.value, test_arena);
    series_sum_clear(&sum);
    return value;
}

static SeriesList reparametrised(SeriesList coordinates, const char *inner) {
    SeriesList changed = {0};
    for (size_t i = 0; i < coordinates.count; i++)
        LIST_PUSH(test_arena, changed, composed(coordinates.items[i], curve_named(inner).items[0]));
    return changed;
}

TEST(a_parametrisation_that_covers_its_branch_repeatedly_is_refused) {
    const char *names[] = {"t^2+t^3,t^4+2t^5+t^6", "t^2,t^4+t^6", "t^4,t^6", "t^2+t^3,0", "0t,0"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        assert_int_equal(status_of(curve_named(names[i])), STATUS_NOT_ONE_TO_ONE);
    const char *inner[] = {"t^2+t^3", "2t^2-1/3t^5", "t^3+t^4-t^5"};
    for (int round = 0; round < rounds(30); round++) {
        SeriesList curve = random_ring(RANDOM_EITHER, 5, test_arena)->coordinates;
        assert_int_equal(status_of(reparametrised(curve, inner[round % 3])), STATUS_NOT_ONE_TO_ONE);
    }
}

TEST(reparametrising_keeps_the_semigroup_and_the_class_of_each_stratum) {
    const char *with_empty_strata[] = {"t^4,t^6+t^7", "t^6+t^7,t^9,t^10", "t^6,t^9+t^11,t^10"};
    int empty = 0;
    for (int round = 0; round < rounds(100); round++) {
        const Ring *ring = round < 3 ? ring_named(with_empty_strata[round])
                                     : random_ring(RANDOM_EITHER, 11, test_arena);
        const Ring *changed = ring_of(reparametrised(ring->coordinates, "t+t^2"));
        assert_string_equal(generators_of(changed), generators_of(ring));
        Order conductor = ring->semigroup.conductor;
        OrderLists level = whole_level(ring, round < 3 ? conductor : random_between(1, conductor));
        for (size_t i = 0; i < level.count; i++) {
            note_case(ring, level.items[i]);
            Shape before = solved(ring, level.items[i])->shape;
            Shape after = solved(changed, level.items[i])->shape;
            assert_string_equal(class_text(after.class, test_arena),
                                class_text(before.class, test_arena));
            empty += after.kind == STRATUM_EMPTY;
        }
        forget_everything();
    }
    assert_true(empty > 2);
}

RUN_TESTS(CASE(the_semigroup_and_basis_of_a_random_ring_are_those_of_linear_algebra),
          CASE(minimal_generators_can_be_found_alone),
          CASE(large_semigroups_cost_no_more_than_their_multiplicity),
          CASE(plane_semigroups_are_told_from_other_symmetric_ones),
          CASE(impossible_and_oversized_rings_are_refused),
          CASE(known_curves_have_their_semigroups),
          CASE(a_parametrisation_that_covers_its_branch_repeatedly_is_refused),
          CASE(reparametrising_keeps_the_semigroup_and_the_class_of_each_stratum))
