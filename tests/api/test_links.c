// Plane curves with several branches, against braids, closed formulas and levels solved directly.
#include "tests/api/client.h"
#include "tests/compute/hecke.h"

static json_t *ask_of(const char *equation, const char *rest) {
    return json_of(get("/singularities/%s%s", encoded(equation), rest));
}

static int32_t number_at(json_t *json, const char *path) {
    return (int32_t)json_integer_value(at(json, path));
}

static bool is_of_braid(json_t *homfly, Braid braid, Arena *arena) {
    KnotPoly poly = {"vz", .has_offset = true, .twice_offset = 2 * number_at(homfly, "z_offset")};
    size_t i, j;
    json_t *row, *entry;
    json_array_foreach(at(homfly, "coefficients"), i, row) json_array_foreach(row, j, entry)
        LIST_PUSH(arena, poly.terms,
                  (KnotTerm){json_integer_value(entry), {(int32_t)i, (int32_t)j}});
    return is_homfly_of(poly, braid, arena);
}

// As in links.json: [k, i, d, coefficient] for a^k·T^i·L^d, ascending.
static json_t *terms_of(json_t *superpolynomial) {
    json_t *terms = json_array(), *plane, *row, *entry;
    size_t k, i, d;
    json_array_foreach(superpolynomial, k, plane) json_array_foreach(plane, i, row)
        json_array_foreach(row, d, entry) if (json_integer_value(entry))
            json_array_append_new(terms, json_pack("[iiiO]", (int)k, (int)i, (int)d, entry));
    return terms;
}

TEST(each_link_has_its_numbers_and_the_homfly_polynomial_of_its_braid) {
    json_t *links = json_load_file("tests/data/links.json", 0, NULL), *link, *crossing;
    assert_int_equal(json_array_size(links), 19);
    Budget budget = {0};
    Arena arena = arena_make(&budget);
    size_t i, j, compared = 0;
    json_array_foreach(links, i, link) {
        const char *equation = string_at(link, "equation");
        json_t *facts = ask_of(equation, ""), *knot = ask_of(equation, "/knot");
        for (const char *const *key = (const char *[]){"milnor", "tjurina", "delta", NULL}; *key;
             key++)
            assert_int_equal(number_at(facts, *key), number_at(link, *key));
        assert_int_equal(json_array_size(at(facts, "branches")), number_at(link, "branches"));
        Braid braid = {.strands = number_at(link, "braid.strands")};
        json_array_foreach(at(link, "braid.word"), j, crossing)
            LIST_PUSH(&arena, braid.word, json_integer_value(crossing));
        assert_true(is_of_braid(at(knot, "homfly"), braid, &arena));
        if (braid.word.count)
            braid.word.items[0] *= -1;
        assert_false(is_of_braid(at(knot, "homfly"), braid, &arena));
        json_t *terms = terms_of(at(knot, "superpolynomial.coefficients"));
        json_t *recorded = json_object_get(link, "superpolynomial");
        assert_true(!recorded || json_equal(terms, recorded));
        compared += recorded != NULL;
        json_decref(terms);
    }
    assert_int_equal(compared, 16);
    arena_clear(&arena);
    json_decref(links);
}

TEST(torus_links_in_either_order_have_the_polynomial_of_their_braid) {
    Budget budget = {0};
    Arena arena = arena_make(&budget);
    const int pairs[][2] = {{2, 20}, {3, 3}, {3, 9}, {4, 4}, {4, 10}, {5, 5}, {6, 9}};
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        int p = pairs[i][0], q = pairs[i][1];
        Braid braid = {.strands = p};
        for (int k = 0; k < q * (p - 1); k++)
            LIST_PUSH(&arena, braid.word, k % (p - 1) + 1);
        json_t *knot = ask_of(text_of("y^%d-x^%d", p, q), "/knot?fields=names,homfly");
        assert_string_equal(dump_at(knot, "names"), text_of("[\"T(%d,%d)\"]", p, q));
        assert_true(is_of_braid(at(knot, "homfly"), braid, &arena));
        assert_true(
            json_equal(knot, ask_of(text_of("x^%d+3y^%d", p, q), "/knot?fields=names,homfly")));
    }
    arena_clear(&arena);
}

TEST(hopfs_link_and_the_trefoil) {
    json_t *knot = ask_of("x*y", "/knot");
    assert_string_equal(dump_at(knot, "linking_numbers"), "[[null,1],[1,null]]");
    assert_true(json_is_null(at(knot, "cable_pairs")));
    assert_string_equal(string_at(knot, "conway.text"), "z");
    assert_string_equal(string_at(knot, "jones.text"), "-t^(1/2) - t^(5/2)");
    assert_string_equal(string_at(knot, "homfly.text"), "v*z^(-1) + v*z - v^3*z^(-1)");
    knot = json_of(get("/semigroups/2,3/knot"));
    assert_string_equal(dump_at(knot, "components"), "[[[2,3]]]");
    assert_string_equal(dump_at(knot, "jones.coefficients"), "[1,0,1,-1]");
    assert_string_equal(dump_at(knot, "jones.t_offset"), "1");
    assert_string_equal(string_at(knot, "conway.text"), "1 + z^2");
}

// Each product is written by its branches, so the intersection numbers can be read off.
TEST(branches_are_found_over_the_algebraic_closure) {
    const char *const cases[][3] = {
        {"y*(y^2-x^3)", "[1], [2,3]", "[[null,3],[3,null]]"},
        {"x^2+y^2", "[1], [1]", "[[null,1],[1,null]]"},
        {"(x^2+y^2)^2+x^5", "[2,3], [2,3]", "[[null,4],[4,null]]"},
        {"(x^2+y^2)^2+x^6", "[1], [1], [1], [1]",
         "[[null,2,1,1],[2,null,1,1],[1,1,null,2],[1,1,2,null]]"},
        {"(y^2-2x^2)^2*(y^2-3x^2)^2-x^9", "[2,3], [2,3], [2,3], [2,3]",
         "[[null,4,4,4],[4,null,4,4],[4,4,null,4],[4,4,4,null]]"},
        {"(y^2-x^3)*(y^2+x^3)", "[2,3], [2,3]", "[[null,6],[6,null]]"},
        {"(y^2-x^3)*(y^2-x^3-x^4)", "[2,3], [2,3]", "[[null,8],[8,null]]"},
        {"x*(x-y^5)*(1+y)^2", "[1], [1]", "[[null,5],[5,null]]"},
        {"(y^2-x^3)*((y^2-x^3)^2-4x^5*y-x^7)", "[2,3], [4,6,7]", "[[null,13],[13,null]]"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        json_t *facts = ask_of(cases[i][0], "?fields=branches,intersections");
        assert_string_equal(joined(at(facts, "branches"), "characteristic"), cases[i][1]);
        assert_string_equal(dump_at(facts, "intersections"), cases[i][2]);
    }
}

TEST(a_branch_has_the_numbers_of_its_equation) {
    const char *const equations[] = {"y^2-x^7",         "y^3-x^7+x^5*y",
                                     "y^4-x^5+x^3*y^2", "(y^2-x^3)^2-4x^5*y-x^7",
                                     "y^5-x^6+x^4*y^3", "y^5-x^7+x^3*y^3"};
    for (size_t i = 0; i < COUNT_OF(equations); i++)
        assert_same_page(get("/curves/%s?fields=milnor,tjurina", encoded(equations[i])),
                         get("/singularities/%s?fields=milnor,tjurina", encoded(equations[i])));
    assert_string_equal(body_of(get("/semigroups/3,4,5?fields=milnor,tjurina")),
                        "{\"milnor\":4,\"tjurina\":null}\n");
}

TEST(levels_past_delta_equal_those_solved_directly) {
    const char *const equations[] = {"x*y",       "y^2-x^6",         "x^3-y^3",
                                     "x^2*y-y^5", "y*(y^2-x^3)",     "x^4-y^4",
                                     "x^3-y^6",   "(x^2+y^2)^2+x^5", "x*y,z-x^2"};
    for (size_t i = 0; i < COUNT_OF(equations); i++) {
        json_t *derived = at(ask_of(equations[i], "/zeta"), "levels");
        int top = 2 * number_at(ask_of(equations[i], ""), "delta");
        json_t *direct = at(ask_of(equations[i], text_of("/hilbert?tau=0..%d", top)), "levels");
        assert_int_equal(json_array_size(derived), top + 1);
        assert_true(json_is_null(at(derived, text_of("%d.strata", top))));
        assert_non_null(json_object_get(at(direct, text_of("%d.strata", top)), "total"));
        for (int tau = 0; tau <= top; tau++)
            assert_string_equal(string_at(derived, text_of("%d.class.text", tau)),
                                string_at(direct, text_of("%d.class.text", tau)));
    }
}

TEST(coordinates_do_not_change_the_superpolynomial) {
    const char *const pairs[][2] = {
        {"y^3-x^6", "(y+x+x^2)^3-(x-2y)^6"},
        {"y^4-x^6", "(1+x)*((2x-3y)^4-(x+y)^6)"},
        {"x^2*y-y^5", "z-x*y,x*z-y^5"},
    };
    for (size_t i = 0; i < COUNT_OF(pairs); i++)
        assert_true(json_equal(ask_of(pairs[i][0], "/knot?fields=superpolynomial"),
                               ask_of(pairs[i][1], "/knot?fields=superpolynomial")));
}

TEST(other_rings_are_refused_with_the_reason) {
    const char *const cases[][3] = {
        {"x*y-z^2/zeta", "not_plane", "hilbert?tau="},
        {"x*y,z^2/knot?fields=ring", "not_plane", "one equation in two variables"},
        {"x^2*y/zeta", "not_reduced", "repeated factor"},
        {"(x^2+y^2)^2*(y-x^3)/knot", "not_reduced", "repeated factor"},
        {"(y^2-2x^2-x^3)^2/knot", "not_reduced", "repeated factor"},
        {"y^2+O(x^5)/knot", "not_enough_terms", "hidden"},
        {"y^2-x^4+O(x^4)/zeta", "not_enough_terms", "hid"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_problem(get_request(text_of("/singularities/%s", cases[i][0])), 422, cases[i][1],
                       cases[i][2]);
    assert_string_equal(body_of(get("/singularities/x^2*y?fields=multiplicity,delta,branches")),
                        "{\"multiplicity\":3,\"delta\":null,\"branches\":null}\n");
}

TEST(lists_of_words_are_plain_for_people) {
    assert_non_null(strstr(body_of(get("/semigroups/2,3/knot?fields=names&format=text")),
                           "3_1, K3a1, trefoil, T(2,3)\n"));
    assert_non_null(strstr(body_of(get("/semigroups/3,4/knot?fields=names&format=latex")),
                           "& 8$_{19}$, K8n3, T(3,4) "));
    const char *link = body_of(get("/singularities/x*y/knot?format=latex"));
    assert_non_null(strstr(link, "& $*, 1$ "));
    assert_non_null(strstr(link, "& $1, *$ "));
}

RUN_TESTS(CASE(lists_of_words_are_plain_for_people),
          CASE(each_link_has_its_numbers_and_the_homfly_polynomial_of_its_braid),
          CASE(torus_links_in_either_order_have_the_polynomial_of_their_braid),
          CASE(hopfs_link_and_the_trefoil), CASE(branches_are_found_over_the_algebraic_closure),
          CASE(a_branch_has_the_numbers_of_its_equation),
          CASE(levels_past_delta_equal_those_solved_directly),
          CASE(coordinates_do_not_change_the_superpolynomial),
          CASE(other_rings_are_refused_with_the_reason))
