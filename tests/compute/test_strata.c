// Particular strata: the empty ones, the constrained ones, and the very large or very sparse.
#include "tests/compute/fixture.h"
#include "tests/compute/text.h"

static const char *class_of(const char *ring, Orders generators, Order tau) {
    Stratum *stratum = solved(ring_named(ring), generators);
    assert_int_equal(stratum->chart.order_set->codimension, tau);
    return class_text(stratum->shape.class, test_arena);
}

static void assert_empty(const char *ring, Orders generators, Order tau) {
    assert_string_equal(class_of(ring, generators, tau), "0");
    Stratum *stratum = solved(ring_named(ring), generators);
    assert_int_equal(stratum->shape.kind, STRATUM_EMPTY);
    assert_int_equal(stratum->parameters.count + stratum->constraints.count, 0);
}

TEST(an_order_set_of_a_curve_may_have_no_ideal) {
    assert_empty("t^4,t^6+t^7", ORDERS(4, 6), 2);
    assert_string_equal(class_of("4,6,13", ORDERS(4, 6), 2), "L^2");
}

TEST(constraints_may_contradict_each_other_only_together) {
    assert_empty("t^6+t^7,t^9,t^10", ORDERS(12, 15), 10);
}

static void assert_constrained(const char *ring, Orders generators, const char *parameters,
                               const char *constraints) {
    Stratum *stratum = solved(ring_named(ring), generators);
    assert_int_equal(stratum->shape.kind, STRATUM_CONSTRAINED);
    assert_string_equal(parameters_text(stratum), parameters);
    assert_string_equal(polys_text(stratum_space(stratum), stratum->constraints), constraints);
}

TEST(a_stratum_may_not_be_reduced) {
    assert_constrained("6,9,10", ORDERS(6, 9), "a_6_10,a_6_20,a_9_10,a_9_20", "c^2");
    assert_string_equal(class_of("6,9,10", ORDERS(6, 9), 3), "L^3");
    assert_string_equal(class_of("6,9,10", ORDERS(29, 32, 36), 24), "L^11");
}

TEST(a_stratum_may_be_a_union_of_two_affine_spaces) {
    assert_string_equal(class_of("6,7,11", ORDERS(12, 13, 17, 21), 6), "2L^5-L^4");
    assert_string_equal(class_of("7,8,9", ORDERS(26, 27, 37), 21), "2L^12-L^11");
}

TEST(classes_are_over_the_algebraic_closure) {
    assert_constrained("t^6,t^9+t^11,t^10", ORDERS(6, 9), "a_6_10,a_6_20,a_9_10,a_9_20", "2-c^2");
    assert_string_equal(class_of("t^6,t^9+t^11,t^10", ORDERS(6, 9), 3), "2L^3");
}

TEST(three_strata_of_a_curve_with_two_puiseux_pairs_stay_constrained) {
    Ring *ring = ring_named("t^6,t^9+t^10");
    OrderLists level = whole_level(ring, 42);
    Orders dimensions = {0};
    for (size_t i = 0; i < level.count; i++) {
        Shape shape = solved(ring, level.items[i])->shape;
        if (shape.kind != STRATUM_CONSTRAINED)
            continue;
        assert_true(shape.class.length == 1 && shape.class.coefficients[0] == 1);
        LIST_PUSH(test_arena, dimensions, class_degree(shape.class));
    }
    assert_string_equal(orders_text(dimensions, test_arena), "14,14,16");
}

TEST(the_conditions_of_7_9_at_its_conductor_have_about_390_thousand_terms) {
    size_t terms = 0;
    Ring *ring = ring_named("7,9");
    OrderLists level = whole_level(ring, 48);
    for (size_t i = 0; i < level.count; i++) {
        Stratum *stratum = solved(ring, level.items[i]);
        for (size_t j = 0; j < stratum->chart.variable_count; j++)
            if (!stratum->is_parameter[j])
                terms += 1 + stratum_value(stratum, stratum->chart.variables[j]).length;
    }
    assert_in_range(terms, 385000, 395000);
}

TEST(a_small_codimension_is_cheap_in_a_ring_with_a_large_conductor) {
    Ring *four = ring_named("4,180738,234949,253363"), *pair = ring_named("5001,5002");
    int64_t start = test_arena->budget->steps;
    Orders generators = ORDERS(4, 180738, 234949);
    assert_string_equal(normal_forms_text(solved(four, generators), generators),
                        "t^4+at^253363,t^180738+bt^253363,t^234949+ct^253363");
    generators = ORDERS(5001, 15006);
    assert_string_equal(normal_forms_text(solved(pair, generators), generators),
                        "t^5001+at^5002+bt^10004,t^15006");
    assert_true(test_arena->budget->steps - start < 10000);
}

TEST(coefficients_of_a_curve_may_pass_64_bits) {
    assert_constrained("t^6,t^9+340282366920938463463374607431768211457/3t^11,t^10", ORDERS(6, 9),
                       "a_6_10,a_6_20,a_9_10,a_9_20",
                       "680564733841876926926749214863536422914-3c^2");
}

TEST(a_dimension_needs_no_polynomial_when_there_are_two_generators) {
    Ring *ring = ring_named("20,21");
    int64_t start = test_arena->budget->steps;
    Shape shape;
    assert_ok(stratum_shape(&shape, ring, order_set_of(ring, ORDERS(400)), test_arena));
    assert_string_equal(class_text(shape.class, test_arena), "L^190");
    assert_true(test_arena->budget->steps - start < 1000);
}

RUN_TESTS(CASE(an_order_set_of_a_curve_may_have_no_ideal),
          CASE(constraints_may_contradict_each_other_only_together),
          CASE(a_stratum_may_not_be_reduced), CASE(a_stratum_may_be_a_union_of_two_affine_spaces),
          CASE(classes_are_over_the_algebraic_closure),
          CASE(three_strata_of_a_curve_with_two_puiseux_pairs_stay_constrained),
          CASE(the_conditions_of_7_9_at_its_conductor_have_about_390_thousand_terms),
          CASE(a_small_codimension_is_cheap_in_a_ring_with_a_large_conductor),
          CASE(coefficients_of_a_curve_may_pass_64_bits),
          CASE(a_dimension_needs_no_polynomial_when_there_are_two_generators))
