// The knot of a plane branch, against published polynomials, closed formulas and identities.
#include "tests/api/client.h"
#include "tests/api/evaluate.h"

#include <gmp.h>
#include <stdlib.h>

static json_t *knot_of(const char *ring) {
    return json_of(get("/%s/knot?notation=text,tree,latex", ring));
}

static json_t *coefficients_of(json_t *knot, const char *name) {
    return at(knot, text_of("%s.coefficients", name));
}

// 0 outside the arrays.
static json_int_t entry(json_t *nested, const json_int_t *exponents, size_t count) {
    for (size_t i = 0; i < count; i++)
        nested = json_array_get(nested, (size_t)exponents[i]);
    return json_integer_value(nested);
}

// NOLINTNEXTLINE(misc-no-recursion): one level for each letter
static size_t count_terms(json_t *nested) {
    size_t count = json_integer_value(nested) != 0;
    for (size_t i = 0; i < json_array_size(nested); i++)
        count += count_terms(json_array_get(nested, i));
    return count;
}

// Modulo the prime of evaluate.h.
#define PRIME (((int64_t)1 << 61) - 1)

static int64_t minus(int64_t a, int64_t b) {
    return ((a - b) % PRIME + PRIME) % PRIME;
}

static int64_t times(int64_t a, int64_t b) {
    return (int64_t)((__int128)a * b % PRIME);
}

static int64_t power(int64_t base, int64_t exponent) {
    int64_t result = 1;
    for (int64_t left = exponent < 0 ? exponent + PRIME - 1 : exponent; left; left /= 2) {
        result = left % 2 ? times(result, base) : result;
        base = times(base, base);
    }
    return result;
}

static int64_t over(int64_t a, int64_t b) {
    return times(a, power(b, -1));
}

// NOLINTNEXTLINE(misc-no-recursion): one level for each letter
static int64_t value_at(json_t *nested, const int64_t point[3]) {
    if (json_is_object(nested))
        return minus(evaluate_tree(nested, NULL), 0);
    if (!json_is_array(nested)) {
        assert_true(json_is_integer(nested) && llabs(json_integer_value(nested)) < 1LL << 53);
        return minus(json_integer_value(nested), 0);
    }
    int64_t sum = 0, rest[3] = {point[1], point[2]};
    for (size_t i = json_array_size(nested); i-- > 0;)
        sum = (times(sum, point[0]) + value_at(json_array_get(nested, i), rest)) % PRIME;
    return sum;
}

// A point with no relation to the polynomials.
static const int64_t POINT[] = {982451653, 715827883, 433494437};

// With its last letter's offset, which for t may be half an integer.
static int64_t whole_value(json_t *poly, const int64_t point[3], int64_t root_of_t) {
    int64_t twice = (int64_t)(2 * json_number_value(json_object_get(poly, "t_offset")));
    return times(value_at(at(poly, "coefficients"), point),
                 times(power(root_of_t, twice),
                       power(point[1], json_integer_value(json_object_get(poly, "z_offset")))));
}

static void assert_notations_agree(json_t *knot, const char *name, const char *letters) {
    json_t *point = json_object(), *poly = at(knot, name);
    for (size_t i = 0; letters[i]; i++)
        json_object_set_new(point, text_of("%c", letters[i]), json_integer(POINT[i]));
    int64_t value = whole_value(poly, POINT, POINT[0]);
    assert_int_equal(minus(evaluate_text(string_at(poly, "text"), point), 0), value);
    assert_int_equal(minus(evaluate_latex(string_at(poly, "latex"), point), 0), value);
    assert_int_equal(minus(evaluate_tree(at(poly, "tree"), point), 0), value);
    json_decref(point);
}

static int64_t homfly_at(json_t *knot, int64_t v, int64_t q) {
    return whole_value(at(knot, "homfly"), (int64_t[3]){v, minus(q, power(q, -1))}, 1);
}

// Alexander and Conway come from the Newton polygons, and the others from the ideals.
static void assert_identities(const char *ring) {
    json_t *knot = knot_of(ring), *super = coefficients_of(knot, "superpolynomial");
    int64_t others = (int64_t)json_array_size(at(knot, "components")) - 1;
    int64_t milnor = json_integer_value(at(json_of(get("/%s?fields=milnor", ring)), "milnor"));
    int64_t c = milnor + others, sign = others % 2 ? PRIME - 1 : 1;
    assert_string_equal(dump_at(super, "0"),
                        dump_at(json_of(get("/%s/zeta", ring)), "numerator.coefficients"));
    int64_t a = POINT[0], t = POINT[1], l = POINT[2], q = POINT[1];
    assert_int_equal(value_at(super, POINT),
                     times(times(power(l, c / 2), power(t, c)),
                           value_at(super, (int64_t[3]){a, power(times(l, t), -1), l})));
    assert_int_equal(times(times(homfly_at(knot, 1, q), power(q, milnor)), sign),
                     value_at(coefficients_of(knot, "alexander"), (int64_t[3]){times(q, q)}));
    assert_int_equal(homfly_at(knot, 1, q), value_at(coefficients_of(knot, "conway"),
                                                     (int64_t[3]){minus(q, power(q, -1))}));
    assert_int_equal(homfly_at(knot, times(q, q), q),
                     whole_value(at(knot, "jones"), (int64_t[3]){times(q, q), 1}, q));
    // At v = q a link has the value of as many unlinked circles.
    assert_int_equal(homfly_at(knot, q, q), sign);
    assert_notations_agree(knot, "alexander", "t");
    assert_notations_agree(knot, "conway", "z");
    assert_notations_agree(knot, "homfly", "vz");
    assert_notations_agree(knot, "superpolynomial", "aTL");
}

TEST(the_cusp_and_the_unknot) {
    json_t *cusp = knot_of("semigroups/2,3");
    assert_string_equal(keys_of(cusp), "ring, names, cable_pairs, components, linking_numbers, "
                                       "alexander, conway, jones, homfly, superpolynomial");
    assert_string_equal(string_at(cusp, "alexander.text"), "1 - t + t^2");
    assert_string_equal(string_at(cusp, "homfly.text"), "2*v^2 + v^2*z^2 - v^4");
    assert_string_equal(dump_at(cusp, "homfly.coefficients"), "[[],[],[2,0,1],[],[-1]]");
    assert_string_equal(string_at(cusp, "superpolynomial.text"), "1 + T^2*L + a*T*L");
    assert_same_page(get("/semigroups/2,3/knot"),
                     ask(post_request("/knot", "{\"semigroup\":[2,3]}")));
    const char *smooth[] = {"semigroups/1", "curves/t,t^2,t^3+t^5", "curves/y=x^2"};
    for (size_t i = 0; i < sizeof smooth / sizeof *smooth; i++) {
        json_t *knot = knot_of(smooth[i]);
        assert_string_equal(dump_at(knot, "cable_pairs"), "[]");
        assert_string_equal(dump_at(knot, "alexander.coefficients"), "[1]");
        assert_string_equal(dump_at(knot, "homfly.coefficients"), "[[1]]");
        assert_string_equal(dump_at(knot, "superpolynomial.coefficients"), "[[[1]]]");
    }
}

// Each published term is its exponents, then its coefficient.
static size_t compare_published(const char *name, size_t letters) {
    json_t *entries = json_load_file("tests/data/published.json", 0, NULL);
    size_t compared = 0;
    for (size_t i = 0; i < json_array_size(entries); i++) {
        json_t *published = json_array_get(entries, i), *terms = json_object_get(published, name);
        if (!terms)
            continue;
        json_t *ours = coefficients_of(knot_of(string_at(published, "ring")), name);
        assert_int_equal(count_terms(ours), json_array_size(terms));
        for (size_t j = 0; j < json_array_size(terms); j++) {
            json_int_t term[4];
            for (size_t k = 0; k <= letters; k++)
                term[k] = json_integer_value(json_array_get(json_array_get(terms, j), k));
            assert_int_equal(entry(ours, term, letters), term[letters]);
        }
        compared++;
    }
    json_decref(entries);
    return compared;
}

TEST(published_polynomials) {
    assert_int_equal(compare_published("homfly", 2), 3);
    assert_int_equal(compare_published("superpolynomial", 3), 2);
}

TEST(identities_on_named_rings) {
    const char *rings[] = {"semigroups/A6",
                           "semigroups/E8",
                           "semigroups/6,7",
                           "curves/y^3=x^7+x^5*y",
                           "curves/t^4,t^6+t^9",
                           "curves/t^6,t^8+t^9",
                           "curves/t^4,t^10+t^11+t^13",
                           "singularities/y^2-x^5",
                           "singularities/x*y",
                           "singularities/y*(y^2-x^3)",
                           "singularities/x^5+y^5",
                           "singularities/(x^2+y^2)^2+x^5",
                           "singularities/(y^2-x^3)*(x^2-y^3)*(x-y)",
                           "singularities/(y^2-2x^4)^2-x^9"};
    for (size_t i = 0; i < sizeof rings / sizeof *rings; i++)
        assert_identities(rings[i]);
}

TEST(identities_on_random_branches) {
    // The orders of x and y, and the exponent that makes the branch one-to-one.
    static const int shapes[][3] = {{3, 7, 8},  {4, 5, 7},   {5, 7, 8},  {4, 6, 7},
                                    {4, 6, 11}, {4, 10, 13}, {4, 6, 13}, {6, 8, 9}};
    unsigned seed = 13;
    for (size_t i = 0; i < sizeof shapes / sizeof *shapes; i++) {
        const int *shape = shapes[i];
        int drawn[4];
        for (size_t j = 0; j < 4; j++)
            drawn[j] = 1 + rand_r(&seed) % 5;
        assert_identities(text_of("curves/t^%d,t^%d+%d*t^%d-%d*t^%d+%d*t^%d", shape[0], shape[1],
                                  drawn[0], shape[2], drawn[1], shape[2] + drawn[2], drawn[3],
                                  shape[2] + 6));
    }
}

// Jones's formula for the (n, m) torus knot, with T = q² and [r]! = (1 - T) ⋯ (1 - T^r):
// (v/q)^c·(1 - T)/(1 - T^n)·Σ (-1)^j·T^(jm + (n-j)(n-j-1)/2)/([j]!·[n-1-j]!)·Π (T^i - v²),
// over j < n, and over the i from j + 1 - n to j that are not 0.
static int64_t jones_formula(int64_t n, int64_t m, int64_t v, int64_t q) {
    int64_t t = times(q, q), sum = 0;
    for (int64_t j = 0; j < n; j++) {
        int64_t term = power(t, j * m + (n - j) * (n - j - 1) / 2);
        for (int64_t i = j + 1 - n; i <= j; i++)
            if (i != 0)
                term = over(times(term, minus(power(t, i), times(v, v))),
                            minus(1, power(t, llabs(i))));
        sum = minus(sum, j % 2 ? term : -term);
    }
    return times(times(sum, power(over(v, q), (n - 1) * (m - 1))),
                 over(minus(1, t), minus(1, power(t, n))));
}

TEST(torus_knots_agree_with_jones) {
    static const int pairs[][2] = {{2, 3}, {2, 9}, {3, 4}, {3, 11},  {4, 7},
                                   {5, 8}, {6, 7}, {7, 9}, {2, 201}, {3, 61}};
    for (size_t i = 0; i < sizeof pairs / sizeof *pairs; i++) {
        int n = pairs[i][0], m = pairs[i][1];
        json_t *knot = knot_of(text_of("semigroups/%d,%d", n, m));
        assert_string_equal(dump_at(knot, "cable_pairs"), text_of("[[%d,%d]]", n, m));
        assert_int_equal(homfly_at(knot, POINT[0], POINT[1]),
                         jones_formula(n, m, POINT[0], POINT[1]));
        assert_notations_agree(knot, "homfly", "vz");
    }
}

// That of v^2k·z^2j for the (2, 2k + 1) torus knot is C(k + j + 1, 2j + 1).
TEST(large_coefficients_are_exact) {
    mpz_t binomial;
    mpz_init(binomial);
    mpz_bin_uiui(binomial, 141, 81);
    char digits[64];
    mpz_get_str(digits, 10, binomial);
    mpz_clear(binomial);
    assert_string_equal(string_at(knot_of("semigroups/2,201"), "homfly.coefficients.200.80.num"),
                        digits);
}

static const char *cable_pairs_of(const char *ring) {
    return dump_at(json_of(get("/%s/knot?fields=cable_pairs", ring)), "cable_pairs");
}

TEST(cable_pairs) {
    assert_string_equal(cable_pairs_of("curves/t^4,t^6+t^7"), "[[2,3],[2,13]]");
    assert_string_equal(cable_pairs_of("curves/t^6,t^9+t^10"), "[[2,3],[3,19]]");
    assert_string_equal(cable_pairs_of("curves/t^8,t^12+t^14+t^15"), "[[2,3],[2,13],[2,53]]");
    assert_string_equal(cable_pairs_of("semigroups/100000,999999999"), "[[100000,999999999]]");
}

TEST(limits) {
    json_t *knot = json_of(get("/semigroups/300,301/knot?fields=cable_pairs,alexander"));
    int64_t t = POINT[0];
    assert_int_equal(value_at(coefficients_of(knot, "alexander"), POINT),
                     over(times(minus(1, t), minus(1, power(t, 90300))),
                          times(minus(1, power(t, 300)), minus(1, power(t, 301)))));
    assert_problem(get_request("/semigroups/300,301/knot"), 422, "limit_exceeded",
                   "fields=cable_pairs,alexander");
    assert_problem(get_request("/semigroups/2,1000003/knot?fields=alexander"), 422,
                   "limit_exceeded", "1000000");
}

TEST(only_plane_rings_have_a_knot) {
    const char *refused[] = {"semigroups/3,4,5", "semigroups/4,6,13", "curves/t^3,t^4+t^5,t^5",
                             "curves/t^4,t^6+t^7,t^13", "curves/t^4,t^6+t^13,t^13"};
    for (size_t i = 0; i < sizeof refused / sizeof *refused; i++) {
        assert_problem(get_request(text_of("/%s/knot", refused[i])), 422, "not_plane", "above 2");
        assert_problem(get_request(text_of("/%s/knot?fields=cable_pairs", refused[i])), 422,
                       "not_plane", "above 2");
    }
    const char *redundant[] = {"t^4,t^6+t^7,2*t^13+t^14", "t^10+t^11,t^4+t^6+t^7,t^4",
                               "t^4,0,t^6+t^7"};
    const char *expected = dump_at(knot_of("curves/t^4,t^6+t^7"), "superpolynomial");
    for (size_t i = 0; i < sizeof redundant / sizeof *redundant; i++)
        assert_string_equal(dump_at(knot_of(text_of("curves/%s", redundant[i])), "superpolynomial"),
                            expected);
}

TEST(hidden_terms) {
    assert_string_equal(cable_pairs_of("curves/t^4,t^6+t^7+O(t^8)"), "[[2,3],[2,13]]");
    assert_problem(get_request("/curves/t^4,t^6+t^7+O(t^8)/knot"), 422, "not_enough_terms", "t^16");
    // With t^7 among the hidden terms it would be plane.
    assert_problem(get_request("/curves/t^4,t^6+O(t^7),t^13/knot?fields=cable_pairs"), 422,
                   "not_enough_terms", "t^7");
    assert_identities("curves/t^4,t^6+t^7+O(t^16)");
    assert_identities("curves/t^3,t^7+O(t^8)");
}

RUN_TESTS(CASE(the_cusp_and_the_unknot), CASE(published_polynomials),
          CASE(identities_on_named_rings), CASE(identities_on_random_branches),
          CASE(torus_knots_agree_with_jones), CASE(large_coefficients_are_exact), CASE(cable_pairs),
          CASE(limits), CASE(only_plane_rings_have_a_knot), CASE(hidden_terms))
