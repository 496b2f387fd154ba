// How monomials, coefficients and equations are written for a ring that is given by equations.
#include "tests/api/client.h"

static const Answer *of_ring(const char *ring, const char *rest) {
    return get("/singularities/%s/%s", encoded(ring), rest);
}

static void assert_has(const Answer *answer, const char *text) {
    if (!strstr(body_of(answer), text))
        fail_msg("No \"%s\" in:\n%s", text, body_of(answer));
}

static void json_has_exponents_and_polynomials(void **state) {
    (void)state;
    json_t *page = json_of(of_ring("y^2=x^2+x^3", "ideals?tau=1"));
    assert_string_equal(dump_at(page, "ring.equations"), "[\"x^2-y^2+x^3\"]");
    page = json_of(of_ring("k[[x,y]]", "ideals?order_set=x^2,x*y,y^3&notation=text,tree,latex"));
    assert_string_equal(dump_at(page, "ring"), "{\"variables\":[\"x\",\"y\"],\"equations\":[]}");
    json_t *item = at(page, "items.0");
    assert_string_equal(dump_at(item, "order_set"), "[[2,0],[1,1],[0,3]]");
    assert_string_equal(dump_at(item, "complement"), "[[0,0],[1,0],[0,1],[0,2]]");
    assert_string_equal(dump_at(item, "conductor"), "3");
    assert_string_equal(dump_at(item, "generators.1.order"), "[1,1]");
    assert_string_equal(string_at(item, "generators.1.text"), "x*y + a_xy_y2*y^2");
    assert_string_equal(string_at(item, "generators.1.latex"), "x y + a_{xy,y^{2}} y^{2}");
    assert_string_equal(
        dump_at(item, "generators.1.tree"),
        "[\"Add\",[\"Multiply\",\"x\",\"y\"],[\"Multiply\",\"a_xy_y2\",[\"Power\",\"y\",2]]]");
}

static void longer_names_give_coefficients_by_exponents(void **state) {
    (void)state;
    json_t *form =
        at(json_of(of_ring("k[[x1,x2]]", "ideals?order_set=x1,x2^2&notation=text,latex")),
           "items.0.generators.0");
    assert_string_equal(string_at(form, "text"), "x1 + a_1p0_0p1*x2");
    assert_string_equal(string_at(form, "latex"), "x_{1} + a_{x_{1},x_{2}} x_{2}");
}

static void letters_skip_the_variables(void **state) {
    (void)state;
    json_t *page = json_of(of_ring("k[[a,c]]", "ideals?order_set=a,c^3&names=letters"));
    assert_string_equal(joined(at(page, "items.0.generators"), "text"), "a + b*c + d*c^2, c^3");
}

static void people_read_monomials(void **state) {
    (void)state;
    assert_string_equal(
        body_of(of_ring("x*y", "orders?tau=2&fields=order_set,complement&format=csv")),
        "order_set,complement\r\n\"<y, x^2>\",\"{1, x}\"\r\n\"<x, y^2>\",\"{1, y}\"\r\n");
    assert_has(of_ring("x*y-z^2", "orders?tau=1&format=latex"),
               "% The ring k[[x, y, z]]/(x*y-z^2) at");
    assert_has(of_ring("x*y-z^2", "orders?tau=1&format=latex"),
               "\\langle x, y, z\\rangle$ & $\\{1\\}$");
}

static void the_whole_ring_and_the_zero_ideal_are_written(void **state) {
    (void)state;
    json_t *item = at(json_of(of_ring("x^2,y^2", "ideals?tau=0")), "items.0");
    assert_string_equal(dump_at(item, "order_set"), "[[0,0]]");
    assert_string_equal(joined(at(item, "generators"), "text"), "1");
    item = at(json_of(of_ring("x^2,y^2", "ideals?tau=4")), "items.0");
    assert_string_equal(dump_at(item, "order_set"), "[]");
    assert_string_equal(dump_at(item, "generators"), "[]");
    assert_has(of_ring("x^2,y^2", "ideals?tau=4&format=text"), "<>         0          0\n");
    assert_has(of_ring("x^2,y^2", "ideals?tau=4&format=latex"), "\\mathcal{I}_{4,1} = (0)");
}

static void a_level_past_the_length_says_so(void **state) {
    (void)state;
    assert_string_equal(dump_at(json_of(of_ring("x^2,y^2", "ideals?tau=5")), "count"), "0");
    const char *const formats[] = {"text", "latex", "singular", "macaulay2"};
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        assert_has(of_ring("x^2,y^2", text_of("ideals?tau=5&format=%s", formats[i])),
                   "more than the length of the ring");
}

RUN_TESTS(CASE(json_has_exponents_and_polynomials),
          CASE(longer_names_give_coefficients_by_exponents), CASE(letters_skip_the_variables),
          CASE(people_read_monomials), CASE(the_whole_ring_and_the_zero_ideal_are_written),
          CASE(a_level_past_the_length_says_so))
