// The families, against brute force, published counts and each other.
#include "tests/api/client.h"

static json_t *items_of(const char *target) {
    return at(json_of(get("%s&limit=10000", target)), "items");
}

static json_int_t count_of(const char *target) {
    return json_integer_value(at(json_of(get("%s&limit=1", target)), "count"));
}

static bool is_closed(unsigned gaps, int bound) {
    for (int a = 1; a < bound; a++)
        for (int b = a; a + b < bound; b++)
            if (!(gaps >> a & 1) && !(gaps >> b & 1) && gaps >> (a + b) & 1)
                return false;
    return true;
}

static int compare_lists(json_t *first, json_t *second) {
    for (size_t i = 0; i < json_array_size(first) && i < json_array_size(second); i++) {
        json_int_t difference = json_integer_value(json_array_get(first, i)) -
                                json_integer_value(json_array_get(second, i));
        if (difference)
            return difference < 0 ? -1 : 1;
    }
    return 0;
}

static void assert_ascending(json_t *items, const char *key) {
    for (size_t i = 1; i < json_array_size(items); i++)
        assert_int_equal(
            compare_lists(at(json_array_get(items, i - 1), key), at(json_array_get(items, i), key)),
            -1);
}

TEST(the_semigroups_are_those_of_every_closed_set_of_gaps) {
    for (int delta = 1; delta <= 8; delta++) {
        json_t *items = items_of(text_of("/semigroups?delta=%d", delta)), *item, *value;
        size_t closed = 0, i, j;
        for (unsigned gaps = 0; gaps < 1U << 2 * delta; gaps += 2)
            closed += __builtin_popcount(gaps) == delta && is_closed(gaps, 2 * delta);
        assert_int_equal(json_array_size(items), closed);
        assert_ascending(items, "semigroup");
        json_array_foreach(items, i, item) {
            json_t *facts = json_of(get("%s", string_at(item, "path")));
            unsigned gaps = 0;
            json_array_foreach(at(facts, "gaps"), j, value) gaps |= 1U << json_integer_value(value);
            assert_true(__builtin_popcount(gaps) == delta && is_closed(gaps, 2 * delta));
            const char *key;
            json_object_foreach(item, key, value)
                assert_true(strcmp(key, "path") == 0 || json_equal(value, at(facts, key)));
        }
    }
}

// OEIS A007323.
TEST(the_numbers_of_semigroups_are_the_published_ones) {
    static const int counts[] = {1,     1,     2,     4,     7,      12,     23,     39,    67,
                                 118,   204,   343,   592,   1001,   1693,   2857,   4806,  8045,
                                 13467, 22464, 37396, 62194, 103246, 170963, 282828, 467224};
    for (size_t delta = 0; delta < COUNT_OF(counts); delta++)
        assert_int_equal(count_of(text_of("/semigroups?delta=%zu", delta)), counts[delta]);
}

TEST(the_branches_are_the_plane_semigroups) {
    for (int delta = 0; delta <= 22; delta++) {
        json_t *branches = items_of(text_of("/branches?delta=%d", delta)), *branch;
        const char *plane =
            body_of(get("/semigroups?delta=%d&plane=true&fields=semigroup&limit=999", delta));
        assert_int_equal(json_array_size(branches),
                         count_of(text_of("/semigroups?delta=%d&plane=true", delta)));
        assert_ascending(branches, "characteristic");
        size_t i;
        json_array_foreach(branches, i, branch) {
            assert_non_null(strstr(plane, dump_at(branch, "semigroup")));
            json_t *knot =
                json_of(get("%s/knot?fields=names,cable_pairs", string_at(branch, "path")));
            assert_true(json_equal(at(branch, "cable_pairs"), at(knot, "cable_pairs")));
            assert_true(json_equal(at(branch, "names"), at(knot, "names")));
        }
    }
    assert_non_null(strstr(body_of(get("/branches?delta=42")), "[8,12,14,15]"));
}

TEST(filters_keep_what_the_items_say) {
    json_t *all = items_of("/semigroups?delta=5..10"), *item;
    for (int symmetric = 0; symmetric < 2; symmetric++)
        for (int plane = 0; plane < 2; plane++) {
            json_t *kept = items_of(text_of("/semigroups?delta=5..10&multiplicity=3..6&symmetric=%s"
                                            "&plane=%d",
                                            symmetric ? "True" : "no", plane));
            size_t i, count = 0;
            json_array_foreach(all, i, item) {
                json_int_t multiplicity = json_integer_value(at(item, "multiplicity"));
                if (multiplicity >= 3 && multiplicity <= 6 &&
                    json_is_true(at(item, "symmetric")) == symmetric &&
                    json_is_true(at(item, "plane")) == plane)
                    assert_true(json_equal(item, json_array_get(kept, count++)));
            }
            assert_int_equal(json_array_size(kept), count);
            assert_int_equal(count == 0, plane && !symmetric);
        }
}

TEST(pages_join_up) {
    json_t *all = items_of("/branches?delta=1..20&multiplicity=2..4&fields=path"), *item;
    size_t seen = 0, i;
    for (const char *next = "/branches?fields=path&limit=7&multiplicity=2..4&delta=1..20"; next;) {
        json_t *page = json_of(get("%s", next));
        assert_int_equal(json_integer_value(at(page, "count")), json_array_size(all));
        json_array_foreach(at(page, "items"), i, item)
            assert_true(json_equal(item, json_array_get(all, seen++)));
        next = json_string_value(at(page, "next"));
    }
    assert_true(seen > 14 && seen == json_array_size(all));
}

TEST(each_format_shows_a_page_and_an_empty_one) {
    static const char *const cases[][2] = {
        {"/semigroups?delta=2&format=paths", "/semigroups/2,5\n/semigroups/3,4,5\n"},
        {"/semigroups?delta=2&offset=2&format=paths", ""},
        {"/branches?delta=8&offset=1&format=paths", "/curves/t%5E4,t%5E6%2Bt%5E7\n"},
        {"/branches?delta=8&offset=1&format=csv&fields=cable_pairs,delta",
         "delta,cable_pairs\r\n8,\"(2, 3), (2, 13)\"\r\n"},
        {"/branches?delta=8&multiplicity=3&format=csv&fields=delta,path", "delta,path\r\n"},
        {"/semigroups?delta=2&limit=1&format=text&fields=semigroup,plane,path",
         "semigroup  plane  path\n⟨2, 5⟩     yes    /semigroups/2,5\n\nThis is one page of "
         "several. "
         "The next:  "
         "/semigroups?delta=2&offset=1&limit=1&fields=semigroup,plane,path&format=text\n"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_string_equal(body_of(get("%s", cases[i][0])), cases[i][1]);
}

TEST(refusals_name_the_cause) {
    assert_problem(get_request("/semigroups"), 400, "missing_parameter", "delta is missing");
    assert_problem(get_request("/semigroups?delta=26"), 422, "limit_exceeded", "delta = 25");
    assert_problem(get_request("/branches?delta=1..201"), 422, "limit_exceeded", "delta = 200");
    assert_problem(get_request("/branches?delta=5..2"), 400, "bad_parameter", "upward");
    assert_problem(get_request("/branches?delta=2&plane=1"), 400, "unknown_parameter", "delta, ");
    assert_problem(get_request("/branches?delta=2&curve=t"), 400, "unknown_parameter", "'curve'");
    assert_problem(get_request("/semigroups?delta=2&plane=2"), 400, "bad_parameter", "true");
    assert_problem(get_request("/branches?delta=2&format=paths&fields=delta"), 400,
                   "conflicting_parameters", "format=paths");
    assert_problem(get_request("/semigroups/2,3/zeta?format=paths"), 400, "bad_parameter", "csv");
    assert_problem(get_request("/semigroups/2,3/branches?delta=1"), 404, "not_found", "or /knot.");
    assert_problem(post_request("/branches", "{\"delta\":1}"), 405, "method_not_allowed", "GET");
}

RUN_TESTS(CASE(the_semigroups_are_those_of_every_closed_set_of_gaps),
          CASE(the_numbers_of_semigroups_are_the_published_ones),
          CASE(the_branches_are_the_plane_semigroups), CASE(filters_keep_what_the_items_say),
          CASE(pages_join_up), CASE(each_format_shows_a_page_and_an_empty_one),
          CASE(refusals_name_the_cause))
