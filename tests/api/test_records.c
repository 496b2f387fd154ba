// Text and CSV on the routes that are not pages, against their JSON.
#include "tests/api/client.h"

static const char *const RINGS[] = {"semigroups/2,3", "semigroups/4,7", "curves/t^4,t^6+2/3t^7",
                                    "curves/y^3=x^7+x^5*y"};
static const char *const NO_SUCH_ROW = "";

static const char *without(const char *text, const char *characters) {
    char *kept = (char *)text_of("%s", text), *end = kept;
    for (; *text; text++)
        if (!strchr(characters, *text))
            *end++ = *text;
    *end = 0;
    return kept;
}

// The value in the first row with this label.
static const char *value_of(const char *text, const char *label) {
    const char *row = strstr(text_of("\n%s", text), text_of("\n%s  ", label));
    if (!row)
        return NO_SUCH_ROW;
    row += 1 + strlen(label);
    row += strspn(row, " ");
    return text_of("%.*s", (int)strcspn(row, "\n"), row);
}

static const char *bare(const char *text) {
    char *kept = (char *)without(text, " \"[]()⟨⟩"), *semicolon = strchr(kept, ';');
    if (semicolon)
        *semicolon = ',';
    return kept;
}

// The pairs are of a label and a path in the JSON, and end in NULL.
static void assert_agree(const char *target, const char *const *pairs) {
    json_t *json = json_of(get("%sformat=json", target));
    const char *text = body_of(get("%sformat=text", target));
    for (; *pairs; pairs += 2) {
        assert_ptr_not_equal(value_of(text, pairs[0]), NO_SUCH_ROW);
        assert_string_equal(bare(value_of(text, pairs[0])), bare(dump_at(json, pairs[1])));
    }
}

#define AGREE(route, ...)                                                                          \
    for (size_t ring = 0; ring < COUNT_OF(RINGS); ring++)                                          \
    assert_agree(text_of("/%s%s", RINGS[ring], route), (const char *[]){__VA_ARGS__, NULL})

static void every_route_agrees_with_its_json(void **state) {
    (void)state;
    AGREE("?", "semigroup", "semigroup", "curve", "curve", "multiplicity", "multiplicity",
          "conductor", "conductor", "Frobenius number", "frobenius", "δ", "delta", "gaps", "gaps",
          "Apéry set", "apery", "characteristic", "characteristic", "multiplicity sequence",
          "multiplicity_sequence");
    for (size_t xy = 0; xy < 2; xy++)
        AGREE(text_of("/classify?ideal=x^2%%2B3x*y&generators=%s&", xy ? "xy" : "t"), "τ", "tau",
              "order set", "order_set", "complement", "complement", "conductor", "ring.conductor",
              "conductor of the ideal", "conductor", "generators", "generators.0.text",
              "generators needed", "minimal_generator_count");
    AGREE("/hilbert?tau=8&", "τ", "tau", "class", "class.text", "Euler characteristic",
          "euler_characteristic", "dimension", "dimension", "Betti b_0, b_2, …", "betti", "strata",
          "strata.total", "  affine", "strata.affine", "  constrained", "strata.constrained",
          "  empty", "strata.empty");
    AGREE("/hilbert?tau=1&fields=by_generators&", "with 2 generators",
          "by_generators.0.class.text");
    AGREE("/zeta?", "δ", "ring.delta", "zeta numerator", "numerator.text", "zeta denominator",
          "denominator.text");
    AGREE("/knot?", "cable pairs", "cable_pairs", "Alexander", "alexander.text", "HOMFLY",
          "homfly.text", "superpolynomial", "superpolynomial.text");
}

static void the_levels_are_an_aligned_table(void **state) {
    (void)state;
    json_t *levels = at(json_of(get("/curves/t^4,t^6+t^7/zeta")), "levels");
    const char *text = body_of(get("/curves/t^4,t^6+t^7/zeta?format=text&fields=levels"));
    const char *expected = " τ  strata  affine  constrained  empty  Euler  dim  class\n";
    for (size_t i = 0; i < json_array_size(levels); i++) {
        json_t *level = json_array_get(levels, i);
        expected = text_of("%s%2zu  %6s  %6s  %11s  %5s  %5s  %3s  %s\n", expected, i,
                           dump_at(level, "strata.total"), dump_at(level, "strata.affine"),
                           dump_at(level, "strata.constrained"), dump_at(level, "strata.empty"),
                           dump_at(level, "euler_characteristic"), dump_at(level, "dimension"),
                           string_at(level, "class.text"));
    }
    assert_string_equal(text,
                        text_of("%s\nBetti numbers  the coefficients of each class\n", expected));
}

static void fields_choose_the_rows(void **state) {
    (void)state;
    assert_string_equal(
        body_of(
            get("/semigroups/3,4/classify?ideal=t^6%%2Bt^7&format=text&fields=tau,coordinates")),
        "τ            6\n"
        "coordinates  a_6_7 = 1, a_6_8 = 0, a_6_11 = 0\n"
        "             a_9_11 = -1\n"
        "             a_10_11 = 1\n");
    const Answer *latex = get("/semigroups/3,4/hilbert?tau=2&fields=class&format=latex");
    assert_non_null(strstr(body_of(latex), ": GET /semigroups/3,4/hilbert?tau=2&fields=class&"));
    assert_non_null(strstr(body_of(latex), "{@{}ll@{}}\nclass & $L + 1$ \\\\\n\\end{tabular}"));
    assert_string_equal(latex->file_name, "hilbert-tau2.tex");
    assert_string_equal(get("/semigroups/3,4?format=text")->file_name, "ring.txt");
}

static void a_missing_value_is_explained(void **state) {
    (void)state;
    const char *space = body_of(get("/semigroups/3,4,5?format=text"));
    assert_string_equal(value_of(space, "symmetric"), "no");
    assert_string_equal(value_of(space, "equation"), "not given");
    assert_non_null(strstr(value_of(space, "characteristic"), "no plane branch"));
    assert_string_equal(value_of(body_of(get("/semigroups/200,201?format=text")), "gaps"),
                        "too long to list");
    assert_string_equal(value_of(body_of(get("/semigroups/1/knot?format=text")), "cable pairs"),
                        "none: the unknot");
}

static void a_heading_has_the_equation_and_only_the_start_of_a_long_series(void **state) {
    (void)state;
    const char *ring = "/curves/y^5=x^7+y^6+x^5*y^2";
    const char *text = body_of(get("%s/hilbert?tau=1&format=text", ring));
    assert_string_equal(value_of(text, "equation"), "y^5 - y^6 - x^5*y^2 - x^7 = 0");
    assert_string_equal(value_of(text, "curve"),
                        "(t^5, t^7 + 1/5*t^11 + 1/5*t^14 + 4/25*t^18 + ...)");
    assert_non_null(strstr(body_of(get("%s/hilbert?tau=1&format=latex", ring)), "\\cdots)"));
    assert_null(strstr(body_of(get("%s?format=text", ring)), "..."));
    assert_non_null(strstr(body_of(get("%s/ideals?tau=1&format=singular", ring)),
                           "// The ring k[[x, y]]/(y^5-y^6-x^5*y^2-x^7) at codimension 1.\n"
                           "// In t it is k[[t^5, t^7+1/5*t^11+1/5*t^14+4/25*t^18+...]].\n"));
    assert_non_null(
        strstr(body_of(get("/curves/y^2=x^3*(1+x)^30/orders?tau=1&format=latex")), "+...) at"));
    assert_non_null(
        strstr(body_of(get("/semigroups/50..99/orders?tau=1&format=latex")), "t^59, ...]]"));
}

static void csv_has_a_row_for_each_level(void **state) {
    (void)state;
    json_t *levels = at(json_of(get("/curves/t^4,t^6+t^7/zeta")), "levels"), *level;
    const char *expected = "tau,class,euler_characteristic,dimension,betti,strata_total,"
                           "strata_affine,strata_constrained,strata_empty,strata_unknown";
    size_t tau;
    json_array_foreach(levels, tau, level) {
        expected = text_of("%s\r\n%zu,%s", expected, tau, string_at(level, "class.text"));
        const char *keys[] = {"euler_characteristic", "dimension",     "betti",
                              "strata.total",         "strata.affine", "strata.constrained",
                              "strata.empty",         "strata.unknown"};
        for (size_t i = 0; i < COUNT_OF(keys); i++)
            expected = text_of("%s,%s", expected, dump_at(level, keys[i]));
    }
    const Answer *zeta = get("/curves/t^4,t^6+t^7/zeta?format=csv");
    assert_string_equal(without(body_of(zeta), " \""), without(text_of("%s\r\n", expected), " "));
    assert_string_equal(zeta->file_name, "zeta.csv");
    assert_string_equal(body_of(get("/curves/t^4,t^6+t^7/hilbert?tau=0..16&format=csv")),
                        body_of(zeta));
}

static void csv_takes_the_keys_of_a_level_and_no_others(void **state) {
    (void)state;
    assert_string_equal(body_of(get("/semigroups/3,4/hilbert?tau=6&fields=betti&format=csv")),
                        "tau,betti\r\n6,\"[1, 1, 2, 1]\"\r\n");
    assert_string_equal(
        body_of(get("/curves/t^6,t^9+t^11,t^10/hilbert?tau=4&fields=betti&format=csv")),
        "tau,betti\r\n4,unknown\r\n");
    assert_string_equal(body_of(get("/semigroups/3,4/hilbert?tau=1..2&fields=tau&format=csv")),
                        "tau\r\n1\r\n2\r\n");
    assert_problem(get_request("/semigroups/3,4/hilbert?tau=1&fields=ring&format=csv"), 400,
                   "conflicting_parameters", "ring");
    assert_problem(get_request("/semigroups/3,4/zeta?fields=levels,numerator&format=csv"), 400,
                   "conflicting_parameters", "numerator");
    assert_problem(get_request("/semigroups/3,4/knot?format=csv"), 400, "bad_parameter", "format");
}

RUN_TESTS(CASE(csv_has_a_row_for_each_level), CASE(csv_takes_the_keys_of_a_level_and_no_others),
          CASE(a_heading_has_the_equation_and_only_the_start_of_a_long_series),
          CASE(every_route_agrees_with_its_json), CASE(the_levels_are_an_aligned_table),
          CASE(fields_choose_the_rows), CASE(a_missing_value_is_explained))
