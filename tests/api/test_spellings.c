// Every way to write one request gives one cache key and one body.
#include "tests/api/client.h"

static void assert_same_request(Request usual, Request other) {
    assert_string_equal(query_key(query_of(other)), query_key(query_of(usual)));
    assert_same_page(ask(usual), ask(other));
}

static void assert_same_target(const char *usual, const char *other) {
    assert_same_request(get_request(usual), get_request(other));
}

static Request post_string(const char *route, const char *format_start, const char *value) {
    json_t *string = json_string(value);
    const char *body = text_of("%s%s}", format_start, dump_at(string, ""));
    json_decref(string);
    return post_request(route, body);
}

// In a path, plain and encoded, and in a body. The first spelling is the usual one.
static void assert_one_ring(const char *kind, const char *const *spellings) {
    Request usual = get_request(text_of("/%ss/%s/ideals?tau=3", kind, spellings[0]));
    for (; *spellings; spellings++) {
        assert_same_target(usual.target, text_of("/%ss/%s/ideals?tau=3", kind, *spellings));
        assert_same_target(usual.target,
                           text_of("/%ss/%s/ideals?tau=3", kind, encoded(*spellings)));
        assert_same_request(
            usual, post_string("/ideals", text_of("{\"tau\":3,\"%s\":", kind), *spellings));
    }
}

#define TEXTS(...) ((const char *const[]){__VA_ARGS__, NULL})

TEST(a_semigroup_may_be_written_in_any_order_with_any_separators_and_brackets) {
    assert_one_ring("semigroup",
                    TEXTS("3,4", "4,3", "3,4,7,8,4", "0,3,4", "003,04", "3,004", " 3 , 4 ", "3 4",
                          "3;4", "3，4", "3、4", "3,4,", "3\t4\r\n", "3\u00A04", "３，４",
                          "3.0,4.0", "<3,4>", "⟨3,4⟩", "\u30083,4\u3009", "[3,4]", "(3, 4)",
                          "{3,4}", "[ 3, 4 ];", "\"3,4\""));
    assert_same_target("/semigroups/3,4", "/semigroups/3+4");
    assert_same_target("/semigroups/3,4", "/semigroups/3,+4/");
}

TEST(a_semigroup_may_be_pasted_from_latex_gap_or_sage) {
    assert_one_ring("semigroup",
                    TEXTS("3,4", "$\\langle 3,4\\rangle$", "\\left\\langle 3,\\,4\\right\\rangle",
                          "\\{3,4\\}", "Γ = ⟨3, 4⟩.", "\\Gamma=\\langle 3,4\\rangle",
                          "s := NumericalSemigroup(3,4);", "NumericalSemigroup([3, 4])"));
}

TEST(the_simple_branches_have_names) {
    assert_one_ring("semigroup", TEXTS("3,4", "E6", "e6", "E_6", "E_{6}", "E₆", "$\\mathrm{E}_6$"));
    assert_one_ring("semigroup", TEXTS("3,5", "E8"));
    assert_one_ring("semigroup", TEXTS("2,7", "A6", "A_6", "a 6"));
    assert_one_ring("semigroup", TEXTS("2,101", "A100"));
    assert_one_ring("semigroup", TEXTS("1", "A0", "1,5", "2,1,3"));
}

TEST(a_polynomial_may_be_written_as_in_any_system) {
    assert_one_ring("curve", TEXTS("t^4,t^6+2*t^7", "t^4,t^6+2t^7", "t**4, 2*t**7 + t**6",
                                   "t^{4},t^{6}+2\\,t^{7}", "t⁴,t⁶+2t⁷", "t^(4),t^6(1+2t)",
                                   "t^4,t^6−(−2)·t^7", "t^4,t^6+2 t^3 t^4", "t^4,t^6+t^6 t 2",
                                   "(t^2)^2,(t^3+t^4)^2-t^8", "1+t^4,t^6+2t^7-5", "t^4+1,2t^7+t^6",
                                   "s^4,s^6+2s^7", "τ^4,τ^6+2τ^7", "x^4,x^6+2x^7", "𝑡^4,𝑡^6+2𝑡^7",
                                   "t^4;t^6+2t^7;", "t^4,\r\n  t^6\r\n  + 2t^7\r\n",
                                   "t^04,t^6+2.0t^7+0t^9"));
    assert_one_ring("curve",
                    TEXTS("t^4,t^6+1/2*t^7", "t^4,t^6+t^7/2", "t^4,t^6+0.5t^7", "t^4,t^6+.50*t^7",
                          "t^4,t^6+1/2t^7", "t^4,t^6+(1/2)*t^7", "t^4,t^6+\\frac{1}{2} \\, t^{7}",
                          "t^4,t^6+\\tfrac{t^7}{2}", "t^4,(4t^6+2t^7)/2^2"));
    assert_one_ring("curve", TEXTS("t^2,-t^3+1/10*t^4", "t^2,-t^3+0.1t^4", "t^2,0.1t^4+(-t)^3"));
    assert_one_ring("curve", TEXTS("t^3,2*t^4,t^5", "t^3+1,2*t^4,t^5"));
    assert_one_ring("curve", TEXTS("-t^2,t^3", "-(t^2),t^3", "-1t^2,--t^3"));
}

TEST(a_curve_may_have_labels_brackets_and_the_name_of_its_ring) {
    assert_one_ring("curve",
                    TEXTS("t^4,t^6+t^7", "x=t^4,y=t^6+t^7", "x(t) = t^4; y(t) = t^6+t^7",
                          "(t^4,t^6+t^7)", "[t^4, t^6+t^7]", "(t^4),(t^6+t^7)", "k[[t^4,t^6+t^7]]",
                          "k⟦t^4,t^6+t^7⟧", "ℂ{t^4,t^6+t^7}", "QQ[t^4,t^6+t^7]",
                          "$\\mathcal{O}=\\mathbb{C}[[t^4,\\ t^6+t^7]]$.", "t ↦ (t^4,t^6+t^7)",
                          "t -> (t^4,t^6+t^7)", "(x,y)=(t^4,t^6+t^7)", "γ(t)=(t^4,t^6+t^7)",
                          "[\"t^4\",\"t^6+t^7\"]"));
}

TEST(a_curve_keeps_its_order_and_is_written_in_t_without_constants) {
    json_t *facts = json_of(get("/curves/5+s^7/3-s^6,2,s^4"));
    assert_string_equal(dump_at(facts, "curve"), "[\"-t^6+1/3*t^7\",\"0\",\"t^4\"]");
    assert_string_equal(dump_at(facts, "semigroup"), "[4,6,13]");
}

TEST(an_ideal_may_be_pasted_from_singular_sage_or_macaulay2) {
    Request usual = get_request("/semigroups/3,4/classify?ideal=t^6%2Bt^7,t^11");
    for (const char *const *ideal =
             TEXTS("x^2+xy,xy^2", "x(x+y), y^2 x", "(x^2+t^7,t^11)", "⟨x²+xy, xy²⟩",
                   "I = (x^2+xy, xy^2)", "ideal i = x^2+x*y, x*y^2;", "ideal(x^2+x*y,x*y^2);",
                   "I = ideal {x^2+x*y, x*y^2}", "R.ideal([x**2+x*y, x*y**2])");
         *ideal; ideal++)
        assert_same_request(usual,
                            post_string("/classify", "{\"semigroup\":[3,4],\"ideal\":", *ideal));
    assert_same_target(usual.target, "/semigroups/3,4/classify?ideal=x^2+%2B+x*y,+x*y^2");
    assert_same_target("/curves/t^3,t^4/classify?ideal=t^6", "/curves/z^3,z^4/classify?ideal=z^6");
}

TEST(other_systems_have_their_own_indices_powers_and_labels) {
    assert_one_ring("curve", TEXTS("t^4,t^6+1/2*t^7", "t4,t6+1/2t7", "t(1)^4,t(1)^6+t(1)^7/2",
                                   "_[1]=t4\n_[2]=t6+1/2t7", "\\mathbb C\\{t^4,t^6+\\frac12 t^7\\}",
                                   "\\(\\varphi(t)=(t^4,t^6+t^7/2)\\)", "x:=t^4; y:=t^6+t^7/2;",
                                   "{x -> t^4, y -> t^6 + t^7/2}", "x_1=t^4,x_2=t^6+t^7/2"));
    assert_one_ring("curve", TEXTS("y^2=x^3", "y2-x3", "x(2)^2-x(1)^3"));
    assert_one_ring("curve", TEXTS("t,0", "t"));
    Request usual = get_request("/semigroups/3,4/classify?ideal=x^2,x*y,y^2");
    for (const char *const *ideal =
             TEXTS("x2,xy,y2", "(x,y)^2", "(x[1],x[2])^{2}", "x(1)^2,x_1x_{2},x₂²",
                   "x(t)^2,x_1(t)y(t),y(t)^2", "x(t^3),x(y),y^2",
                   "$\\mathcal{I}_{2,1} = (t^{6}, t^7, t^8)$");
         *ideal; ideal++)
        assert_same_request(usual,
                            post_string("/classify", "{\"semigroup\":[3,4],\"ideal\":", *ideal));
    assert_same_target("/semigroups/3,4/classify?ideal=x^2,xy^2,xy,y^3,y,t^7",
                       "/semigroups/3,4/classify?ideal=(x,y)*(x,y^2)%2B(y,t^7)");
    assert_same_target(usual.target, "/semigroups/3,4/classify?ideal=x^2&ideal=xy&ideal=y^2");
    assert_same_target("/semigroups/5,6,7,8,9/classify?ideal=t^9",
                       "/semigroups/5,6,7,8,9/classify?ideal=x_5");
}

TEST(parameters_may_come_in_any_order_and_defaults_change_nothing) {
    assert_same_target(
        "/semigroups/3,4/ideals?tau=6",
        "/semigroups/3,4/ideals/"
        "?format=JSON&offset=0&limit=100&tau=06&basis=minimal&names=indexed&notation=tree,text&");
    assert_same_target("/semigroups/3,4/ideals?tau=6",
                       "http://localhost:8080/semigroups/3,4/ideals?tau=6.0");
    assert_same_target(
        "/semigroups/3,4/orders?order_set=6,11&fields=index,conductor",
        "/semigroups/3,4/orders?fields=conductor;+ｉｎｄｅｘ,index&order_set=S=<11+6+6>");
    assert_same_target("/semigroups/3,4/conditions?tau=6&equations=closure",
                       "/semigroups/3,4/conditions?tau=6&equations=closure&basis=minimal");
}

TEST(a_post_gives_the_bytes_of_the_get_on_every_route) {
    static const char *const rows[][3] = {
        {"/semigroups/3,4/orders?tau=6&limit=2&offset=1", "/orders",
         "{\"semigroup\":[4,\"3\"],\"tau\":\"6\",\"limit\":2.0,\"offset\":1,\"index\":null}"},
        {"/curves/t^4,t^6+t^7/ideals?tau=4&fields=index,class", "/ideals",
         "{\"curve\":[\"t^4\",\"t^6 + t^7\"],\"tau\":4,\"fields\":[\"class\",\"index\"]}"},
        {"/semigroups/3,4/conditions?order_set=6&format=latex", "/conditions?format=latex",
         "\xEF\xBB\xBF{\"semigroup\":\"E6\",\"order_set\":6}\r\n"},
        {"/semigroups/3,4/classify?ideal=x^2,y", "/classify",
         "{\"semigroup\":[3,4],\"ideal\":[\"x^2\",\"y\"]}"},
        {"/semigroups/4,5/hilbert?tau=10", "/hilbert/", "{\"semigroup\":[4,5],\"tau\":1e1}"},
        {"/semigroups/3,5/zeta?notation=latex", "/zeta",
         "{\"semigroup\":[3,5],\"notation\":\"latex\"}"},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++)
        assert_same_request(get_request(rows[i][0]), post_request(rows[i][1], rows[i][2]));
}

// Also with each unit's bytes reversed, and without the byte-order mark.
static void assert_wide_body(void *units, size_t length, size_t width) {
    char *bytes = units;
    for (int order = 0; order < 2; order++) {
        for (size_t skip = 0; skip <= width; skip += width)
            assert_same_request(get_request("/curves/t^2,t^3/zeta"),
                                (Request){"POST", "/zeta", bytes + skip, length - width - skip});
        for (size_t i = 0; i < length; i++) {
            size_t mirror = i ^ (width - 1);
            char byte = bytes[i];
            if (i < mirror) {
                bytes[i] = bytes[mirror];
                bytes[mirror] = byte;
            }
        }
    }
}

TEST(a_body_may_be_saved_as_utf16_or_utf32) {
    uint16_t narrow[] = u"\uFEFF{\"curve\": \"t², 𝑡³\"}";
    uint32_t wide[] = U"\uFEFF{\"curve\": \"t², 𝑡³\"}";
    assert_wide_body(narrow, sizeof narrow, sizeof *narrow);
    assert_wide_body(wide, sizeof wide, sizeof *wide);
}

TEST(different_requests_have_different_keys_and_each_key_reads_back) {
    const char *const *targets =
        TEXTS("/semigroups/3,4", "/curves/t^3,t^4", "/curves/t^4,t^3", "/curves/t^3,0, 2t^4",
              "/curves/t^3,-t^4/2", "/semigroups/3,4/zeta", "/semigroups/3,4/hilbert?tau=2",
              "/semigroups/3,4/classify?ideal=1/2,+3x", "/semigroups/3,4/classify?ideal=1,+3x",
              "/semigroups/3,4/conditions?order_set=6");
    const char *const *options =
        TEXTS("", "offset=1", "index=2", "limit=1", "offset=1&limit=1", "fields=index",
              "notation=text", "basis=minimal", "equations=closure", "names=letters",
              "format=latex", "format=singular", "format=macaulay2");
    json_t *seen = json_object();
    while (*targets || *options) {
        const char *target =
            *targets ? *targets++ : text_of("/semigroups/3,4/conditions?tau=6&%s", *options++);
        const char *key = query_key(query_of(get_request(target)));
        assert_null(json_object_get(seen, key));
        json_object_set_new(seen, key, json_true());
        assert_same_target(target, key);
    }
    json_decref(seen);
}

RUN_TESTS(CASE(a_semigroup_may_be_written_in_any_order_with_any_separators_and_brackets),
          CASE(a_semigroup_may_be_pasted_from_latex_gap_or_sage),
          CASE(the_simple_branches_have_names), CASE(a_polynomial_may_be_written_as_in_any_system),
          CASE(a_curve_may_have_labels_brackets_and_the_name_of_its_ring),
          CASE(a_curve_keeps_its_order_and_is_written_in_t_without_constants),
          CASE(an_ideal_may_be_pasted_from_singular_sage_or_macaulay2),
          CASE(other_systems_have_their_own_indices_powers_and_labels),
          CASE(parameters_may_come_in_any_order_and_defaults_change_nothing),
          CASE(a_post_gives_the_bytes_of_the_get_on_every_route),
          CASE(a_body_may_be_saved_as_utf16_or_utf32),
          CASE(different_requests_have_different_keys_and_each_key_reads_back))
