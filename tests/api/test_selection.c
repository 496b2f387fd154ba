// Filters, ranges of levels, and streams.
#include "api/base/buffer.h"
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

RUN_TESTS(CASE(the_pages_of_a_filter_hold_just_the_items_that_pass_it),
          CASE(a_filter_applies_to_one_item_too), CASE(a_range_has_every_order_set_of_its_levels),
          CASE(a_stream_gives_the_whole_level_as_one_page_would))
