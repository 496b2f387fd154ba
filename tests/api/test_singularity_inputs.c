// The spellings of a ring that is given by equations, and of its order sets and ideals.
#include "api/query/query.h"
#include "tests/api/client.h"

static Request ring_request(const char *spelling) {
    return get_request(text_of("/singularities/%s", encoded(spelling)));
}

static const char *key_of(const char *target) {
    return query_key(query_of(get_request(target)));
}

static const char *variables_of(const Query *query) {
    const Singularity *ring = &query->ring.singularity;
    const char *names = "";
    for (size_t i = 0; i < ring->variable_count; i++)
        names = text_of("%s%s%s", names, i ? "," : "", ring->variables[i]);
    return names;
}

static void spellings_share_a_path_that_reads_back(void **state) {
    (void)state;
    // The variables, and then spellings of one ring.
    static const char *const rings[][14] = {
        {"x,y", "x*y", "xy=0", "-2yx/3", "node", "f(x,y)=x·y", "C{x,y}/<xy>",
         "\\mathbb{C}[[x,y]]/(xy)", "R = QQ[x,y]/ideal(x*y)", "x*y,0,y*x", "ℂ⟦x,y⟧/⟨xy⟩",
         "\\mathbb{C}\\{x,y\\}/(xy)"},
        {"x,y,z", "x*y,x*z,y*z", "xy;xz;yz", "x*y\nx*z\ny*z", "I=ideal(x*y,x*z,y*z);",
         "[xy, xz, yz]", "xy=xz=yz=0", "f=xy, g=xz, h=yz", "_[1]=xy\n_[2]=xz\n_[3]=yz",
         "ideal{xy,xz,yz}"},
        {"x,y", "y^2=x^2+x^3", "y2-x2-x3", "y²=x²(1+x)", "y^{2}=x^{2}+x^{3}"},
        {"x,y", "y^2", "k[[x,y]]/(y^2)"},
        {"x,y", "k[[x,y]]", "QQ[x,y]/(0)"},
        {"x,y", "x^2,x*y,y^2", "(x,y)^2", "k[[x,y]]/m^2"},
        {"y,x", "k[[y,x]]/(y^2-x^3)"},
        {"x", "k[[x]]/(x^3)"},
        {"x,y,z", "k[[x,y,z]]/(x*y)"},
        {"x,y,z", "z=x*y", "z-xy"},
        {"x,y,z,w", "x*w"},
        {"u,v", "k[[u,v]]/(u*v)", "v*u"},
        {"u,v,w", "u*v=w^2"},
        {"x,y,t", "x*y-t^2"},
        {"t,y", "y^2=t^3"},
        {"m,n", "m*n"},
        {"x_1,x_2,x_10", "x_10*x_2-x_1^3", "x(10)*x(2)-x(1)^3", "x_{10}x₂=x₁³"},
        {"x1,x2,x3", "x1*x2+x3", "x3+x1x2", "k[[x1,x2,x3]]/(x3+x1*x2)"},
        {"x,y", "x*y+O(x^5)", "x*y+x^6+O(x^5)"},
        {"x,y", "y^2-x^3", "cusp", "A2", "T(2,3)"},
        {"x,y", "y^2-x^4", "Tacnode", "A_{3}"},
        {"x,y", "x^2*y-y^4", "D5", "d5", "D₅"},
        {"x,y", "y^3-x^3*y", "E7"},
        {"x,y", "x^9", "x9"},
    };
    for (size_t i = 0; i < sizeof rings / sizeof *rings; i++) {
        const char *path = query_key(query_of(ring_request(rings[i][1])));
        assert_string_equal(key_of(path), path);
        assert_string_equal(variables_of(query_of(get_request(path))), rings[i][0]);
        for (const char *const *spelling = rings[i] + 1; *spelling; spelling++)
            assert_string_equal(query_key(query_of(ring_request(*spelling))), path);
    }
}

static void a_slash_may_belong_to_the_ring(void **state) {
    (void)state;
    const char *rings[] = {"k[[x,y]]/(x*y)", "k[[x,y]]%2F(x*y)", "k[[x,y]]/xy",
                           "QQ[x,y]/ideal(x*y)", "x*y/2"};
    for (size_t i = 0; i < sizeof rings / sizeof *rings; i++) {
        assert_string_equal(key_of(text_of("/singularities/%s", rings[i])), "/singularities/x*y");
        assert_string_equal(key_of(text_of("/singularities/%s/orders?tau=2", rings[i])),
                            "/singularities/x*y/orders?tau=2");
    }
    assert_problem(get_request("/singularities/k[[x,y]]/hilbrt"), 404, "not_found", "no route");
}

// The index of a name is the codimension of its Jacobian ideal in the plane. The equation is
// quasi-homogeneous, so it lies in that ideal.
static void a_name_has_its_milnor_number(void **state) {
    (void)state;
    const char *names[] = {"A1",  "A6",  "D4",  "D9",  "E6",  "E7",  "E8",  "X9",  "J10", "E12",
                           "E13", "E14", "Z11", "Z12", "Z13", "W12", "W13", "W17", "W18"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++)
        assert_string_equal(
            dump_at(json_of(get("/singularities/%s/classify?ideal=jacobian&fields=tau", names[i])),
                    "tau"),
            names[i] + 1);
}

static void a_bad_ring_is_refused_for_its_cause(void **state) {
    (void)state;
    static const struct {
        const char *ring;
        int status;
        const char *code, *words;
    } cases[] = {
        {"x*y,x=1", 422, "misses_origin", "origin"},
        {"a*b*c*d*e*f*g*h*j", 422, "limit_exceeded", "8 variables"},
        {"k[[a,b,c,d,e,f,g,h,j]]", 422, "limit_exceeded", "8 variables"},
        {"x*y^1000", 422, "limit_exceeded", "1000"},
        {"A1000", 422, "limit_exceeded", "1000"},
        {"x^3+O(x^2)", 422, "not_enough_terms", "every term"},
        {"GF(7)[x,y]/(x*y)", 400, "bad_polynomial", "characteristic 0"},
        {"ZZ/7[x,y]", 400, "bad_polynomial", "characteristic 0"},
        {"\\mathbb{F}_p[[x,y]]/(xy)", 400, "bad_polynomial", "characteristic 0"},
        {"Z/2[x,y]/(xy)", 400, "bad_polynomial", "characteristic 0"},
        {"x*y mod 7", 400, "bad_polynomial", "characteristic 0"},
        {"k[[x,x]]", 400, "bad_polynomial", "twice"},
        {"k[[x,y]]/(x*z)", 400, "bad_polynomial", "variables: x, y."},
        {"k[[t^2,t^3]]", 400, "bad_polynomial", "/curves/"},
        {"y^2+i*x^2", 400, "bad_polynomial", "rational"},
        {"x*y\nx*z\n-y*z", 400, "bad_polynomial", "commas"},
        {"x2*y", 400, "bad_polynomial", "a number follows a letter"},
        {"Q10", 400, "bad_polynomial", "surfaces"},
        {"D3", 400, "bad_polynomial", "the names are"},
        {" ", 400, "bad_polynomial", "expected"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        assert_problem(ring_request(cases[i].ring), cases[i].status, cases[i].code, cases[i].words);
}

static const char *key_of_set(const char *set) {
    return query_key(query_of(post_request(
        "/ideals", text_of("{\"singularity\":[\"x^2\",\"y^2\"],\"order_set\":%s}", set))));
}

static void an_order_set_is_monomials_or_exponents(void **state) {
    (void)state;
    static const char *const sets[][4] = {
        {"x,y", "\"y, x\"", "[[0,1],[1,0]]", "\"m\""},
        {"x*y", "[\"xy\"]", "[[1,1]]", "\"[[1,1]]\""},
        {"1", "1", "[[0,0]]", "\"<1>\""},
        {"0", "0", "[]", "\"[]\""},
    };
    for (size_t i = 0; i < sizeof sets / sizeof *sets; i++) {
        const char *key = text_of("/singularities/x%%5E2,y%%5E2/ideals?order_set=%s", sets[i][0]);
        assert_string_equal(key_of(key), key);
        for (size_t j = 1; j < 4; j++)
            assert_string_equal(key_of_set(sets[i][j]), key);
    }
    assert_string_equal(dump_at(json_of(get("%s", key_of_set("[]"))), "tau"), "4");
    assert_problem(get_request("/singularities/xy/ideals?order_set=x-y"), 400, "bad_parameter",
                   "not a monomial");
    assert_problem(get_request("/singularities/xy/ideals?order_set=6,11"), 400, "bad_parameter",
                   "not a monomial");
    assert_problem(get_request("/singularities/xy/ideals?order_set=[[1,1,1]]"), 400,
                   "bad_parameter", "each variable");
    assert_problem(get_request("/singularities/xy/ideals?order_set=x^40000,y"), 422,
                   "limit_exceeded", "32764");
}

static void other_parameters_are_in_the_variables(void **state) {
    (void)state;
    assert_string_equal(key_of("/singularities/m*n/classify?ideal=m,n^2&generators=xy"),
                        key_of("/singularities/m*n/classify?ideal=m,n*n"));
    assert_string_equal(key_of("/singularities/x1*x2/classify?ideal=x2,x1"),
                        key_of("/singularities/x1*x2/classify?ideal=jacobian"));
    assert_problem(get_request("/singularities/xy,xz/classify?ideal=jacobian"), 400,
                   "bad_polynomial", "one equation");
    assert_problem(get_request("/singularities/xy/classify?ideal=x"), 422, "infinite_codimension",
                   "infinite");
    assert_problem(get_request("/singularities/xy/ideals?tau=1&generators=t"), 400,
                   "conflicting_parameters", "no parameter t");
    assert_problem(get_request("/singularities/k[[a,b,c,d,e,f,g,h]]/orders?tau=125"), 422,
                   "limit_exceeded", "at most 124");
}

static void a_refusal_gives_the_path_to_use(void **state) {
    (void)state;
    assert_problem(get_request("/curves/x*y"), 422, "not_a_branch", "/singularities/x*y");
    assert_problem(get_request("/curves/z^2=0"), 422, "not_a_branch",
                   "/singularities/k%5B%5Bz,y%5D%5D%2F%28z%5E2%29");
    assert_problem(get_request("/curves/xy,xz"), 400, "bad_polynomial", "/singularities/x*y,x*z");
    assert_problem(get_request("/curves/xy=z^2"), 400, "bad_polynomial",
                   "/singularities/x*y-z%5E2");
    assert_problem(post_request("/hilbert", "{\"curve\":\"k[[x,y,z]]/(y^2-x^3)\",\"tau\":2}"), 400,
                   "bad_polynomial", "/singularities/k%5B%5Bx,y,z%5D%5D");
    assert_problem(get_request("/semigroups/T(4,6)"), 422, "not_a_branch",
                   "/singularities/y%5E4-x%5E6");
    assert_null(strstr(body_of(get("/curves/t^2,s^3")), "/singularities/"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CASE(spellings_share_a_path_that_reads_back), CASE(a_slash_may_belong_to_the_ring),
        CASE(a_name_has_its_milnor_number),           CASE(a_bad_ring_is_refused_for_its_cause),
        CASE(an_order_set_is_monomials_or_exponents), CASE(other_parameters_are_in_the_variables),
        CASE(a_refusal_gives_the_path_to_use),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
