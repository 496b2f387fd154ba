// Each refusal has its status, its code, and words that name the cause or the cure.
#include "tests/api/client.h"

typedef struct {
    const char *input, *words;
} Row;

// Each input goes after the prefix, as the target of a GET; or is a body, if there is a route.
static void assert_rows(const char *route, const char *prefix, int status, const char *code,
                        const Row *rows) {
    for (; rows->input; rows++) {
        const char *input = text_of("%s%s", prefix, rows->input);
        assert_problem(route ? post_request(route, input) : get_request(input), status, code,
                       rows->words);
    }
}

#define ASSERT_GETS(prefix, status, code, ...)                                                     \
    assert_rows(NULL, prefix, status, code, (const Row[]){__VA_ARGS__, {0}})
#define ASSERT_POSTS(route, status, code, ...)                                                     \
    assert_rows(route, "", status, code, (const Row[]){__VA_ARGS__, {0}})

TEST(a_semigroup_that_cannot_be_read_is_a_400_that_points_to_the_place) {
    ASSERT_GETS("/semigroups/", 400, "bad_semigroup", {"3,x", "at character 3 ('x')"},
                {"⟨3，−4⟩", "at character 4 ('−')"}, {"3,,4", "character 3"},
                {"3.4", "whole numbers"}, {"3.,4", "whole numbers"}, {"3..x", "end of a range"},
                {"3,4,...", "('...')"}, {"(3,4]", "character 1"}, {"2,6+1", "('+')"},
                {"0", "positive"}, {"t^3,t^4", "/curves/"}, {"E9", "a name such as"},
                {"A_{6)", "a name"}, {"A6,7", "a name"}, {"20,000,20,021", "thousands"},
                {"5,001, 5,002", "thousands"}, {"1.000,1.001", "whole numbers"});
}

TEST(a_ring_that_is_not_a_branch_is_a_422) {
    ASSERT_GETS("/semigroups/", 422, "common_factor", {"4,6", "common factor 2"},
                {"3", "gcd must be 1"});
    ASSERT_GETS("", 422, "not_a_branch", {"/semigroups/A5", "more than one branch"},
                {"/semigroups/D4", "more than one branch"},
                {"/semigroups/E7", "more than one branch"}, {"/curves/3,4", "/semigroups/"});
    ASSERT_GETS("/curves/", 422, "not_one_to_one", {"t^2+t^3,(t^2+t^3)^2", "not one-to-one"},
                {"t^2,t^4/zeta", "not one-to-one"}, {"t^2,0", "not one-to-one"});
}

TEST(a_polynomial_that_cannot_be_read_is_a_400_that_says_why) {
    ASSERT_GETS("/curves/", 400, "bad_polynomial",
                {"x=y^2,y=y^3", "a label is also used as the parameter"},
                {"y=t^3,x=t^2", "in that order"}, {"t^2", "two or more"}, {"t^2,s^3", "one letter"},
                {"t 4,t 6+t 7", "lost their ^"}, {"sin(t)^2,t^3", "series"},
                {"F2[[t^2,t^3]]", "characteristic 0"}, {"t^4,+t^6%2Bt^7", "both %2B"});
    ASSERT_GETS("/curves/t^2,", 400, "bad_polynomial",
                {"t^3/0", "character 9 ('0'): the denominator is zero"},
                {"t^3/(t-t)", "denominator is zero"}, {"t^3/(1+t)", "only by a number"},
                {"t^-3", "exponent"}, {"t^(3/2)", "exponent"}, {"t^1.5", "exponent"},
                {"t^{2*3}", "exponent"}, {"t^3^2", "needs brackets"}, {"(t^3", "not closed"},
                {"t^3)", "not opened"}, {"(t^3]", "matching"}, {"t^3+", "the end"},
                {",t^3", "expected a number"}, {"t^3!", "('!')"}, {"sqrt(2)t^3", "rational"},
                {"t^3+\\cdots", "must end"});
}

TEST(what_could_mean_two_things_is_refused) {
    ASSERT_GETS("/curves/t^4,t^6+", 400, "bad_polynomial", {"0,5t^7", "Write 1.5"},
                {"1,000*t^7", "space after the comma"}, {"t7", "short=0"},
                {"1 000t^7", "two numbers"}, {"1 1/2t^7", "two numbers"},
                {"1.2.3t^7", "two numbers"}, {"t⁷2", "two numbers"}, {"t^8/2t", "denominator"},
                {"1e-3t^7", "0.001"}, {"0.(3)t^7", "repeating"}, {"\\frac123t^7", "\\frac{1}{2}"},
                {"t^7%0At^13", "line break"}, {"t^7%09t^13", "Put a comma"});
    ASSERT_GETS("/semigroups/3,4/classify?ideal=", 400, "bad_polynomial", {"x^2+y", "%2B"},
                {"x+(y)", "%2B"}, {"x%2B0,5y", "Write 1.5"}, {"x1,x2", "x_1"},
                {"$.1,$.2", "Name the variables"}, {"%202%0Aideal(x,y)", "toString"},
                {"x=(y)", "not equations"}, {"(x,y)^0", "from 1"}, {"(x,y)*x", "flat list"},
                {"x%2BI*y", "rational"}, {"x(x,y)", "flat list"}, {"z", "no such coordinate"},
                {"a*x", "expected t"}, {"", "the end"});
    assert_problem(get_request("/curves/x^2,x^3/classify?ideal=x^2"), 400, "bad_polynomial",
                   "Write the curve in t");
}

TEST(parameters_are_checked_against_their_route) {
    ASSERT_GETS("/semigroups/3,4", 400, "missing_parameter", {"/ideals", "tau=6"},
                {"/hilbert", "tau is missing"}, {"/classify", "ideal="});
    ASSERT_GETS("/semigroups/3,4", 400, "unknown_parameter", {"?tau=6", "Add a route"},
                {"/ideals?Tau=6", "'Tau'. Its parameters are: tau, "}, {"/zeta?tau=6", "'tau'"},
                {"/ideals?tau=6&equations=closure", "'equations'"},
                {"/zeta?semigroup=2,3", "'semigroup'"});
    ASSERT_GETS("/semigroups/3,4/ideals?", 400, "repeated_parameter",
                {"tau=6&tau=6", "tau is given twice"});
    ASSERT_GETS("/semigroups/3,4/ideals?tau=6&", 400, "conflicting_parameters",
                {"offset=0&index=1", "offset and index"},
                {"offset=0&order_set=6", "offset and order_set"},
                {"order_set=6&index=1", "index and order_set"},
                {"fields=index&format=singular", "format=singular"});
    ASSERT_GETS(
        "/semigroups/3,4/ideals?", 400, "bad_parameter", {"tau", "whole number"},
        {"tau=-1", "not '-1'"}, {"tau=1.5", "whole number"}, {"tau=1,2", "one whole number"},
        {"tau=6x", "'6x'"}, {"tau=1.000", "thousands"}, {"tau=1&limit=0", "1 or more"},
        {"order_set=6,a", "character 3"}, {"tau=1&fields=", "one or more of"},
        {"tau=1&fields=index,conditions", "'conditions'"},
        {"tau=1&notation=tex", "text, tree, latex"},
        {"tau=1&basis=full,minimal", "one of: minimal, full"}, {"tau=1&format=pdf", "macaulay2"});
    assert_problem(get_request("/semigroups/3,4/conditions?tau=1&equations=closure&fields=status"),
                   400, "conflicting_parameters", "cannot hold status");
    assert_problem(get_request("/curves/E6"), 400, "bad_polynomial", "under /semigroups/");
}

TEST(a_url_must_be_well_encoded) {
    ASSERT_GETS("/semigroups/3", 400, "bad_request", {"%2", "hexadecimal"}, {"%zz4", "hexadecimal"},
                {"%004", "%00"}, {"%FF4", "UTF-8"}, {"%C0%AC4", "UTF-8"},
                {",4/zeta?%ED%A0%80", "UTF-8"});
}

TEST(a_body_must_be_one_flat_json_object) {
    ASSERT_POSTS("/ideals", 400, "bad_json", {"", "empty"}, {"[3,4]", "must be an object"},
                 {"semigroup=3,4&tau=6", "line 1, column 9"}, {"'{semigroup:[3,4]}'", "Windows"},
                 {"{\"curve\":\"t\xB2\"}", "Save it as UTF-8"},
                 {"{\"tau\":\"1\\u00002\"}", "Remove it"}, {"{} {}", "not JSON"});
    ASSERT_POSTS("/ideals", 400, "missing_parameter", {"{\"tau\":6}", "ring is missing"});
    ASSERT_POSTS("/ideals", 400, "unknown_parameter", {"{\"ring\":{}}", "'ring'"},
                 {"{\"tua\":null}", "'tua'"});
    ASSERT_POSTS("/ideals?tau=1", 400, "repeated_parameter", {"{\"tau\":1}", "twice"},
                 {"{\"limit\":1,\"limit\":2}", "limit"});
    ASSERT_POSTS("/zeta", 400, "conflicting_parameters",
                 {"{\"semigroup\":1,\"curve\":\"t,t\"}", "one of them"});
    ASSERT_POSTS("/hilbert", 400, "bad_parameter",
                 {"{\"semigroup\":[3,4],\"tau\":[6]}", "the array"}, {"{\"tau\":6.5}", "6.5"},
                 {"{\"tau\":true}", "must be a number"}, {"{\"semigroup\":[[3,4]]}", "flat array"},
                 {"{\"semigroup\":[3,null]}", "Item 2"},
                 {"{\"curve\":[\"t^2\",\"t^3\",\" \"]}", "Item 3"},
                 {"{\"semigroup\":[\"1,001\",\"1,002\"]}", "holds a comma"});
}

TEST(an_unknown_route_or_index_is_a_404) {
    ASSERT_GETS("", 404, "not_found", {"/curves", "/semigroups/3,4"},
                {"/semigroups/3,4/ideal", "/ideals"}, {"/semigroups/3,4/ideals/6", "no route"},
                {"/curves/t^2,t^3/order", "/orders"}, {"", "no route"});
    ASSERT_GETS("/semigroups/3,4/ideals?tau=6&", 404, "no_such_index", {"index=6", "from 1 to 5"},
                {"index=0", "from 1"});
}

TEST(a_wrong_method_is_a_405_with_the_right_ones) {
    Request to_ring = post_request("/semigroups/3,4/zeta", "{}"), to_route = get_request("/zeta");
    assert_problem(to_ring, 405, "method_not_allowed", "JSON body");
    assert_problem(to_route, 405, "method_not_allowed", "name the ring first");
    assert_string_equal(ask(to_ring)->allow, "GET, HEAD, OPTIONS");
    assert_string_equal(ask(to_route)->allow, "POST, OPTIONS");
}

TEST(a_url_may_have_8_kib_and_a_body_64) {
    const char *url = text_of("%-8192s", "/semigroups/3,4"),
               *body = text_of("%-65536s", "{\"semigroup\":1}");
    assert_int_equal(get("%s", url)->status, 200);
    assert_int_equal(ask(post_request("/zeta", body))->status, 200);
    assert_problem(get_request(text_of("%s ", url)), 414, "url_too_long", "POST");
    assert_problem(post_request("/zeta", text_of("%s ", body)), 413, "body_too_large", "64 KiB");
}

TEST(what_the_ring_does_not_have_is_a_422) {
    ASSERT_GETS("/semigroups/3,4/ideals?", 422, "not_in_semigroup", {"order_set=6,5", "holds 5"});
    ASSERT_GETS("/semigroups/3,4/ideals?", 422, "wrong_codimension",
                {"order_set=6&tau=5", "codimension 6, not 5"});
    ASSERT_GETS("", 422, "not_in_ring", {"/semigroups/3,4/classify?ideal=x,t^4-t^5", "Generator 2"},
                {"/curves/t^4,t^6+t^7/classify?ideal=t^6", "order 7"});
    ASSERT_GETS("/semigroups/3,4/classify?ideal=", 422, "zero_ideal", {"0,0", "zero ideal"},
                {"y^3-x^4", "zero ideal"});
}

TEST(each_limit_is_a_422_that_names_it) {
    ASSERT_GETS("/semigroups/", 422, "limit_exceeded", {"3,4/orders?tau=10001", "10000"},
                {"3,4/orders?tau=18446744073709551622", "10000"},
                {"3,4/orders?tau=1&limit=10001", "10000"},
                {"3,4/orders?tau=1&offset=99999999999999999999", "the limit"},
                {"3,4/orders?order_set=10001", "10000"}, {"3,1000000001", "1000000000"},
                {"3,18446744073709551620", "1000000000"}, {"1000001,1000002", "1000000"},
                {"102,103/zeta", "hilbert"}, {"3,4/classify?ideal=x^3334", "10000"});
    ASSERT_GETS("/curves/t^2,", 422, "limit_exceeded", {"t^1000001", "1000000"},
                {"(t^1000)^1001", "1000000"}, {"(1+t)^2000", "2000 terms"},
                {"3^1000000t^3", "bits"}, {text_of("%st^3", repeated("7", 1001)), "1000 digits"},
                {text_of("%st%s", repeated("(", 33), repeated(")", 33)), "32 levels"});
    ASSERT_POSTS("/hilbert", 422, "limit_exceeded", {"{\"tau\":9223372036854775808}", "too large"},
                 {"{\"tau\":1e300}", "too large"}, {"{\"tau\":1e999}", "too large"});
    ASSERT_GETS("/semigroups/", 422, "level_too_large",
                {"20,21/orders?tau=380&offset=3000000", "order_set="},
                {"20,21,22/ideals?tau=200&index=3000001", "order_set="});
}

TEST(running_out_of_budget_names_the_limit_and_a_cheaper_request) {
    static const struct {
        Status status;
        int http;
        const char *code, *limit, *advice;
    } rows[] = {{STATUS_OUT_OF_TIME, 422, "time_limit", "2.5 s", "order_set="},
                {STATUS_OUT_OF_MEMORY, 422, "memory_limit", "64 MB", "fields="},
                {STATUS_CROWDED_OUT, 503, "busy", "Other requests", "Try again"}};
    const Query *query = query_of(get_request("/semigroups/9,10/conditions?tau=72"));
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        Answer *answer = api_refuse(query, rows[i].status, (Allowance){2.5, 64});
        assert_int_equal(answer->status, rows[i].http);
        assert_string_equal(answer->code, rows[i].code);
        assert_non_null(strstr(body_of(answer), rows[i].limit));
        assert_non_null(strstr(body_of(answer), rows[i].advice));
        assert_true(answer->depends_on_load);
        answer_release(answer);
    }
}

TEST(quoted_input_stays_text_and_is_cut_between_characters) {
    assert_problem(get_request("/semigroups/3,4/zeta?%22%5C%0A%25s=1"), 400, "unknown_parameter",
                   "'\"\\\n%s'");
    assert_problem(get_request(text_of("/semigroups/3,4/zeta?a%s", repeated("⟨", 900))), 400,
                   "unknown_parameter", "⟨…'. Its parameters");
    assert_problem(get_request(text_of("/curves/%s!", repeated("t²,", 900))), 400, "bad_polynomial",
                   "t²,!', at character 2701");
}

RUN_TESTS(CASE(a_semigroup_that_cannot_be_read_is_a_400_that_points_to_the_place),
          CASE(a_ring_that_is_not_a_branch_is_a_422),
          CASE(a_polynomial_that_cannot_be_read_is_a_400_that_says_why),
          CASE(what_could_mean_two_things_is_refused),
          CASE(parameters_are_checked_against_their_route), CASE(a_url_must_be_well_encoded),
          CASE(a_body_must_be_one_flat_json_object), CASE(an_unknown_route_or_index_is_a_404),
          CASE(a_wrong_method_is_a_405_with_the_right_ones),
          CASE(a_url_may_have_8_kib_and_a_body_64), CASE(what_the_ring_does_not_have_is_a_422),
          CASE(each_limit_is_a_422_that_names_it),
          CASE(running_out_of_budget_names_the_limit_and_a_cheaper_request),
          CASE(quoted_input_stays_text_and_is_cut_between_characters))
