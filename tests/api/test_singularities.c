// Rings given by equations, through the routes and the cache.
#include "tests/api/client.h"

static json_t *answer_to(const char *target) {
    return json_of(get("/singularities/%s", target));
}

static void assert_refused(const char *target, const char *code, const char *words) {
    assert_problem(get_request(text_of("/singularities/%s", target)), 422, code, words);
}

// As order_set= takes it.
static const char *monomials_text(json_t *monomials) {
    const char *text = "";
    for (size_t i = 0; i < json_array_size(monomials); i++) {
        json_t *exponents = json_array_get(monomials, i);
        text = text_of("%s%s1", text, i ? "," : "");
        for (size_t j = 0; j < json_array_size(exponents); j++)
            text = text_of("%s*%c^%d", text, "xyz"[j],
                           (int)json_integer_value(json_array_get(exponents, j)));
    }
    return text;
}

TEST(the_facts_of_a_ring_follow_from_its_lowest_terms) {
    static const char *const cases[][3] = {{"k[[x,y,z]]", "3", "1"},
                                           {"y-x^2", "1", "1"},
                                           {"x^5+y^3*z+O(z^5)", "3", "4"},
                                           {"x+y,x+y+z^2", "2", "null"},
                                           {"x,y", "0", "null"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_string_equal(dump_at(answer_to(cases[i][0]), "embedding_dimension"), cases[i][1]);
        assert_string_equal(dump_at(answer_to(cases[i][0]), "multiplicity"), cases[i][2]);
    }
    assert_refused("x^3+O(y^2)", "not_enough_terms", "degree 2");
    assert_refused("x^2+O(y),z^2", "not_enough_terms", "degree 1");
}

TEST(pages_indices_and_order_sets_give_the_same_items) {
    // The second has leads of high degree that no equation shows.
    static const char *const rings[] = {"x*y-z^2", "z,x^2+y^7,x*y", "x*y-z^3,x*z-y^4,y*z-x^3"};
    const char *fields = "fields=order_set,complement,children,class,by_generators,generators";
    for (size_t i = 0; i < COUNT_OF(rings); i++) {
        const char *path = text_of("/singularities/%s/ideals", rings[i]);
        json_t *whole = at(json_of(get("%s?tau=7&%s", path, fields)), "items");
        const char *next = text_of("%s?tau=7&limit=1&%s", path, fields);
        size_t seen = 0;
        for (; next; seen++) {
            json_t *page = json_of(get("%s", next)), *item = json_array_get(whole, seen);
            assert_true(json_equal(at(page, "items.0"), item));
            json_t *by_index = json_of(get("%s?tau=7&index=%zu&%s", path, seen + 1, fields));
            assert_true(json_equal(at(by_index, "items.0"), item));
            json_t *by_set = json_of(
                get("%s?order_set=%s&%s", path, monomials_text(at(item, "order_set")), fields));
            assert_true(json_equal(at(by_set, "items.0"), item));
            next = json_string_value(at(page, "next"));
        }
        assert_true(seen > 1 && seen == json_array_size(whole));
    }
}

TEST(an_order_set_gets_the_leads_that_close_its_staircase) {
    // y·(x^2 + y^40) - x·(xy) = y^41
    assert_string_equal(dump_at(answer_to("x^2+y^40,x*y/orders?order_set=x"), "tau"), "41");
    assert_string_equal(
        dump_at(answer_to("x^2+y^40+z^50,x*y/orders?order_set=x,z"), "items.0.conductor"), "41");
}

TEST(an_order_set_is_of_standard_monomials_and_of_finite_codimension) {
    assert_refused("x*y/orders?order_set=x^2,x*y,y^2", "not_in_semigroup", "x*y, which is not a");
    assert_refused("x^2+y^3,x*y/orders?order_set=x,y^4", "not_in_semigroup", "y^4");
    assert_refused("x*y/orders?order_set=x^2", "infinite_codimension", "infinitely many");
    assert_refused("x*y/orders?order_set=x^2,y&tau=3", "wrong_codimension", "2, not 3");
    assert_refused("k[[x,y]]/orders?order_set=x^200,y^200", "limit_exceeded", "10000");
    // Its standard basis is never seen to end modulo a power of m.
    Request request = get_request("/singularities/(x-y^2-x^2*z)*y,(x-y^2-x^2*z)*z/orders?"
                                  "order_set=x^2,y^2");
    Answer *answer = exchange(request, &(Budget){.step_limit = 3000000}, NULL).answer;
    assert_non_null(answer);
    assert_string_equal(answer->code, "infinite_codimension");
    answer_release(answer);
}

TEST(levels_end_with_the_length_of_the_ring) {
    json_t *last = answer_to("x^2,y^3/ideals?tau=6"), *past = answer_to("x^2,y^3/ideals?tau=7");
    assert_string_equal(dump_at(last, "items.0.order_set"), "[]");
    assert_string_equal(dump_at(last, "items.0.generators"), "[]");
    assert_string_equal(dump_at(past, "count"), "0");
    assert_string_equal(dump_at(past, "items"), "[]");
    assert_string_equal(dump_at(answer_to("x^2,y^3/orders?tau=10000&offset=5"), "items"), "[]");
    assert_problem(get_request("/singularities/x^2,y^3/orders?tau=7&index=1"), 404, "no_such_index",
                   "length is below 7");
    json_t *level = answer_to("x^2,y^3/hilbert?tau=7");
    assert_string_equal(string_at(level, "class.text"), "0");
    assert_string_equal(dump_at(level, "dimension"), "null");
    assert_string_equal(dump_at(level, "betti"), "[]");
}

static bool reuses_level(const char *target) {
    Outcome outcome = exchange(get_request(target), &(Budget){0}, NULL);
    assert_int_equal(outcome.answer->status, 200);
    answer_release(outcome.answer);
    return outcome.level_reused;
}

TEST(rings_share_a_level_only_if_their_leads_agree_that_far) {
    assert_false(reuses_level("/singularities/k[[x,y]]/orders?tau=4"));
    assert_true(reuses_level("/singularities/x^5+y^6/orders?tau=4"));
    assert_false(reuses_level("/singularities/x^4+y^6/orders?tau=4"));
    assert_true(reuses_level("/singularities/x^4+x*y^3/orders?tau=4"));
    assert_false(reuses_level("/singularities/k[[x,y,z]]/orders?tau=4"));
    // The packed variables x and y.
    assert_false(reuses_level("/semigroups/32768,32769/orders?tau=4"));
}

TEST(hidden_terms_are_refused_where_they_begin_to_matter) {
    static const char *const edges[][2] = {
        {"hilbert?tau=4", "hilbert?tau=5"},
        {"hilbert?tau=1..4", "hilbert?tau=1..5"},
        {"hilbert?tau=3&fields=by_generators", "hilbert?tau=4&fields=by_generators"},
        {"ideals?tau=3", "orders?tau=4"},
        {"orders?tau=2&fields=children", "orders?tau=3&fields=children"},
        {"ideals?order_set=x^3,y^3", "ideals?order_set=x^4,y^3"},
        {"classify?ideal=x^3,y^3", "classify?ideal=x^4,y^3"},
    };
    for (size_t i = 0; i < COUNT_OF(edges); i++) {
        json_t *known = answer_to(text_of("x*y+O(x,y)^4/%s", edges[i][0]));
        json_t *completed = answer_to(text_of("x*y+x^4-2*y^4/%s", edges[i][0]));
        json_object_del(known, "ring");
        json_object_del(completed, "ring");
        assert_true(json_equal(known, completed));
        assert_refused(text_of("x*y+O(x,y)^4/%s", edges[i][1]), "not_enough_terms", "More terms");
    }
}

RUN_TESTS(CASE(the_facts_of_a_ring_follow_from_its_lowest_terms),
          CASE(pages_indices_and_order_sets_give_the_same_items),
          CASE(an_order_set_gets_the_leads_that_close_its_staircase),
          CASE(an_order_set_is_of_standard_monomials_and_of_finite_codimension),
          CASE(levels_end_with_the_length_of_the_ring),
          CASE(rings_share_a_level_only_if_their_leads_agree_that_far),
          CASE(hidden_terms_are_refused_where_they_begin_to_matter))
