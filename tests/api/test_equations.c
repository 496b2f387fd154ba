// Rings named by an equation.
#include "tests/api/client.h"

#include <string.h>

static const char *path_of(const char *equation, const char *rest) {
    return text_of("/curves/%s%s", encoded(equation), rest);
}

static json_t *facts_of(const char *equation) {
    return json_of(get("%s", path_of(equation, "")));
}

static const char *classifying(const char *equation, const char *ideal) {
    return path_of(equation, text_of("/classify?ideal=%s", encoded(ideal)));
}

TEST(an_equation_gives_its_semigroup) {
    const char *cases[][2] = {
        {"y^3=x^7+x^5*y", "[3,7]"},
        {"(y-x)^2=x^5", "[2,5]"},
        {"(2x+3y)^3=y^7-x^8", "[3,7]"},
        {"(y-x^2)^3=x^8(1+y)", "[3,8]"},
        {"(y^2-2x^3)^3=5x^8y", "[6,9,19]"},
        {"(x^2-2y^3)^3=5y^8x", "[6,9,19]"},
        {"(y^2-x^3)*(1+x+y)^2", "[2,3]"},
        {"((y^2-x^3)^2-x^5y)^2=x^10(y^2-x^3)", "[8,12,26,53]"},
        {"(y-x-x^2-x^3+y^2)^2=x^101", "[2,101]"},
        {"y^999=x^1000", "[999,1000]"},
        {"x=0", "[1]"},
        {"x+y+xy", "[1]"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_string_equal(dump_at(facts_of(cases[i][0]), "semigroup"), cases[i][1]);
}

TEST(the_curve_is_in_the_order_x_y_with_the_least_leading_coefficient) {
    const char *cases[][3] = {
        {"y^3=x^4", "[\"t^3\",\"t^4\"]", "y^3-x^4"},
        {"x^3+y^4", "[\"-t^4\",\"t^3\"]", "x^3+y^4"},
        {"y^2=2x^3", "[\"2*t^2\",\"4*t^3\"]", "y^2-2*x^3"},
        {"y^2=4x^3", "[\"t^2\",\"2*t^3\"]", "y^2-4*x^3"},
        {"y^2/2+x^3/2", "[\"-t^2\",\"t^3\"]", "y^2+x^3"},
        {"y^2=1018081x^3", "[\"t^2\",\"1009*t^3\"]", "y^2-1018081*x^3"},
        {"(y^2-x^3)^2-4x^5y-x^7", "[\"t^4\",\"t^6+t^7\"]", "y^4-2*x^3*y^2-4*x^5*y+x^6-x^7"},
        {"y=x^2", "[\"t\",\"t^2\"]", "y-x^2"},
        {"y=0", "[\"t\",\"0\"]", "y"},
        {"y^2=x^3+x^4", "[\"t^2\",\"t^3\"]", "y^2-x^3-x^4"},
        {"y^3=x^4+x^5", "[\"t^3\",\"t^4+1/3*t^7\"]", "y^3-x^4-x^5"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        json_t *facts = facts_of(cases[i][0]);
        assert_string_equal(dump_at(facts, "curve"), cases[i][1]);
        assert_string_equal(string_at(facts, "equation"), cases[i][2]);
    }
    assert_true(json_is_null(at(json_of(get("/curves/t^2,t^3")), "equation")));
}

TEST(every_spelling_of_an_equation_is_one_request) {
    const char *spellings[] = {"y^2=x^3",
                               "x^3 = y^2",
                               "2y^2-2x^3=0",
                               "y^2 == x^3",
                               "v^2=u^3",
                               "Y^2-X^3",
                               "f = y^2-x^3;",
                               "f(x,y) = y^2-x^3",
                               "F(x,y) := y^2-x^3 = 0",
                               "ideal(y^2-x^3)",
                               "poly f = y^2-x^3;",
                               "k[[x,y]]/(y^2-x^3)",
                               "QQ[x,y]/ideal(y^2-x^3)",
                               "\\mathbb{C}\\{x,y\\}/\\langle y^2-x^3\\rangle",
                               "$y^{2} = x^{3}$",
                               "y² − x³"};
    for (size_t i = 0; i < COUNT_OF(spellings); i++)
        assert_string_equal(query_key(query_of(get_request(path_of(spellings[i], "/zeta")))),
                            "/curves/y%5E2-x%5E3=0/zeta");
    assert_same_page(get("/curves/y^2=x^3/hilbert?tau=2"),
                     ask(post_request("/hilbert", "{\"curve\":\"y^2=x^3\",\"tau\":2}")));
}

TEST(what_is_not_one_reduced_branch_is_refused_with_the_reason) {
    const char *cases[][2] = {
        {"y^2=x^2+x^3", "several branches"},
        {"x^2+y^2+x^3", "several branches"},
        {"xy", "several branches"},
        {"x(y^2-x^3)", "several branches"},
        {"y(y^2-x^3)", "several branches"},
        {"y^2=x^4", "several branches"},
        {"(y^2-x^3)^2=x^7", "several branches"},
        {"(y^2-x^3)(y^2-x^3-x^400)", "several branches"},
        {"(y-x+y^2)(y-x+y^2+x^90)", "several branches"},
        {"(y^2-x^3)^2", "repeated factor"},
        {"x^2=0", "repeated factor"},
        {"y^3(1+x)", "repeated factor"},
        {"(y^2-x^3+y^3)^2(1+y)", "repeated factor"},
        {"(y-x+(x+2y)^2(1+x-y)^13)^2", "repeated factor"},
        {"(y^2-x^3-y^3)^2(1+x^110)", "repeated factor"},
        {"(y^2-x^3-y^50-x^49y)^2", "repeated factor"},
        {"(y^2-x^3-y^3)^3(1+y+x^200y^200)^2", "repeated factor"},
        {"(2147483647y^30-10^40x^3+7xy^9+y^2)^2(3+x^90y)", "repeated factor"},
        {"y^2=(x-1)^3", "misses the origin"},
        {"x-y=x-y", "whole plane"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_problem(get_request(path_of(cases[i][0], "")), 422, "not_a_branch", cases[i][1]);
    assert_problem(get_request("/curves/y^2=x^1001"), 422, "limit_exceeded", "1000");
    assert_problem(get_request("/curves/y^200=x^201+x^202"), 422, "limit_exceeded", "conductor");
    assert_problem(get_request("/curves/y^2=a*x^3"), 400, "bad_polynomial",
                   "('a'): a looks like a parameter");
}

// A change of coordinates keeps the semigroup of y^p = x^q, and so does a unit.
TEST(the_semigroup_needs_no_series) {
    const char *cases[][2] = {
        {"y^40=x^41+x^40*y", "[40,41]"},     {"(x+y)^30+y^31", "[30,31]"},
        {"(x+y)^200+y^201", "[200,201]"},    {"y^200=x^201+x^202", "[200,201]"},
        {"(2y+3x+5y^2)^3=x^100", "[3,100]"}, {"(y+x+y^2)^10(1+x-y)=x^101", "[10,101]"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_string_equal(
            dump_at(json_of(get("%s", path_of(cases[i][0], "?fields=semigroup"))), "semigroup"),
            cases[i][1]);
        assert_string_equal(
            dump_at(json_of(get("%s", path_of(cases[i][0], "/knot?fields=cable_pairs"))),
                    "cable_pairs"),
            text_of("[%s]", cases[i][1]));
    }
    // The ring without series must not be taken from the cache for one with them.
    get("%s", path_of("y^3=x^5+x^6", "?fields=delta"));
    assert_string_equal(dump_at(facts_of("y^3=x^5+x^6"), "curve"), "[\"t^3\",\"t^5+1/3*t^8\"]");
}

// y + x + y² = 0 is solved by the Catalan numbers.
TEST(a_long_chain_of_polygons_keeps_its_numbers_small) {
    const char *curve = dump_at(facts_of("(y+x+y^2)^2=x^601"), "curve");
    const char start[] = "[\"t^2\",\"-t^2-t^4-2*t^6-5*t^8-14*t^10-42*t^12-";
    assert_memory_equal(curve, start, sizeof start - 1);
    assert_non_null(strstr(curve, "*t^600+t^601\"]"));
}

// Each is the intersection number of the two curves, or the colength of a monomial ideal.
TEST(classify_knows_the_series_as_far_as_it_needs) {
    const struct {
        const char *equation, *ideal;
        int tau;
    } cases[] = {
        {"x^3+y^4", "x", 4},
        {"x^3+y^4", "y", 3},
        {"(y-x)^2=x^5", "y-x", 5},
        {"y^3=x^7+x^5*y", "y^3-x^7", 22},
        {"(y^2-x^3)^2=x^5*y", "(y^2-x^3)^2-x^5*y+x^30", 120},
        {"y^2=x^3+x^4", "y^2-x^3-x^4+y^41", 123},
        {"x^2=y^3+y^4", "x^2-y^3-y^4, x^2*y^30", 66},
        {"y^2=x^3+x^4", "y^2-x^3-x^4, x^2, y", 2},
        {"y^2=x^3+x^4", "x^4000", 8000},
        {"y^2=x^3+x^4", "y-t^3", 5},
        {"y=x^2+y^2", "y-x^2-x^4", 6},
        {"y=0", "y, x^3", 3},
        {"v^3=u^4", "v", 4},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_int_equal(
            json_integer_value(
                at(json_of(get("%s&fields=tau", classifying(cases[i].equation, cases[i].ideal))),
                   "tau")),
            cases[i].tau);
}

TEST(the_equation_and_its_multiples_are_zero) {
    const char *cases[][2] = {
        {"(y^2-x^3)^2=x^5*y", "(y^2-x^3)^2-x^5*y"},
        {"y^2=x^3+x^4", "(y^2-x^3-x^4)(x+y^50), 0"},
        {"y^2=x^3+x^4", "x^9000(y^2-x^3-x^4)"},
        {"(y^2-x^3-x^4)(1+y)", "y^2-x^3-x^4"},
        {"y^2=x^3+x^4", "x-t^2"},
        {"x=0", "x"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_problem(get_request(classifying(cases[i][0], cases[i][1])), 422, "zero_ideal", "");
    assert_problem(get_request(classifying("y^2=x^3+x^4", "x^9000")), 422, "limit_exceeded",
                   "codimension");
    assert_problem(get_request(classifying("y^2=x^3+x^4", "t")), 422, "not_in_ring", "order 1");
    // y is the first coordinate of this equation, but the second of every ring.
    assert_problem(get_request(classifying("t^2=s^3", "t")), 400, "bad_polynomial", "x and y");
}

RUN_TESTS(CASE(an_equation_gives_its_semigroup),
          CASE(the_curve_is_in_the_order_x_y_with_the_least_leading_coefficient),
          CASE(every_spelling_of_an_equation_is_one_request),
          CASE(what_is_not_one_reduced_branch_is_refused_with_the_reason),
          CASE(the_semigroup_needs_no_series),
          CASE(a_long_chain_of_polygons_keeps_its_numbers_small),
          CASE(classify_knows_the_series_as_far_as_it_needs),
          CASE(the_equation_and_its_multiples_are_zero))
