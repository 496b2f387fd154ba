// Known answers, word for word: the tables of Watari's paper, and the routes that are not pages.
#include "tests/api/client.h"

// The rows of a level, with " | " between them and no spaces or stars within them.
static const char *level_in_letters(const char *ring, size_t tau) {
    json_t *items =
        at(json_of(get("/semigroups/%s/ideals?tau=%zu&names=letters", ring, tau)), "items");
    char level[512], *end = level;
    for (size_t i = 0; i < json_array_size(items); i++) {
        json_t *item = json_array_get(items, i);
        assert_int_equal(json_integer_value(at(item, "index")), i + 1);
        end = stpcpy(end, i ? " | " : "");
        const char *row =
            text_of("%s(%s)", dump_at(item, "order_set"), joined(at(item, "generators"), "text"));
        for (; *row; row++)
            if (*row != ' ' && *row != '*')
                *end++ = *row;
    }
    return text_of("%.*s", (int)(end - level), level);
}

TEST(the_table_of_a6_is_the_papers) {
    static const char *const levels[] = {
        "[2,7](t^2,t^7)",
        "[4,7](t^4,t^7) | [2](t^2+at^7)",
        "[6,7](t^6,t^7) | [4,9](t^4+at^7,t^9)",
        "[7,8](t^7,t^8) | [6,9](t^6+at^7,t^9) | [4](t^4+at^7+bt^9)",
        "[8,9](t^8,t^9) | [7,10](t^7+at^8,t^10) | [6,11](t^6+at^7+bt^9,t^11)",
        ("[9,10](t^9,t^10) | [8,11](t^8+at^9,t^11) | [7,12](t^7+at^8+bt^10,t^12) | "
         "[6](t^6+at^7+bt^9+ct^11)")};
    for (size_t i = 0; i < COUNT_OF(levels); i++)
        assert_string_equal(level_in_letters("A6", i + 1), levels[i]);
}

// The paper misprints (t^4,t^6) as (t^3,t^6).
TEST(the_table_of_e6_is_the_papers) {
    static const char *const levels[] = {
        "[3,4](t^3,t^4)",
        "[4,6](t^4,t^6) | [3,8](t^3+at^4,t^8)",
        "[6,7,8](t^6,t^7,t^8) | [4,9](t^4+at^6,t^9) | [3](t^3+at^4+bt^8)",
        ("[7,8,9](t^7,t^8,t^9) | [6,8](t^6+at^7,t^8) | [6,7](t^6+at^8,t^7+bt^8) | "
         "[4](t^4+at^6+bt^9)"),
        ("[8,9,10](t^8,t^9,t^10) | [7,9](t^7+at^8,t^9) | [7,8](t^7+at^9,t^8+bt^9) | "
         "[6,11](t^6+at^7+bt^8,t^11)"),
        ("[9,10,11](t^9,t^10,t^11) | [8,10](t^8+at^9,t^10) | [8,9](t^8+at^10,t^9+bt^10) | "
         "[7,12](t^7+at^8+bt^9,t^12) | [6](t^6+at^7+bt^8+ct^11)")};
    for (size_t i = 0; i < COUNT_OF(levels); i++)
        assert_string_equal(level_in_letters("E6", i + 1), levels[i]);
}

static const char *texts(const char *request, const char *key) {
    return joined(at(at(json_of(get("/semigroups/E6/%s", request)), "items.0"), key), "text");
}

TEST(the_redundant_generators_printed_for_e6_come_with_the_full_basis) {
    assert_string_equal(texts("ideals?tau=3&index=3&basis=full&names=letters", "generators"),
                        "t^3 + a*t^4 + b*t^8, t^6 - a^2*t^8, t^7 + a*t^8");
    assert_string_equal(texts("ideals?tau=6&index=5&basis=full&names=letters", "generators"),
                        "t^6 + a*t^7 + b*t^8 + c*t^11, t^9 + (b - a^2)*t^11, t^10 + a*t^11");
}

TEST(the_worked_example_has_the_papers_forms_and_conditions) {
    const char *request = "conditions?tau=6&index=5&names=letters";
    assert_string_equal(texts(request, "normal_forms"),
                        "t^6 + a*t^7 + b*t^8 + c*t^11, t^9 + d*t^11, t^10 + e*t^11");
    assert_string_equal(texts(request, "conditions"), "d = b - a^2, e = a");
    assert_string_equal(
        dump_at(json_of(get("/semigroups/3,4/conditions?tau=6")), "items.4.conditions.0"),
        "{\"kind\":\"solved\",\"variable\":\"a_9_11\",\"text\":\"a_9_11 = a_6_8 - "
        "a_6_7^2\",\"tree\":[\"Equal\",\"a_9_11\",[\"Add\",\"a_6_8\",[\"Negate\",[\"Power\",\"a_6_"
        "7\",2]]]]}");
}

TEST(a_ring_has_its_facts) {
    assert_string_equal(body_of(get("/semigroups/3,4")),
                        "{\"semigroup\":[3,4],\"curve\":[\"t^3\",\"t^4\"],\"multiplicity\":3,"
                        "\"conductor\":6,\"frobenius\":5,\"delta\":3,\"gaps\":[1,2,5],\"apery\":[0,"
                        "4,8],\"symmetric\":true,\"plane\":true,\"equation\":null,"
                        "\"characteristic\":[3,4],\"multiplicity_sequence\":[3]}\n");
    assert_string_equal(dump_at(json_of(get("/semigroups/1")), "frobenius"), "-1");
    assert_string_equal(dump_at(json_of(get("/semigroups/4,5,6")), "plane"), "false");
    assert_string_equal(dump_at(json_of(get("/semigroups/3,4,5")), "symmetric"), "false");
    assert_string_equal(dump_at(json_of(get("/curves/t^8,t^12+t^14+t^15")), "semigroup"),
                        "[8,12,26,53]");
}

TEST(a_list_of_over_10000_numbers_is_null) {
    assert_int_equal(json_array_size(at(json_of(get("/semigroups/2,20001")), "gaps")), 10000);
    assert_string_equal(dump_at(json_of(get("/semigroups/2,20003")), "gaps"), "null");
    assert_int_equal(json_array_size(at(json_of(get("/semigroups/10000,10001")), "apery")), 10000);
    assert_string_equal(dump_at(json_of(get("/semigroups/10001,10002")), "apery"), "null");
}

TEST(classify_gives_the_normal_form_and_every_coordinate) {
    json_t *ideal = json_of(get("/semigroups/3,4/classify?ideal=%s", encoded("3x^2+6xy-y^2")));
    assert_string_equal(keys_of(ideal), "ring, tau, order_set, complement, conductor, generators, "
                                        "coordinates, minimal_generator_count");
    assert_string_equal(joined(at(ideal, "generators"), "text"), "t^6 + 2*t^7 - 1/3*t^8");
    assert_string_equal(dump_at(ideal, "coordinates"),
                        "{\"a_6_7\":\"2\",\"a_6_8\":\"-1/3\",\"a_6_11\":\"0\",\"a_9_11\":\"-13/"
                        "3\",\"a_10_11\":\"2\"}");
    assert_string_equal(dump_at(json_of(get("/semigroups/3,4/classify?ideal=1-x")), "tau"), "0");
    ideal = json_of(get("/curves/t^4,t^6+t^7/classify?ideal=x,y"));
    assert_string_equal(dump_at(ideal, "order_set"), "[4,6,13]");
    assert_string_equal(dump_at(ideal, "minimal_generator_count"), "2");
}

TEST(two_generating_sets_of_one_ideal_give_the_same_bytes) {
    static const char *const rings[] = {"/semigroups/4,5", "/curves/t^4,t^6+t^7",
                                        "/curves/t^5,t^6-t^8/3,t^9"};
    const char *f = "(x^2y+3x^4)", *g = "(y^3-x^5/7+2^70x^3y)";
    for (size_t i = 0; i < COUNT_OF(rings); i++) {
        const char *mixed = text_of("(5-y)*%s+x*%s, 0, (2/3+x)*%s, y*%s", g, f, f, g);
        const Answer *plain =
            get("%s/classify?ideal=%s", rings[i], encoded(text_of("%s,%s", f, g)));
        assert_same_page(plain, get("%s/classify?ideal=%s", rings[i], encoded(mixed)));
        const char *normal = joined(at(json_of(plain), "generators"), "text");
        assert_same_page(plain, get("%s/classify?ideal=%s", rings[i], encoded(normal)));
        assert_false(same_bytes(plain, get("%s/classify?ideal=%s", rings[i], encoded(f))));
    }
}

TEST(hilbert_sums_a_level) {
    json_t *level = json_of(get("/semigroups/3,4/hilbert?tau=6&notation=text"));
    json_object_del(level, "ring");
    assert_string_equal(
        dump_at(level, ""),
        "{\"tau\":6,\"class\":{\"coefficients\":[1,1,2,1],\"text\":\"L^3 + 2*L^2 + L + "
        "1\"},\"euler_characteristic\":5,\"dimension\":3,\"betti\":[1,1,2,1],\"strata\":{\"total\":"
        "5,\"affine\":5,\"constrained\":0,\"empty\":0,\"unknown\":0}}");
    assert_string_equal(dump_at(json_of(get("/curves/t^4,t^6+t^7/hilbert?tau=16")), "strata.empty"),
                        "2");
    assert_string_equal(dump_at(json_of(get("/curves/t^6,t^9+t^11,t^10/hilbert?tau=3")), "betti"),
                        "null");
}

TEST(zeta_has_what_hilbert_gives_for_each_level) {
    json_t *zeta = json_of(get("/curves/t^4,t^6+t^7/zeta"));
    assert_int_equal(json_array_size(at(zeta, "levels")), 17);
    for (size_t tau = 0; tau <= 16; tau++) {
        json_t *level = json_of(get("/curves/t^4,t^6+t^7/hilbert?tau=%zu", tau));
        json_object_del(level, "ring");
        assert_true(json_equal(level, json_array_get(at(zeta, "levels"), tau)));
    }
    zeta = json_of(get("/semigroups/2,5/zeta"));
    assert_string_equal(string_at(zeta, "numerator.text"), "1 + L*T^2 + L^2*T^4");
    assert_string_equal(dump_at(zeta, "numerator.coefficients"), "[[1],[],[0,1],[],[0,0,1]]");
    assert_string_equal(string_at(zeta, "denominator.text"), "1 - T");
}

RUN_TESTS(CASE(the_table_of_a6_is_the_papers), CASE(the_table_of_e6_is_the_papers),
          CASE(the_redundant_generators_printed_for_e6_come_with_the_full_basis),
          CASE(the_worked_example_has_the_papers_forms_and_conditions), CASE(a_ring_has_its_facts),
          CASE(a_list_of_over_10000_numbers_is_null),
          CASE(classify_gives_the_normal_form_and_every_coordinate),
          CASE(two_generating_sets_of_one_ideal_give_the_same_bytes), CASE(hilbert_sums_a_level),
          CASE(zeta_has_what_hilbert_gives_for_each_level))
