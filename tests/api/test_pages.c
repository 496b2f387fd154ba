// Paging, selecting items, and choosing what each one shows.
#include "api/format/page.h"
#include "tests/api/client.h"

// The items of every page from this one on, as one array that lives in the first page.
static json_t *follow(const char *target, size_t *pages) {
    json_t *all = NULL;
    for (*pages = 0; target; ++*pages) {
        const Answer *answer = get("%s", target);
        json_t *page = json_of(answer);
        assert_int_equal(json_integer_value(at(page, "offset")), json_array_size(all));
        if (all)
            json_array_extend(all, at(page, "items"));
        else
            all = at(page, "items");
        target = answer->next;
        assert_string_equal(dump_at(page, "next"), target ? text_of("\"%s\"", target) : "null");
        assert_int_equal(!target,
                         json_array_size(all) == (size_t)json_integer_value(at(page, "count")));
    }
    return all;
}

TEST(following_next_gives_the_whole_level_with_the_same_options) {
    static const char *const levels[] = {
        "/semigroups/4,5/orders?tau=12&fields=index,order_set,parents",
        "/semigroups/4,5/conditions?tau=12&equations=closure&names=letters&notation=latex",
        "/semigroups/4,5/conditions?tau=12&basis=minimal",
        "/curves/t^4,t^5-t^7/3+t^6/ideals?tau=12&basis=full"};
    for (size_t i = 0; i < COUNT_OF(levels); i++)
        for (size_t limit = 1, pages; limit <= 15; limit += limit < 13 ? 6 : 1) {
            json_t *items = follow(text_of("%s&limit=%zu", levels[i], limit), &pages);
            assert_int_equal(pages, (14 + limit - 1) / limit);
            assert_true(json_equal(items, at(json_of(get("%s", levels[i])), "items")));
        }
}

TEST(a_page_has_100_items_unless_told_and_none_past_the_end) {
    json_t *page = json_of(get("/semigroups/6,7/orders?tau=30"));
    assert_string_equal(keys_of(page), "ring, tau, count, offset, items, next");
    assert_string_equal(
        dump_at(page, "ring"),
        "{\"semigroup\":[6,7],\"curve\":[\"t^6\",\"t^7\"],\"conductor\":30,\"delta\":15}");
    assert_int_equal(json_array_size(at(page, "items")), 100);
    assert_string_equal(string_at(page, "next"), "/semigroups/6,7/orders?tau=30&offset=100");
    for (const char *const *offset = (const char *[]){"132", "9007199254740991", NULL}; *offset;
         offset++) {
        page = json_of(get("/semigroups/6,7/orders?tau=30&offset=%s", *offset));
        assert_string_equal(dump_at(page, "count"), "132");
        assert_string_equal(dump_at(page, "items"), "[]");
        assert_string_equal(dump_at(page, "next"), "null");
    }
}

TEST(a_page_ends_after_the_item_that_takes_it_past_16_mib) {
    const Answer *answer = get("/semigroups/7,8/orders?tau=10000&limit=429");
    const char *end = memrchr(answer->body, '\n', answer->length - 1);
    const char *last_item = memrchr(answer->body, '\n', (size_t)(end - answer->body));
    assert_true(last_item - 1 - answer->body <= PAGE_BYTES && end - answer->body > PAGE_BYTES);
    json_t *rest = json_of(get("%s&fields=index", answer->next));
    json_int_t shown = json_integer_value(at(rest, "offset"));
    const char *opening = text_of("\n{\"index\":%lld,", shown);
    assert_memory_equal(last_item, opening, strlen(opening));
    assert_int_equal(json_array_size(at(rest, "items")), 429 - shown);
}

TEST(index_and_order_set_each_select_one_item_of_the_level) {
    const char *route = "/curves/t^4,t^6+t^7/conditions";
    json_t *items = at(json_of(get("%s?tau=9", route)), "items");
    assert_true(json_array_size(items) > 10);
    for (size_t i = 0; i < json_array_size(items); i++) {
        json_t *item = json_array_get(items, i),
               *page = json_of(get("%s?tau=9&index=%zu", route, i + 1));
        assert_string_equal(joined(at(page, "items"), ""), dump_at(item, ""));
        assert_string_equal(dump_at(page, "next"), "null");
        page = json_of(get("%s?order_set=%s", route, dump_at(item, "order_set")));
        json_object_set_new(item, "index", json_null());
        assert_string_equal(joined(at(page, "items"), ""), dump_at(item, ""));
        assert_string_equal(dump_at(page, "count"), "null");
        assert_string_equal(dump_at(page, "tau"), "9");
    }
}

TEST(an_order_set_may_be_redundant_and_lie_in_a_level_too_large_to_list) {
    assert_same_page(get("/semigroups/3,4/ideals?order_set=6,11&format=singular"),
                     get("/semigroups/3,4/ideals?order_set=14,11,9,6&tau=5&format=singular"));
    json_t *page = json_of(get("/semigroups/20,21/ideals?order_set=400&fields=dimension"));
    assert_string_equal(dump_at(page, "tau"), "400");
    assert_string_equal(dump_at(page, "items"), "[{\"dimension\":190}]");
}

TEST(level_0_is_the_unit_ideal) {
    json_t *item = at(json_of(get("/semigroups/3,4/ideals?tau=0")), "items.0");
    assert_string_equal(dump_at(item, "order_set"), "[0]");
    assert_string_equal(dump_at(item, "conductor"), "0");
    assert_string_equal(joined(at(item, "generators"), "text"), "1");
}

TEST(each_route_has_its_keys_and_each_field_alone_has_the_same_value) {
    static const char *const rows[][2] = {
        {"orders?", ""},
        {"ideals?", ", status, dimension, class, parameters, generators, constraints"},
        {"conditions?",
         ", status, dimension, class, parameters, variables, normal_forms, conditions"},
        {"conditions?names=letters&",
         ", status, dimension, class, parameters, variables, normal_forms, conditions"},
        {"conditions?equations=triangular&names=letters&",
         ", parameters, variables, normal_forms, conditions"},
        {"conditions?equations=closure&names=letters&", ", variables, normal_forms, conditions"}};
    static const char *const rings[] = {"/curves/t^4,t^6+t^7", "/curves/t^3,t^7+t^8",
                                        "/curves/t^6,t^9+t^11,t^10"};
    for (size_t i = 0; i < COUNT_OF(rows) * COUNT_OF(rings); i++) {
        const char *const *row = rows[i % COUNT_OF(rows)];
        const char *target =
                       text_of("%s/%stau=%d", rings[i / COUNT_OF(rows)], row[0], i < 10 ? 8 : 3),
                   *key;
        json_t *items = at(json_of(get("%s", target)), "items"), *value;
        assert_string_equal(keys_of(at(items, "0")),
                            text_of("index, order_set, complement, conductor%s", row[1]));
        json_object_foreach(at(items, "0"), key, value) {
            json_t *alone = at(json_of(get("%s&fields=%s", target, key)), "items");
            assert_string_equal(keys_of(at(alone, "0")), key);
            assert_string_equal(joined(alone, key), joined(items, key));
        }
    }
}

TEST(what_is_not_asked_for_is_not_computed) {
    Budget budget = {.step_limit = 1000000};
    Answer *answer =
        exchange(get_request("/semigroups/20,21/conditions?order_set=400&fields=status,class"),
                 &budget, NULL)
            .answer;
    assert_string_equal(string_at(json_of(answer), "items.0.class.text"), "L^190");
    answer_release(answer);
}

TEST(parents_have_one_element_more_and_children_one_fewer) {
    json_t *page = json_of(get("/semigroups/3,4/orders?order_set=6,11&fields=parents,children"));
    assert_string_equal(dump_at(page, "items"),
                        "[{\"parents\":[[6,8],[6,7]],\"children\":[[9,10,11],[6]]}]");
}

TEST(an_empty_stratum_has_only_the_constraint_1_is_0) {
    json_t *item = at(json_of(get("/curves/t^4,t^6+t^7/ideals?order_set=4,6")), "items.0");
    assert_string_equal(
        dump_at(item, ""),
        "{\"index\":null,\"order_set\":[4,6],\"complement\":[0,13],\"conductor\":14,\"status\":"
        "\"empty\",\"dimension\":null,\"class\":{\"coefficients\":[],\"text\":\"0\",\"tree\":0},"
        "\"parameters\":[],\"generators\":[],\"constraints\":[{\"kind\":\"constraint\",\"text\":"
        "\"1 = 0\",\"tree\":[\"Equal\",1,0]}]}");
}

TEST(a_minimal_basis_selects_the_forms_their_variables_and_their_conditions) {
    json_t *item =
        at(json_of(get("/semigroups/3,4/conditions?order_set=6&basis=minimal")), "items.0");
    assert_string_equal(joined(at(item, "normal_forms"), "order"), "6");
    assert_string_equal(joined(at(item, "variables"), ""), "a_6_7, a_6_8, a_6_11");
    assert_string_equal(dump_at(item, "conditions"), "[]");
}

TEST(letters_never_clash_with_t_or_each_other_and_agree_across_routes) {
    const char *query = "order_set=56&names=letters&notation=text";
    json_t *item =
        at(json_of(get("/semigroups/7,8/conditions?%s&fields=variables,parameters", query)),
           "items.0");
    json_t *names = at(item, "variables"), *seen = json_pack("{s:b}", "t", true);
    assert_true(json_array_size(names) > 100);
    for (size_t i = 0; i < json_array_size(names); i++) {
        const char *name = json_string_value(json_array_get(names, i));
        assert_null(json_object_get(seen, name));
        json_object_set_new(seen, name, json_true());
    }
    json_decref(seen);
    assert_string_equal(joined(at(item, "parameters"), ""),
                        "a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, u, v");
    assert_string_equal(
        dump_at(json_of(get("/semigroups/7,8/ideals?%s", query)), "items.0.parameters"),
        dump_at(item, "parameters"));
}

RUN_TESTS(CASE(following_next_gives_the_whole_level_with_the_same_options),
          CASE(a_page_has_100_items_unless_told_and_none_past_the_end),
          CASE(a_page_ends_after_the_item_that_takes_it_past_16_mib),
          CASE(index_and_order_set_each_select_one_item_of_the_level),
          CASE(an_order_set_may_be_redundant_and_lie_in_a_level_too_large_to_list),
          CASE(level_0_is_the_unit_ideal),
          CASE(each_route_has_its_keys_and_each_field_alone_has_the_same_value),
          CASE(what_is_not_asked_for_is_not_computed),
          CASE(parents_have_one_element_more_and_children_one_fewer),
          CASE(an_empty_stratum_has_only_the_constraint_1_is_0),
          CASE(a_minimal_basis_selects_the_forms_their_variables_and_their_conditions),
          CASE(letters_never_clash_with_t_or_each_other_and_agree_across_routes))
