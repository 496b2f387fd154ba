// From generators of an ideal to its stratum and its place there.
#include "tests/compute/fixture.h"
#include "tests/compute/modular.h"
#include "tests/compute/points.h"
#include "tests/compute/random.h"
#include "tests/compute/text.h"

static Ideal classified(const Ring *ring, SeriesList generators) {
    for (size_t i = 0; i < generators.count; i++)
        assert_int_equal(ring_offending_order(ring, generators.items[i], test_arena->budget), -1);
    Ideal ideal;
    assert_ok(ideal_classify(&ideal, ring, generators, test_arena));
    return ideal;
}

static const char *normal_forms_of(const Ideal *ideal) {
    SeriesList forms = {0};
    for (size_t i = 0; i < ideal->order_set.generators.count; i++)
        LIST_PUSH(test_arena, forms,
                  ideal_normal_form(ideal, ideal->order_set.generators.items[i], test_arena));
    return curve_text(forms, test_arena);
}

static void assert_ideal(const char *ring, const char *generators, Order tau, const char *forms,
                         size_t generator_count) {
    Ideal ideal = classified(ring_named(ring), curve_read(generators, test_arena));
    assert_int_equal(ideal.order_set.codimension, tau);
    assert_string_equal(normal_forms_of(&ideal), forms);
    assert_int_equal(ideal_minimal_generator_count(&ideal, test_arena->budget), generator_count);
}

TEST(known_ideals_get_their_normal_forms) {
    assert_ideal("3,4", "3t^6+6t^7-t^8,0", 6, "t^6+2t^7-1/3t^8", 1);
    assert_ideal("3,4", "t^6+2t^7+t^9", 6, "t^6+2t^7+4t^11", 1);
    assert_ideal("3,4", "t^3+t^4,t^3-t^4", 1, "t^3,t^4", 2);
    assert_ideal("1", "t^5+t^6", 5, "t^5", 1);
    assert_ideal("t^4,t^6+t^7", "t^4,t^6+t^7", 1, "t^4,t^6+t^7,t^13-1/2t^15", 2);
    assert_ideal("20000,20021", "t^20000,t^40042", 2, "t^20000,t^40042", 2);
    assert_ideal("2,3", "t^10000+t^10001", 10000, "t^10000+t^10001", 1);
}

TEST(a_unit_generates_level_0) {
    assert_ideal("3,4", "t^3,2+t^4", 0, "1", 1);
}

static Status refusal(const char *ring, const char *generators) {
    Budget budget = {0};
    Arena arena = arena_make(&budget);
    Ideal ideal;
    ideal_classify(&ideal, ring_named(ring), curve_read(generators, test_arena), &arena);
    arena_clear(&arena);
    return budget.status;
}

TEST(the_zero_ideal_and_too_deep_an_ideal_are_refused) {
    assert_int_equal(refusal("3,4", "0,0"), STATUS_ZERO_IDEAL);
    assert_int_equal(refusal("2,3", "t^10001"), STATUS_CODIMENSION_TOO_LARGE);
    assert_int_equal(refusal("3,4", "t^1000000000"), STATUS_CODIMENSION_TOO_LARGE);
}

static Order offending(const char *ring, const char *element) {
    return ring_offending_order(ring_named(ring), curve_read(element, test_arena).items[0],
                                test_arena->budget);
}

TEST(an_element_outside_the_ring_has_an_offending_order) {
    assert_int_equal(offending("3,4", "t^3+t^5"), 5);
    assert_int_equal(offending("t^4,t^6+t^7", "t^6"), 7);
    assert_int_equal(offending("t^4,t^6+t^7", "t^13"), 15);
    assert_int_equal(offending("t^4,t^6+t^7", "2t^13+t^14+t^99"), -1);
}

static Series random_member(const Ring *ring, Order highest) {
    Order order;
    do
        order = random_between(0, highest);
    while (!semigroup_contains(&ring->semigroup, order));
    return random_element(ring, order, test_arena);
}

// Multiplies one generator by a unit and adds a multiple of another, over and over.
static void mix(const Ring *ring, SeriesList *generators) {
    LIST_PUSH(test_arena, *generators, (Series){0});
    int64_t last = (int64_t)generators->count - 1;
    for (int64_t step = 0; step < 2 * last + 2; step++) {
        int64_t i = step % (last + 1), j = (i + random_between(1, last)) % (last + 1);
        SeriesSum sum = series_sum_make(SERIES_EXACT, test_arena->budget);
        series_sum_add_product(&sum, random_element(ring, 0, test_arena), generators->items[i]);
        series_sum_add_product(&sum, random_member(ring, 2 * ring->semigroup.multiplicity),
                               generators->items[j]);
        generators->items[i] = series_copy(sum.value, test_arena);
        series_sum_clear(&sum);
    }
}

TEST(a_point_mixed_by_units_and_row_operations_classifies_back_to_itself) {
    for (int round = 0; round < rounds(120); round++) {
        Stratum *stratum = random_stratum(round);
        const int64_t *point = find_point(stratum);
        if (!point)
            continue;
        const Chart *chart = &stratum->chart;
        SeriesList generators = normal_forms_at(stratum, chart->order_set->generators, point);
        const char *expected = curve_text(generators, test_arena);
        mix(chart->ring, &generators);
        Ideal ideal = classified(chart->ring, generators);
        assert_string_equal(normal_forms_of(&ideal), expected);
        for (size_t i = 0; i < chart->variable_count; i++) {
            Variable variable = chart->variables[i];
            Rational found = ideal_coordinate(&ideal, variable.order, variable.position);
            Rational value =
                value_at(stratum_space(stratum), stratum_value(stratum, variable), point);
            assert_true(integer_equal(found.numerator, value.numerator) &&
                        integer_equal(found.denominator, value.denominator));
        }
    }
    forget_everything();
}

static Ideal random_ideal(SeriesList *generators) {
    forget_everything();
    const Ring *ring = random_ring(RANDOM_EITHER, 14, test_arena);
    *generators = (SeriesList){0};
    Order order = random_between(1, ring->semigroup.conductor + 2);
    for (int64_t left = random_between(1, 4); left > 0; order += random_between(0, 3))
        if (semigroup_contains(&ring->semigroup, order)) {
            LIST_PUSH(test_arena, *generators, random_element(ring, order, test_arena));
            left--;
        }
    Ideal ideal = classified(ring, *generators);
    note_case(ring, ideal.order_set.generators);
    return ideal;
}

static int64_t coordinate_of(const Ideal *ideal, Variable variable) {
    return rational_modulo(ideal_coordinate(ideal, variable.order, variable.position), LARGE_PRIME);
}

TEST(the_coordinates_of_any_ideal_satisfy_the_conditions_of_its_stratum) {
    for (int round = 0; round < rounds(400); round++) {
        SeriesList generators;
        Ideal ideal = random_ideal(&generators);
        Stratum *stratum = solved(ideal.ring, ideal.order_set.generators);
        assert_int_not_equal(stratum->shape.kind, STRATUM_EMPTY);
        PolySpace *space = stratum_space(stratum);
        int64_t *point = ARENA_NEW(test_arena, int64_t, space->weights.count);
        for (size_t i = 0; i < space->weights.count; i++)
            point[i] = coordinate_of(&ideal, stratum_space_variable(stratum, i));
        for (size_t i = 0; i < stratum->constraints.count; i++)
            assert_int_equal(poly_modulo(space, stratum->constraints.items[i], point, LARGE_PRIME),
                             0);
        for (size_t i = 0; i < stratum->chart.variable_count; i++) {
            Variable variable = stratum->chart.variables[i];
            assert_int_equal(
                poly_modulo(space, stratum_value(stratum, variable), point, LARGE_PRIME),
                coordinate_of(&ideal, variable));
        }
    }
    forget_everything();
}

TEST(the_order_set_and_the_number_of_generators_are_those_of_linear_algebra) {
    for (int round = 0; round < rounds(400); round++) {
        SeriesList generators, products = {0};
        Ideal ideal = random_ideal(&generators);
        SeriesList coordinates = ideal.ring->coordinates;
        for (size_t i = 0; i < generators.count; i++)
            for (size_t j = 0; j < coordinates.count; j++)
                LIST_PUSH(test_arena, products,
                          series_multiply(generators.items[i], coordinates.items[j], SERIES_EXACT,
                                          test_arena));
        // mI holds every element from this order on.
        Order precision = ideal.order_set.generators.items[0] + ideal.ring->semigroup.conductor +
                          ideal.ring->semigroup.multiplicity;
        Echelon whole = echelon_of_ideal(generators, coordinates, precision);
        Echelon multiples = echelon_of_ideal(products, coordinates, precision);
        size_t count = 0;
        for (Order order = 0; order < precision; order++) {
            assert_int_equal(order_set_contains(&ideal.order_set, order), !!whole.rows[order]);
            count += whole.rows[order] && !multiples.rows[order];
        }
        assert_int_equal(ideal_minimal_generator_count(&ideal, test_arena->budget), count);
    }
    forget_everything();
}

RUN_TESTS(CASE(known_ideals_get_their_normal_forms), CASE(a_unit_generates_level_0),
          CASE(the_zero_ideal_and_too_deep_an_ideal_are_refused),
          CASE(an_element_outside_the_ring_has_an_offending_order),
          CASE(a_point_mixed_by_units_and_row_operations_classifies_back_to_itself),
          CASE(the_coordinates_of_any_ideal_satisfy_the_conditions_of_its_stratum),
          CASE(the_order_set_and_the_number_of_generators_are_those_of_linear_algebra))
