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

TEST(a_knot_by_its_name_is_its_semigroup) {
    const char *cases[][9] = {
        {"1", "unknot", "0_1", "trivial knot"},
        {"2,3", "3_1", "K3a1", "trefoil", "Trefoil knot", "trefoil_knot", "3₁", "$3_1$"},
        {"2,5", "5_1", "K5a2", "cinquefoil"},
        {"2,7", "7_1", "K7a7"},
        {"2,9", "9_1", "K9a41"},
        {"2,11", "11a_367", "K11a367", "11a367", "11a_{367}", "Knot[11, Alternating, 367]"},
        {"3,4", "8_19", "8_{19}", "8₁₉", "K8n3", "k8n3", "Knot[8,19]", "K = 8_19"},
        {"3,5", "10_124", "K10n21", "10n_21", "10n_021"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        for (const char **name = cases[i] + 1; *name; name++)
            assert_same_page(get("%s", semigroup_path(*name)), get("/semigroups/%s", cases[i][0]));
    const char *others[] = {"4_1",  "5_2",    "8_20",         "K5a1",   "K8a3",
                            "L2a1", "12n242", "figure-eight", "granny", "11_1"};
    for (size_t i = 0; i < sizeof others / sizeof *others; i++)
        assert_problem(get_request(semigroup_path(others[i])), 400, "bad_semigroup",
                       "not the knot of a singularity");
    // This is T(2,13), so the refusal must not deny it.
    assert_problem(get_request("/semigroups/K13a4878"), 400, "bad_semigroup", "over 12 crossings");
    const char *malformed[] = {"8_1 9", "8_19,3", "8_{19", "8_1.9", "3_1+3_1", "8_"};
    for (size_t i = 0; i < sizeof malformed / sizeof *malformed; i++)
        assert_problem(get_request(semigroup_path(malformed[i])), 400, "bad_semigroup", "expected");
}

static const char *curve_path(const char *name) {
    return text_of("/curves/%s", encoded(name));
}

TEST(cable_pairs_are_the_branch_with_that_knot) {
    const char *cases[][2] = {
        {"[[2,3],[2,13]]", "(4;6,7)"},
        {"(2, 3), (2, 13)", "(4;6,7)"},
        {"cable pairs  (2, 3), (2, 13)", "(4;6,7)"},
        {"{{3,2},{1,9},{2,13}}", "(4;6,7)"},
        {"(2,3)(2,13)(2,53)", "(8;12,14,15)"},
        {"[[3,4]]", "(3;4)"},
        {"(3, 4)", "(3;4)"},
        {"[]", "t,0"},
        {"none: the unknot", "t,0"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        assert_same_page(get("%s", curve_path(cases[i][0])), get("%s", curve_path(cases[i][1])));
    assert_same_page(ask(post_request("/knot", "{\"curve\":[[2,3],[2,13]]}")),
                     get("/curves/(4;6,7)/knot"));
    const char *refused[][2] = {{"[[2,3],[2,11]]", "11 must pass 2·2·3"},
                                {"[[2,3],[2,14]]", "link of 2 components"},
                                {"[[2,-3]]", "positive"},
                                {"[[0,1]]", "positive"}};
    for (size_t i = 0; i < sizeof refused / sizeof *refused; i++)
        assert_problem(get_request(curve_path(refused[i][0])), 422, "not_a_branch", refused[i][1]);
    const char *malformed[] = {"[[2,3],[2]]", "[[2,3,5]]", "[[2,3],[2,13]", "[[2,3]],5",
                               "[[2,3.5]]"};
    for (size_t i = 0; i < sizeof malformed / sizeof *malformed; i++)
        assert_problem(get_request(curve_path(malformed[i])), 400, "bad_polynomial", "cable pairs");
    assert_problem(get_request(curve_path("[[999,1000],[999999,9007199254740990]]")), 422,
                   "not_a_branch", "coprime");
    assert_problem(get_request(curve_path("[[2,3],[2,9007199254740991]]")), 422, "limit_exceeded",
                   "degree");
    assert_problem(get_request(semigroup_path("[[2,3],[2,13]]")), 400, "bad_semigroup", "/curves/");
}

// The route finds the pairs from the semigroup of the series, and not by the reader's formula.
TEST(the_knot_of_cable_pairs_has_those_pairs) {
    for (int p = 2; p <= 3; p++)
        for (int r = 2; r <= 3; r++)
            for (int s = 2; s <= 3; s++) {
                int q = 2 * p + 1, second = r * p * q + r + 1, third = s * r * second + 1;
                const char *pairs = text_of("[[%d,%d],[%d,%d],[%d,%d]]", p, q, r, second, s, third);
                json_t *knot = json_of(get("%s/knot?fields=cable_pairs", curve_path(pairs)));
                assert_string_equal(dump_at(knot, "cable_pairs"), pairs);
            }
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
          CASE(a_knot_by_its_name_is_its_semigroup),
          CASE(cable_pairs_are_the_branch_with_that_knot),
          CASE(the_knot_of_cable_pairs_has_those_pairs),
          CASE(plane_semigroups_have_a_characteristic_and_a_multiplicity_sequence),
          CASE(a_deep_ideal_of_a_sparse_semigroup_is_refused_for_its_codimension))
