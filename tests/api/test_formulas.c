// What the formulas of an answer mean, found by evaluating them at arbitrary points.
#include "tests/api/client.h"
#include "tests/api/evaluate.h"

// The last two have rationals, and integers past 2^53 and 2^64.
static const char *const LEVELS[] = {
    "/semigroups/6,7/%s?tau=30&offset=70",
    "/semigroups/6,9,10/%s?order_set=29,32,36",
    "/curves/t^4,t^6+t^7/%s?tau=11",
    "/curves/t^6,t^9+t^11,t^10/%s?tau=3",
    "/curves/t^4-t^5/3,t^6+2/7*t^7/%s?tau=9",
    "/curves/t^4,t^5+9007199254740993t^7-t^6/18446744073709551629/%s?tau=9",
};

static json_t *page_of(size_t level, const char *route, const char *options) {
    const char *hole = strstr(LEVELS[level], "%s");
    return json_of(get("%.*s%s%s&notation=text,tree,latex&%s", (int)(hole - LEVELS[level]),
                       LEVELS[level], route, hole + 2, options));
}

// Returns how many formulas it found.
static size_t assert_notations_agree(json_t *json) { // NOLINT(misc-no-recursion): so does JSON
    if (json_object_get(json, "text")) {
        int64_t value = evaluate_text(string_at(json, "text"), NULL);
        assert_int_equal(evaluate_tree(at(json, "tree"), NULL), value);
        assert_int_equal(evaluate_latex(string_at(json, "latex"), NULL), value);
        return 1;
    }
    size_t found = 0;
    for (size_t i = 0; i < json_array_size(json); i++)
        found += assert_notations_agree(json_array_get(json, i));
    for (void *it = json_object_iter(json); it; it = json_object_iter_next(json, it))
        found += assert_notations_agree(json_object_iter_value(it));
    return found;
}

TEST(text_tree_and_latex_agree_on_every_route) {
    static const char *const views[][2] = {{"ideals", "basis=full"},
                                           {"conditions", ""},
                                           {"conditions", "names=letters"},
                                           {"conditions", "equations=closure"}};
    for (size_t level = 0; level < COUNT_OF(LEVELS); level++)
        for (size_t i = 0; i < COUNT_OF(views); i++)
            assert_true(assert_notations_agree(page_of(level, views[i][0], views[i][1])) > 3);
    assert_int_equal(
        assert_notations_agree(json_of(get("/semigroups/4,5,6/zeta?notation=text,tree,latex"))),
        11);
    assert_int_equal(
        assert_notations_agree(json_of(
            get("/semigroups/4,5/classify?notation=text,tree,latex&ideal=x^3-7^30*y^3/11,x^2*y"))),
        2);
}

TEST(an_integer_is_a_plain_number_up_to_2_to_the_53_less_1) {
    static const char *const rows[][2] = {
        {"9007199254740991", "9007199254740991"},
        {"9007199254740992", "{\"num\":\"9007199254740992\"}"},
        {"2^62", "{\"num\":\"4611686018427387904\"}"},
        {"2^64", "{\"num\":\"18446744073709551616\"}"},
        {"3/2^64", "[\"Rational\",3,{\"num\":\"18446744073709551616\"}]"}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        json_t *ideal = json_of(get("/semigroups/2,3/classify?ideal=x%%2B%s*y", rows[i][0]));
        assert_string_equal(dump_at(ideal, "generators.0.tree.2"),
                            text_of("[\"Multiply\",%s,[\"Power\",\"t\",3]]", rows[i][1]));
    }
}

// The values of the solved variables where the parameters have their arbitrary ones.
static json_t *solved_point(json_t *item) {
    json_t *point = json_object(), *conditions = at(item, "conditions");
    for (size_t i = 0; i < json_array_size(conditions); i++) {
        json_t *condition = json_array_get(conditions, i);
        if (strcmp(string_at(condition, "kind"), "solved") == 0)
            json_object_set_new(point, string_at(condition, "variable"),
                                json_integer(evaluate_tree(at(condition, "tree.2"), NULL)));
    }
    assert_int_equal(json_object_size(point) + json_array_size(at(item, "parameters")),
                     json_array_size(at(item, "variables")));
    return point;
}

static size_t count_unmet(json_t *conditions, const json_t *point) {
    size_t unmet = 0;
    for (size_t i = 0; i < json_array_size(conditions); i++)
        unmet += evaluate_text(string_at(json_array_get(conditions, i), "text"), point) != 0;
    return unmet;
}

TEST(closure_equations_hold_at_the_solved_values_exactly_on_affine_strata) {
    size_t equations = 0;
    for (size_t level = 0; level < COUNT_OF(LEVELS); level++) {
        json_t *solved = at(page_of(level, "conditions", ""), "items");
        json_t *closures = at(page_of(level, "conditions", "equations=closure"), "items");
        for (size_t i = 0; i < json_array_size(solved); i++) {
            json_t *item = json_array_get(solved, i), *point = solved_point(item);
            json_t *closure = at(json_array_get(closures, i), "conditions");
            assert_int_equal(count_unmet(closure, point) == 0,
                             strcmp(string_at(item, "status"), "affine") == 0);
            assert_true(json_object_size(point) == 0 || count_unmet(closure, NULL) > 0);
            equations += json_array_size(closure);
            json_decref(point);
        }
    }
    assert_true(equations > 500);
}

TEST(generators_are_the_normal_forms_with_the_conditions_substituted) {
    for (size_t level = 0; level < COUNT_OF(LEVELS); level++) {
        json_t *solved = at(page_of(level, "conditions", ""), "items");
        json_t *ideals = at(page_of(level, "ideals", "basis=full"), "items");
        for (size_t i = 0; i < json_array_size(solved); i++) {
            json_t *point = solved_point(json_array_get(solved, i));
            json_t *forms = at(json_array_get(solved, i), "normal_forms");
            json_t *generators = at(json_array_get(ideals, i), "generators");
            assert_string_equal(joined(forms, "order"), joined(generators, "order"));
            for (size_t j = 0; j < json_array_size(forms); j++)
                assert_int_equal(evaluate_tree(at(json_array_get(forms, j), "tree"), point),
                                 evaluate_tree(at(json_array_get(generators, j), "tree"), NULL));
            json_decref(point);
        }
    }
}

TEST(a_constraint_is_listed_once_and_alike_on_both_routes) {
    json_t *item = at(page_of(3, "ideals", ""), "items"),
           *listed = at(page_of(3, "conditions", ""), "items");
    size_t found = 0;
    for (size_t i = 0; i < json_array_size(item); i++) {
        json_t *constraints = at(json_array_get(item, i), "constraints");
        const char *all = dump_at(json_array_get(listed, i), "conditions");
        for (size_t j = 0; j < json_array_size(constraints); j++, found++) {
            const char *constraint = dump_at(json_array_get(constraints, j), "");
            const char *place = strstr(all, constraint);
            assert_true(place && !strstr(place + 1, constraint));
            assert_null(strstr(constraint, "Rational"));
        }
    }
    assert_true(found > 0);
}

RUN_TESTS(CASE(text_tree_and_latex_agree_on_every_route),
          CASE(an_integer_is_a_plain_number_up_to_2_to_the_53_less_1),
          CASE(closure_equations_hold_at_the_solved_values_exactly_on_affine_strata),
          CASE(generators_are_the_normal_forms_with_the_conditions_substituted),
          CASE(a_constraint_is_listed_once_and_alike_on_both_routes))
