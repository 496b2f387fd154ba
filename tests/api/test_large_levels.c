// Levels too large to list to the end, and sums too large to begin.
#include "tests/api/client.h"

#define LEVEL "/semigroups/20,21/orders?tau=380"

static const char *order_set_at(const char *page, const char *path) {
    return dump_at(json_of(get("%s&fields=order_set", page)), path);
}

TEST(pages_agree_however_far_the_bookmarks_go) {
    const char *levels[] = {LEVEL, "/semigroups/30,31,32/orders?tau=400"};
    const int offsets[] = {1, 1024, 1025, 2048, 2049, 9000};
    for (size_t i = 0; i < COUNT_OF(levels); i++) {
        json_t *first = json_of(get("%s&fields=order_set&limit=10000", levels[i]));
        assert_string_equal(dump_at(first, "count"), i ? "null" : "6564120420");
        for (size_t j = 0; j < COUNT_OF(offsets); j++)
            assert_string_equal(
                order_set_at(text_of("%s&index=%d", levels[i], offsets[j] + 1), "items.0"),
                dump_at(first, text_of("items.%d", offsets[j])));
    }
}

TEST(pages_end_at_the_limit_and_headings_say_so) {
    json_t *last = json_of(get(LEVEL "&offset=2999998&fields=index"));
    assert_string_equal(dump_at(last, "items"), "[{\"index\":2999999},{\"index\":3000000}]");
    assert_problem(get_request(string_at(last, "next")), 422, "level_too_large", "3000000");
    assert_null(get(LEVEL "&index=3000000")->next);
    assert_non_null(strstr(body_of(get(LEVEL "&offset=2999998&format=text")), "level goes on"));
    assert_non_null(strstr(body_of(get(LEVEL "&limit=2&format=latex")),
                           "1 to 2 of 6564120420.\n% Pages reach only the first 3000000.\n"));
    assert_non_null(strstr(body_of(get("/semigroups/40,41/orders?tau=900&index=2&format=singular")),
                           "order set 2 of the level's more than 3000000.\n"));
}

TEST(a_filter_that_reaches_the_end_of_the_pages_says_so_after_its_items) {
    const char *end = "/semigroups/17,18/ideals?tau=272&offset=2999990&fields=index";
    json_t *found = json_of(get("%s&status=affine", end));
    assert_int_equal(json_array_size(at(found, "items")), 10);
    assert_problem(get_request(string_at(found, "next")), 422, "level_too_large", "3000000");
    assert_problem(get_request(text_of("%s&dimension=136", end)), 422, "level_too_large",
                   "end of the pages, not of the level");
}

static void assert_hopeless(const char *target, const char *words) {
    Budget budget = {.step_limit = 200000000};
    Answer *answer = exchange(get_request(target), &budget, NULL).answer;
    assert_non_null(answer);
    assert_int_equal(answer->status, 422);
    assert_non_null(strstr(body_of(answer), "time_limit"));
    assert_non_null(strstr(body_of(answer), words));
    answer_release(answer);
}

TEST(a_sum_is_refused_by_its_count_only_if_it_cannot_finish_in_the_time_limit) {
    test_api->seconds = 10;
    // C(40, 17)/40
    assert_hopeless("/semigroups/17,23/zeta", "over 2218309470 order");
    assert_hopeless("/semigroups/30,31/hilbert?tau=800", "10 s");
    assert_hopeless("/semigroups/30,31,32/zeta", "at least");
    assert_hopeless("/semigroups/20,21,23/zeta", "at least");
    assert_hopeless("/semigroups/30,31/hilbert?tau=1..800", "10 s");
    json_of(get("/semigroups/17,23/hilbert?tau=1..12"));
    json_of(get("/semigroups/17,23/hilbert?tau=12"));
    test_api->seconds = 1e-4;
    assert_hopeless("/semigroups/8,9/zeta", "over 1430 order");
    test_api->threads = 2;
    json_of(get("/semigroups/8,9/zeta"));
    test_api->seconds = 0;
    json_of(get("/semigroups/9,10/zeta"));
}

RUN_TESTS(CASE(pages_agree_however_far_the_bookmarks_go),
          CASE(pages_end_at_the_limit_and_headings_say_so),
          CASE(a_filter_that_reaches_the_end_of_the_pages_says_so_after_its_items),
          CASE(a_sum_is_refused_by_its_count_only_if_it_cannot_finish_in_the_time_limit))
