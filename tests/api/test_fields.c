// `fields` on the routes that are not pages, and the Betti numbers that lowest shifts give.
#include "tests/api/client.h"

#define E6 "/semigroups/3,4"

TEST(fields_select_keys_in_their_usual_order) {
    assert_string_equal(body_of(get(E6 "/classify?ideal=x^2,y&fields=minimal_generator_count,tau")),
                        "{\"tau\":2,\"minimal_generator_count\":2}\n");
    assert_string_equal(body_of(get(E6 "/hilbert?tau=6&fields=betti")), "{\"betti\":[1,1,2,1]}\n");
    assert_string_equal(keys_of(json_of(get(E6 "/zeta?fields=numerator,ring"))), "ring, numerator");
    assert_string_equal(keys_of(at(json_of(get(E6 "/zeta?fields=levels")), "levels.0")),
                        "tau, class, euler_characteristic, dimension, betti, strata");
    assert_problem(get_request(E6 "/zeta?fields=betti"), 400, "bad_parameter", "numerator");
}

static Status status_within(const char *target, int64_t steps) {
    Budget budget = {.step_limit = steps};
    answer_release(exchange(get_request(target), &budget, NULL).answer);
    return budget.status;
}

TEST(what_is_left_out_is_not_computed) {
    enum {
        STEPS = 10000000
    };
    assert_int_equal(status_within("/semigroups/333,555,757/classify?ideal=x", STEPS),
                     STATUS_OUT_OF_TIME);
    assert_int_equal(status_within("/semigroups/333,555,757/classify?ideal=x&fields=tau", STEPS),
                     STATUS_OK);
    assert_int_equal(status_within("/semigroups/30,31/hilbert?tau=800&fields=ring,tau", STEPS),
                     STATUS_OK);
    assert_int_equal(status_within("/semigroups/30,31/zeta?fields=denominator", STEPS), STATUS_OK);
}

TEST(constrained_strata_that_are_cells_leave_the_betti_numbers_known) {
    const char *curves[] = {"t^6,t^9+t^10", "t^8,t^10+t^11", "t^6,t^14+t^15", "t^6,t^15+t^16"};
    for (size_t i = 0; i < COUNT_OF(curves); i++) {
        json_t *levels = at(json_of(get("/curves/%s/zeta?notation=text", curves[i])), "levels"),
               *level;
        size_t tau;
        json_int_t constrained = 0;
        json_array_foreach(levels, tau, level) {
            assert_true(json_equal(at(level, "betti"), at(level, "class.coefficients")));
            constrained += json_integer_value(at(level, "strata.constrained"));
        }
        assert_true(constrained > 0);
    }
}

TEST(a_stratum_of_two_components_leaves_them_unknown) {
    json_t *level = json_of(get("/curves/t^6,t^9+t^11,t^10/hilbert?tau=4"));
    assert_true(json_is_null(at(level, "betti")));
    assert_false(json_is_null(at(level, "class")));
}

RUN_TESTS(CASE(fields_select_keys_in_their_usual_order), CASE(what_is_left_out_is_not_computed),
          CASE(constrained_strata_that_are_cells_leave_the_betti_numbers_known),
          CASE(a_stratum_of_two_components_leaves_them_unknown))
