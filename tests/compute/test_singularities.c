// Standard bases, against the echelon form of all multiples of the generators.
#include "compute/ring/ideal_point.h"
#include "compute/singularity/singularity.h"
#include "tests/compute/fixture.h"
#include "tests/compute/random.h"

#include <stdlib.h>

// Such as "xy-2z3,x2", in x, y, z and w.
static PlainPolys polys_named(const char *text) {
    PlainPolys polys = {0};
    for (char *at = (char *)text; *at; at += *at == ',') {
        PlainSum sum = plain_sum_make(test_arena->budget);
        while (*at && *at != ',') {
            Integer sign = *at == '-' ? -1 : 1;
            at += *at == '-' || *at == '+';
            PlainTerm term = {.coefficient =
                                  rational_of(*at <= '9' ? sign * strtol(at, &at, 10) : sign)};
            while (*at >= 'w') {
                size_t place = *at == 'w' ? 3 : (size_t)(*at - 'x');
                at++;
                term.exponents.of[place] =
                    *at >= '0' && *at <= '9' ? (int32_t)strtol(at, &at, 10) : 1;
            }
            plain_sum_add(&sum, term, plain_poly_term(rational_of(1), (Exponents){0}, test_arena));
        }
        LIST_PUSH(test_arena, polys, plain_sum_finish(&sum, test_arena));
    }
    return polys;
}

static PlainPolys random_polys(size_t variables, int64_t count) {
    PlainPolys polys = {0};
    PlainPoly one = plain_poly_term(rational_of(1), (Exponents){0}, test_arena);
    for (; count > 0; count--) {
        PlainSum sum = plain_sum_make(test_arena->budget);
        int64_t order = random_between(1, variables > 2 ? 2 : 4);
        for (int64_t terms = random_between(1, 4); terms > 0; terms--) {
            PlainTerm term = {.coefficient = random_coefficient(test_arena)};
            for (int64_t degree = order + random_between(0, 1); degree > 0; degree--)
                term.exponents.of[random_between(0, (int64_t)variables - 1)]++;
            plain_sum_add(&sum, term, one);
        }
        LIST_PUSH(test_arena, polys, plain_sum_finish(&sum, test_arena));
    }
    return polys;
}

// J + I, or J + mI, up to that degree.
static Span multiples(const Ring *ring, PlainPolys equations, PlainPolys generators, bool times_m,
                      Order degree) {
    Packing packing = ring->semigroup.monomials->packing;
    Order precision = monomial_first_of_degree(packing, degree + 1);
    SeriesList seeds = series_of_polynomials(equations, packing, test_arena);
    SeriesList given = series_of_polynomials(generators, packing, test_arena);
    for (size_t i = 0; i < given.count; i++)
        for (size_t j = 0; j < packing.variables; j++)
            LIST_PUSH(test_arena, seeds,
                      times_m ? series_multiply(given.items[i], ring->coordinates.items[j],
                                                precision, test_arena)
                              : given.items[i]);
    Span span;
    assert_ok(span_close(&span, seeds, ring->coordinates, precision, test_arena));
    assert_ok(span_reduce(&span, precision, test_arena));
    return span;
}

static Orders all_monomials(const Ring *ring, Order degree) {
    return multiples(ring, polys_named("1"), (PlainPolys){0}, false, degree).orders;
}

static void assert_same_rational(Rational a, Rational b) {
    assert_true(integer_equal(a.numerator, b.numerator));
    assert_true(integer_equal(a.denominator, b.denominator));
}

static void assert_in_span(const Span *span, Series series, Order precision) {
    SeriesSum sum = series_sum_make(precision, test_arena->budget);
    series_sum_add(&sum, rational_of(1), 0, series);
    for (size_t i = 0; i < series.length; i++)
        series_sum_subtract(&sum, series.terms[i].coefficient,
                            span_row(span, series.terms[i].order));
    assert_int_equal(sum.value.length, 0);
    series_sum_clear(&sum);
}

TEST(a_ring_has_the_leads_of_its_equations_multiples) {
    random_seed(1);
    for (int round = rounds(150); round > 0; round--, forget_everything()) {
        size_t variables = (size_t)random_between(1, 4);
        PlainPolys equations = random_polys(variables, random_between(0, 4));
        Order degree = random_between(0, 8 - (Order)variables);
        Ring ring;
        assert_ok(singularity_ring(&ring, variables, equations, degree, test_arena));
        const StandardMonomials *monomials = ring.semigroup.monomials;
        assert_true(monomials->degree >= degree);
        degree = min_int64(monomials->degree, degree + 2);
        Span span = multiples(&ring, equations, (PlainPolys){0}, false, degree);
        Orders all = all_monomials(&ring, degree);
        for (size_t i = 0; i < all.count; i++)
            assert_int_equal(semigroup_contains(&ring.semigroup, all.items[i]),
                             !span_row(&span, all.items[i]).length);
        assert_int_equal(ring.relations.count, monomials->leads.count);
        for (size_t i = 0; i < ring.relations.count; i++) {
            Series relation = ring.relations.items[i];
            assert_int_equal(series_order(relation), monomials->leads.items[i]);
            assert_true(rational_is_one(relation.terms[0].coefficient));
            assert_in_span(&span, relation, all.items[all.count - 1] + 1);
        }
    }
}

TEST(a_complete_basis_says_so) {
    static const char *const complete[] = {"",         "x-x",          "y2-x2-x30",
                                           "xy,xz,yz", "x2+y9,y3+z40", "x2+y3,xy,z+y2"};
    Ring ring;
    for (size_t i = 0; i < COUNT_OF(complete); i++) {
        assert_ok(singularity_ring(&ring, 3, polys_named(complete[i]), 6, test_arena));
        assert_int_equal(ring.semigroup.monomials->degree, packing_max_degree(packing_for(3)));
    }
    assert_ok(singularity_ring(&ring, 3, polys_named("xy+z9,xz"), 6, test_arena));
    assert_int_equal(ring.semigroup.monomials->degree, 6);
}

static void check_coordinate(void *span, const IdealCoordinate *coordinate) {
    assert_same_rational(coordinate->value, series_coefficient(span_row(span, coordinate->order),
                                                               coordinate->position));
}

static void check_ideal(const Ideal *ideal, PlainPolys equations, PlainPolys generators) {
    Order degree = order_set_shown_conductor(&ideal->order_set);
    Span span = multiples(ideal->ring, equations, generators, false, degree);
    Orders all = all_monomials(ideal->ring, degree);
    Orders complement = order_set_complement_above(&ideal->order_set, -1, test_arena);
    assert_int_equal(ideal->order_set.codimension, all.count - span.orders.count);
    for (size_t i = 0; i < complement.count; i++)
        assert_int_equal(span_row(&span, complement.items[i]).length, 0);
    ideal_visit_coordinates(ideal, check_coordinate, &span, test_arena);
    for (size_t i = 0; i < ideal->order_set.corners.count; i++) {
        Order corner = ideal->order_set.corners.items[i];
        Series form = ideal_normal_form(ideal, corner, test_arena);
        assert_int_equal(form.length, span_row(&span, corner).length);
        assert_in_span(&span, form, SERIES_EXACT);
    }
    Span smaller = multiples(ideal->ring, equations, generators, true, degree);
    assert_int_equal(ideal_minimal_generator_count(ideal, test_arena->budget),
                     span.orders.count - smaller.orders.count);
    Order monomial = all.items[random_between((int64_t)all.count / 2, (int64_t)all.count - 1)];
    assert_int_equal(ideal_absorbs(ideal, ORDERS(monomial), test_arena->budget),
                     span_row(&smaller, monomial).length == 1);
}

TEST(an_ideal_has_the_echelon_form_of_its_multiples) {
    random_seed(2);
    int finite = 0;
    for (int round = rounds(250); round > 0; round--, forget_everything()) {
        size_t variables = (size_t)random_between(1, 3);
        PlainPolys equations = random_polys(variables, random_between(0, 2));
        PlainPolys generators = random_polys(variables, random_between(1, 4));
        Ideal ideal;
        Ring ring;
        Status status =
            singularity_classify(&ideal, &ring, variables, equations, generators, test_arena);
        test_arena->budget->status = STATUS_OK;
        if (status == STATUS_INFINITE_CODIMENSION)
            continue;
        assert_ok(status);
        check_ideal(&ideal, equations, generators);
        finite++;
    }
    assert_true(finite > rounds(250) / 2);
}

typedef struct {
    size_t variables;
    const char *equations, *generators;
    Status status;
    Order codimension, generator_count;
} Example;

static const Example EXAMPLES[] = {
    {2, "xy", "1+x", STATUS_OK, 0, 1},
    {2, "x2,y3", "", STATUS_OK, 6, 0},
    {2, "x2,y3", "x2+y4,x-x", STATUS_OK, 6, 0},
    {2, "y-x2", "y3", STATUS_OK, 6, 1},
    {2, "", "x+x2,y+xy", STATUS_OK, 1, 2}, // a common factor that misses the origin
    {2, "", "y-x2,y-x2-x90", STATUS_OK, 90, 2},
    {3, "xy-z2", "x+y2,y3+z3", STATUS_OK, 6, 2},
    {2, "", "x5+x2y2+y5,5x4+2xy2,5y4+2x2y", STATUS_OK, 10, 3},
    {2, "", "", STATUS_INFINITE_CODIMENSION, 0, 0},
    {2, "", "x", STATUS_INFINITE_CODIMENSION, 0, 0},
    {2, "", "xy,x2", STATUS_INFINITE_CODIMENSION, 0, 0},
    {2, "y2-x4", "y-x2", STATUS_INFINITE_CODIMENSION, 0, 0},
    {2, "y40-x60", "y2-x3", STATUS_INFINITE_CODIMENSION, 0, 0},
    {4, "y2-x4,z-xy,w2-z3", "y-x2", STATUS_INFINITE_CODIMENSION, 0, 0},
    {3, "y2-xz,x3-yz", "z2-x2y", STATUS_INFINITE_CODIMENSION, 0, 0}, // no common factor
    {2, "", "x200,y200", STATUS_CODIMENSION_TOO_LARGE, 0, 0},
    {2, "", "y-x2,y-x2-x40000", STATUS_CODIMENSION_TOO_LARGE, 0, 0},
};

// Returns the steps taken.
static int64_t check_example(const Example *example, Budget budget) {
    PlainPolys equations = polys_named(example->equations);
    PlainPolys generators = polys_named(example->generators);
    Arena arena = arena_make(&budget);
    Ideal ideal;
    Ring ring;
    size_t count = 0;
    if (!singularity_classify(&ideal, &ring, example->variables, equations, generators, &arena))
        count = ideal_minimal_generator_count(&ideal, &budget);
    if (budget.status != STATUS_OUT_OF_TIME && budget.status != STATUS_OUT_OF_MEMORY)
        assert_int_equal(budget.status, example->status);
    if (budget_ok(&budget)) {
        assert_int_equal(ideal.order_set.codimension, example->codimension);
        assert_int_equal(count, example->generator_count);
    }
    arena_clear(&arena);
    return budget.status == example->status ? budget.steps : -1;
}

TEST(known_ideals_are_classified_or_refused) {
    for (size_t i = 0; i < COUNT_OF(EXAMPLES); i++) {
        bool large = EXAMPLES[i].status == STATUS_CODIMENSION_TOO_LARGE;
        assert_true(check_example(&EXAMPLES[i], (Budget){.step_limit = large ? 0 : 1000000}) >= 0);
    }
}

TEST(a_failing_budget_leaks_nothing_and_changes_no_answer) {
    for (size_t i = 0; EXAMPLES[i].status != STATUS_CODIMENSION_TOO_LARGE; i++) {
        int64_t steps = check_example(&EXAMPLES[i], (Budget){0});
        for (int64_t limit = 1; limit < steps; limit += 1 + steps / 150)
            check_example(&EXAMPLES[i], (Budget){.step_limit = limit});
        bool done = false;
        for (size_t bytes = 1; !done; bytes += 512) {
            Ledger ledger = {.limit = bytes};
            done = check_example(&EXAMPLES[i], (Budget){.memory = &ledger}) >= 0;
            assert_int_equal(ledger.used, 0);
        }
    }
}

RUN_TESTS(CASE(a_ring_has_the_leads_of_its_equations_multiples), CASE(a_complete_basis_says_so),
          CASE(an_ideal_has_the_echelon_form_of_its_multiples),
          CASE(known_ideals_are_classified_or_refused),
          CASE(a_failing_budget_leaks_nothing_and_changes_no_answer))
