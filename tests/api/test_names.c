// Rings named by a knot, a family, a range, a listed set or a characteristic.
#include "tests/api/client.h"

static const char *semigroup_path(const char *name) {
    return text_of("/semigroups/%s", encoded(name));
}

TEST(names_ranges_and_listed_sets_give_their_semigroups) {
    const char *cases[][2] = {
        {"T(3,5)", "3,5"},
        {"T_{4,3}", "3,4"},
        {"T(1,7)", "1"},
        {"E12", "3,7"},
        {"E_{14}", "3,8"},
        {"W12", "4,5"},
        {"W_18", "4,7"},
        {"5..9", "5,6,7,8,9"},
        {"[ 5 .. 9 ]", "5,6,7,8,9"},
        {"<5,6,...,8>", "5,6,7,8"},
        {"3..999999999", "3,4,5"},
        {"{0,3,5,→}", "3,5,7"},
        {"{0,3,5,->}", "3,5,7"},
        {"\\{0,4,\\rightarrow\\}", "4,5,6,7"},
        {"{0,→}", "1"},
        {"{0,2,4,6,7,8,\\ldots}", "2,7"},
        {"{0,3,4,6,7,...}", "3,4"},
        {"4;6;7", "4,6,7"},
        {"gap> s := NumericalSemigroup(3,4);;", "3,4"},
        {"NumericalSemigroup(3,4);;", "3,4"},
        {"s := NumericalSemigroupByGenerators([3,4]);", "3,4"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        assert_same_page(get("%s", semigroup_path(cases[i][0])),
                         get("/semigroups/%s", cases[i][1]));
}

TEST(what_is_ambiguous_or_no_semigroup_is_refused_with_the_reason) {
    const char *cases[][2] = {
        {"(4;6,7)", "/curves/(4;6,7)"},
        {"(2,3;2,13)", "pairs"},
        {"{0,3,7,→}", "6 is a sum"},
        {"{0,3,4,...}", "ambiguous"},
        {"[3,5..9]", "ambiguous"},
        {"9..5", "ascends"},
        {"{0,5,3,→}", "ascend"},
        {"3,→,7", "arrow"},
        {"E10", "a name"},
        {"T(3)", "a name"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        assert_problem(get_request(semigroup_path(cases[i][0])), 400, "bad_semigroup", cases[i][1]);
    assert_problem(get_request(semigroup_path("T(4,6)")), 422, "not_a_branch", "2 branches");
    assert_problem(get_request(semigroup_path("E13")), 422, "not_a_branch", "more than one");
    assert_problem(get_request(semigroup_path("W17")), 422, "not_a_branch", "more than one");
}

TEST(plane_semigroups_have_a_characteristic_and_a_multiplicity_sequence) {
    const char *cases[][3] = {
        {"1", "[1]", "[]"},
        {"5,8", "[5,8]", "[5,3,2]"},
        {"4,6,13", "[4,6,7]", "[4,2,2]"},
        {"8,12,26,53", "[8,12,14,15]", "[8,4,4,2,2]"},
        {"3,4,5", "null", "null"},
        {"2,20003", "[2,20003]", "null"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        json_t *facts = json_of(get("/semigroups/%s", cases[i][0]));
        assert_string_equal(dump_at(facts, "characteristic"), cases[i][1]);
        assert_string_equal(dump_at(facts, "multiplicity_sequence"), cases[i][2]);
    }
}

TEST(a_deep_ideal_of_a_sparse_semigroup_is_refused_for_its_codimension) {
    assert_problem(get_request("/semigroups/199999,200003,200009,200017/classify?ideal=x"), 422,
                   "limit_exceeded", "codimension");
    assert_problem(get_request("/semigroups/199999,200003,200009,200017/classify?ideal=x,y%2Bz^2"),
                   422, "limit_exceeded", "codimension");
}

TEST(a_characteristic_or_a_puiseux_series_is_its_parametrisation) {
    const char *cases[][2] = {
        {"(4;6,7)", "t^4,t^6+t^7"},
        {"[2; 3]", "t^2,t^3"},
        {"y=x^(3/2)+x^(7/4)", "t^4,t^6+t^7"},
        {"y=2x-x^{\\frac{3}{2}}+x^{10/6}/3", "t^6,2t^6-t^9+1/3*t^10"},
        {"x=y^(3/2)", "t^3,t^2"},
        {"x^(1/2)(1+x)", "t^2,t+t^3"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        assert_same_page(get("/curves/%s", encoded(cases[i][0])),
                         get("/curves/%s", encoded(cases[i][1])));
    assert_problem(get_request("/curves/(4;6,8)"), 400, "bad_polynomial", "no characteristic");
    assert_problem(get_request("/curves/(4;7,6)"), 400, "bad_polynomial", "ascend");
    assert_problem(get_request("/curves/(4;6)"), 422, "not_a_branch", "gcd 2");
    assert_problem(get_request("/curves/y=x^(3/2)+y"), 400, "bad_polynomial", "x alone");
}

TEST(a_series_with_a_precision_is_answered_only_if_its_hidden_terms_do_not_matter) {
    const char *enough[][2] = {
        {"/curves/t^4+O(t^20),t^6+t^7+O(t^20)/ideals?tau=4", "/curves/t^4,t^6+t^7/ideals?tau=4"},
        {"/curves/t^4+O(t^6),t^6+t^7+O(t^8)", "/curves/t^4,t^6+t^7"},
        {"/curves/t^3,t^4+O(t^9)/classify?ideal=x^2,y", "/curves/t^3,t^4/classify?ideal=x^2,y"},
        {"/curves/t^3,t^4/classify?ideal=t^3%2BO(t^9)", "/curves/t^3,t^4/classify?ideal=x"},
    };
    for (size_t i = 0; i < sizeof enough / sizeof *enough; i++)
        assert_same_page(get("%s", enough[i][0]), get("%s", enough[i][1]));
    const char *too_few[] = {
        "/curves/t^4,t^6+O(t^7)",
        "/curves/t^4,t^6+t^7+O(t^7)",
        "/curves/t^4+O(t^5),t^6+t^7",
        "/curves/t^3,t^4,O(t^5)",
        "/curves/t^3,O(t^5)",
        "/curves/t^4,t^6+t^7+O(t^8)/ideals?tau=4",
        "/curves/t^3,t^4/classify?ideal=t^3%2BO(t^8)",
        "/curves/t^3,t^4/classify?ideal=O(t^9)",
        "/curves/t^3,t^4+O(t^9)/classify?ideal=y^3-x^4%2Bx^6",
    };
    for (size_t i = 0; i < sizeof too_few / sizeof *too_few; i++)
        assert_problem(get_request(too_few[i]), 422, "not_enough_terms", "More terms");
}

RUN_TESTS(CASE(a_series_with_a_precision_is_answered_only_if_its_hidden_terms_do_not_matter),
          CASE(a_characteristic_or_a_puiseux_series_is_its_parametrisation),
          CASE(names_ranges_and_listed_sets_give_their_semigroups),
          CASE(what_is_ambiguous_or_no_semigroup_is_refused_with_the_reason),
          CASE(plane_semigroups_have_a_characteristic_and_a_multiplicity_sequence),
          CASE(a_deep_ideal_of_a_sparse_semigroup_is_refused_for_its_codimension))
