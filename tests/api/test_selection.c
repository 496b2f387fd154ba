// Filters, ranges of levels, and streams.
#include "api/base/buffer.h"
#include "compute/semigroup/level.h"
#include "tests/api/client.h"

#define RING "/curves/t^6,t^8+t^9"
#define FIELDS "&fields=index,status,dimension&notation=text"

// The indices on all the pages from that one on, of the items that have that status or dimension.
static const char *indices(const char *target, const char *status, json_int_t dimension) {
    const char *found = "";
    while (target) {
        json_t *page = json_of(get("%s", target)), *item;
        size_t i;
        assert_true(json_array_size(at(page, "items")) > 0 || !*found);
        json_array_foreach(at(page, "items"), i, item) {
            json_t *own = at(item, "dimension");
            if ((!status || strstr(status, string_at(item, "status"))) &&
                (dimension < 0 || (json_is_integer(own) && json_integer_value(own) == dimension)))
                found = text_of("%s %s", found, dump_at(item, "index"));
        }
        target = json_string_value(at(page, "next"));
    }
    return found;
}

TEST(the_pages_of_a_filter_hold_just_the_items_that_pass_it) {
    const char *all = RING "/ideals?tau=20&limit=1000" FIELDS;
    const char *statuses[] = {"empty", "constrained", "affine", "empty,constrained"};
    for (size_t i = 0; i < COUNT_OF(statuses); i++)
        assert_string_equal(
            indices(text_of(RING "/ideals?tau=20&limit=7&status=%s" FIELDS, statuses[i]), NULL, -1),
            indices(all, statuses[i], -1));
    assert_true(strlen(indices(all, NULL, 9)) > 20);
    assert_string_equal(indices(RING "/conditions?tau=20&limit=3&dimension=9" FIELDS, NULL, -1),
                        indices(all, NULL, 9));
    assert_string_equal(indices(RING "/ideals?tau=20&status=unknown" FIELDS, NULL, -1), "");
    json_t *empty = json_of(get(RING "/ideals?tau=36&status=empty&fields=index"));
    assert_int_equal(json_array_size(at(empty, "items")), 46);
    assert_string_equal(dump_at(empty, "count"), "273");
}

TEST(a_filter_applies_to_one_item_too) {
    assert_string_equal(
        indices("/semigroups/3,4/ideals?tau=6&index=5&dimension=3" FIELDS, NULL, -1), " 5");
    assert_string_equal(
        indices("/semigroups/3,4/ideals?tau=6&index=4&dimension=3" FIELDS, NULL, -1), "");
    assert_string_equal(indices("/semigroups/3,4/ideals?order_set=6&status=empty" FIELDS, NULL, -1),
                        "");
    assert_problem(get_request("/semigroups/3,4/ideals?tau=6&status=full"), 400, "bad_parameter",
                   "affine");
}

TEST(a_range_has_every_order_set_of_its_levels) {
    size_t rows = 0;
    for (const char *text = body_of(get("/semigroups/3,4/ideals?tau=1..6&format=latex"));
         (text = strstr(text, "$S_{")); text++)
        rows++;
    assert_int_equal(rows, 1 + 2 + 3 + 4 + 4 + 5);
    assert_problem(get_request("/semigroups/3,4/ideals?tau=1..6"), 400, "conflicting_parameters",
                   "format=text");
    assert_problem(get_request("/semigroups/3,4/ideals?tau=6..1&format=latex"), 400,
                   "bad_parameter", "upward");
    assert_problem(get_request("/semigroups/3,4/ideals?tau=1..6&format=latex&limit=2"), 400,
                   "conflicting_parameters", "limit");
}

TEST(a_range_of_hilbert_has_each_level_as_it_is_alone) {
    const char *rings[] = {"/semigroups/1",     "/semigroups/3,4",     "/semigroups/4,5,7",
                           "/semigroups/5,7,9", "/curves/t^4,t^6+t^7", "/curves/t^5,t^7+t^8,t^11"};
    const int ranges[][2] = {{0, 0}, {1, 5}, {3, 19}, {17, 20}};
    const char *choices[] = {"", "&fields=ring,tau,by_generators"};
    for (size_t i = 0; i < COUNT_OF(rings); i++)
        for (size_t j = 0; j < COUNT_OF(ranges) * COUNT_OF(choices); j++) {
            int first = ranges[j / 2][0], last = ranges[j / 2][1];
            json_t *range =
                json_of(get("%s/hilbert?tau=%d..%d%s", rings[i], first, last, choices[j % 2]));
            assert_string_equal(keys_of(range), "ring, levels");
            assert_int_equal(json_array_size(at(range, "levels")), last - first + 1);
            for (int tau = first; tau <= last; tau++) {
                json_t *alone = json_of(get("%s/hilbert?tau=%d%s", rings[i], tau, choices[j % 2]));
                json_object_del(alone, "ring");
                assert_true(json_equal(alone, at(range, text_of("levels.%d", tau - first))));
            }
        }
    assert_same_page(get("/semigroups/3,4/hilbert?tau=1..8"),
                     ask(post_request("/hilbert", "{\"semigroup\":[3,4],\"tau\":\"1..8\"}")));
    assert_string_equal(body_of(get("/semigroups/3,4/hilbert?tau=0..6&format=text")),
                        body_of(get("/semigroups/3,4/zeta?fields=ring,levels&format=text")));
    assert_string_equal(body_of(get("/semigroups/3,4/hilbert?tau=1..2&fields=class&format=text")),
                        "τ      1\nclass  1\n\nτ      2\nclass  L + 1\n");
    assert_string_equal(
        dump_at(json_of(get("/semigroups/3,4/hilbert?tau=1..2&fields=tau")), "levels"),
        "[{\"tau\":1},{\"tau\":2}]");
    assert_string_equal(get("/semigroups/3,4/hilbert?tau=1..8&format=latex")->file_name,
                        "hilbert-tau1-8.tex");
}

TEST(a_misspelt_range_is_pointed_to_two_dots) {
    const char *slips[] = {"1-3", "1 - 3",  "1:3",   "1...3", "1…3",
                           "1–3", "1 to 3", "1,2,3", "[1,3]"};
    for (size_t i = 0; i < COUNT_OF(slips); i++)
        assert_problem(get_request(text_of("/semigroups/3,4/hilbert?tau=%s", encoded(slips[i]))),
                       400, "bad_parameter", "two dots: 1..3.");
    assert_problem(get_request("/semigroups/3,4/orders?tau=1.."), 400, "bad_parameter",
                   "both ends");
    assert_null(strstr(body_of(get("/semigroups/3,4/orders?tau=1,000")), "range"));
}

TEST(an_empty_result_says_that_nothing_matched) {
    const char *formats[] = {"text", "latex", "singular", "macaulay2"};
    const char *empty[] = {"tau=3&dimension=9", "tau=3&offset=3", "order_set=6&status=empty"};
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        for (size_t j = 0; j < COUNT_OF(empty); j++)
            assert_non_null(
                strstr(body_of(get("/semigroups/3,4/ideals?%s&format=%s", empty[j], formats[i])),
                       "Nothing matched"));
        assert_null(
            strstr(body_of(get("/semigroups/3,4/ideals?tau=3&format=%s", formats[i])), "Nothing"));
    }
    assert_string_equal(body_of(get("/semigroups/3,4/ideals?tau=1..3&status=empty&format=text")),
                        "Nothing matched: no stratum passes the filters.\n");
}

TEST(the_highest_generator_of_a_level_is_that_of_its_order_sets) {
    Order rings[][4] = {{1},          {2, 9},          {5, 7},         {4, 6, 13},
                        {6, 7, 8, 9}, {7, 11, 17, 19}, {100, 101, 350}};
    Budget budget = {0};
    Arena arena = arena_make(&budget);
    for (size_t i = 0; i < COUNT_OF(rings); i++)
        for (Order tau = 0; tau < 16; tau++) {
            Semigroup semigroup;
            Level level;
            OrderLists sets;
            semigroup_init(&semigroup, orders_of(rings[i], 4), &arena);
            level_init(&level, &semigroup, tau, 0, &arena);
            level_list(&sets, &level, &semigroup, 0, SIZE_MAX, &arena);
            Order highest = 0, conductor = 0;
            for (size_t j = 0; j < sets.count; j++) {
                OrderSet set;
                order_set_init(&set, &semigroup, sets.items[j], &arena);
                highest = max_int64(highest, set.generators.items[set.generators.count - 1]);
                conductor = max_int64(conductor, set.conductor);
            }
            assert_int_equal(level_highest_generator(&semigroup, tau, &arena), highest);
            assert_true(conductor <= highest + 1);
            arena_clear(&arena);
        }
}

static bool collect(void *context, const char *bytes, size_t length) {
    buffer_append(context, bytes, length);
    return true;
}

TEST(a_stream_gives_the_whole_level_as_one_page_would) {
    Budget budget = {0};
    Buffer streamed = buffer_make(&budget);
    Stream stream = {.write = collect, .context = &streamed};
    const char *page =
        body_of(get("/semigroups/7,8/ideals?tau=42&fields=index,dimension&limit=10000"));
    test_api->stream = &stream;
    const char *rest = body_of(get("/semigroups/7,8/ideals?tau=42&fields=index,dimension"));
    test_api->stream = NULL;
    assert_true(strlen(rest) < 20 && stream.done == 429 && stream.total == 429);
    buffer_append(&streamed, rest, strlen(rest) + 1);
    assert_string_equal(streamed.bytes, page);
    buffer_clear(&streamed);
}

static bool refuse_more(void *context, const char *bytes, size_t length) {
    (void)bytes;
    *(size_t *)context = length;
    return false;
}

TEST(a_stream_starts_without_walking_its_levels) {
    const char *targets[] = {"/semigroups/10,11/orders?tau=1..10000&format=csv",
                             "/semigroups/9,11,13,14/orders?tau=1..10000&format=csv",
                             "/semigroups/20,21/ideals?tau=380&generators=xy&format=text"};
    for (size_t i = 0; i < COUNT_OF(targets); i++) {
        size_t length = 0;
        Budget budget = {.step_limit = 100000000};
        test_api->stream = &(Stream){.write = refuse_more, .context = &length};
        assert_null(exchange(get_request(targets[i]), &budget, NULL).answer);
        test_api->stream = NULL;
        assert_true(length > 0);
    }
}

RUN_TESTS(CASE(a_range_of_hilbert_has_each_level_as_it_is_alone),
          CASE(a_misspelt_range_is_pointed_to_two_dots),
          CASE(an_empty_result_says_that_nothing_matched),
          CASE(the_highest_generator_of_a_level_is_that_of_its_order_sets),
          CASE(a_stream_starts_without_walking_its_levels),
          CASE(the_pages_of_a_filter_hold_just_the_items_that_pass_it),
          CASE(a_filter_applies_to_one_item_too), CASE(a_range_has_every_order_set_of_its_levels),
          CASE(a_stream_gives_the_whole_level_as_one_page_would))
