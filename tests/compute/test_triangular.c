// Triangular H at random points, judged by plain linear algebra over F_p.
#include "compute/stratum/triangular.h"
#include "tests/compute/fixture.h"
#include "tests/compute/modular.h"
#include "tests/compute/points.h"
#include "tests/compute/random.h"

enum {
    NO_VALUE = -1
};

typedef struct {
    int64_t *values; // by variable
    int constraints, unmet;
} Point;

static void evaluate(void *context, size_t variable, Quadratic polynomial) {
    Point *point = context;
    int64_t sum = 0;
    for (size_t i = 0; i < polynomial.count; i++) {
        QuadraticTerm term = polynomial.items[i];
        int64_t product = rational_modulo(term.coefficient, LARGE_PRIME);
        for (size_t j = 0; j < 2 && term.variables[j] != NOT_FOUND; j++) {
            assert_true(point->values[term.variables[j]] != NO_VALUE);
            product = product * point->values[term.variables[j]] % LARGE_PRIME;
        }
        sum = (sum + product) % LARGE_PRIME;
    }
    if (variable == NOT_FOUND) {
        point->constraints++;
        point->unmet += sum != 0;
        return;
    }
    assert_true(point->values[variable] == NO_VALUE && point->constraints == 0);
    point->values[variable] = sum;
}

// Each parameter is 0 with a chance of `zeros` in 10.
static Point point_of(const Triangular *triangular, int zeros) {
    size_t count = triangular->chart.variable_count;
    Point point = {.values = ARENA_NEW(test_arena, int64_t, count)};
    for (size_t i = 0; i < count; i++)
        point.values[i] = NO_VALUE;
    for (size_t i = 0; i < triangular->forest.parameters.count; i++)
        point.values[triangular->forest.parameters.items[i]] =
            random_between(1, 10) <= zeros ? 0 : random_between(1, LARGE_PRIME - 1);
    assert_ok(triangular_visit(triangular, evaluate, &point, test_arena->budget));
    return point;
}

static void add_basis_element(int64_t *dense, Order precision, const Ring *ring, Order order,
                              int64_t scale) {
    Series power = series_monomial(rational_of(1), order, test_arena);
    const int64_t *element =
        dense_series(ring_element(ring, power, SERIES_EXACT, test_arena), precision);
    for (Order i = 0; i < precision; i++)
        dense[i] = (dense[i] + scale * element[i]) % LARGE_PRIME;
}

// Every variable of the full basis must have a value.
static bool spans_the_order_set(const Chart *chart, Point point) {
    const Ring *ring = chart->ring;
    const OrderSet *set = chart->order_set;
    Order precision = set->conductor + ring->semigroup.conductor + ring->semigroup.multiplicity;
    Echelon ideal = echelon_make(precision);
    Orders basis = order_set_full_basis(set, test_arena);
    size_t next = 0;
    for (size_t i = 0; i < basis.count; i++) {
        int64_t *form = ARENA_NEW(test_arena, int64_t, (size_t)precision);
        add_basis_element(form, precision, ring, basis.items[i], 1);
        Orders above = order_set_complement_above(set, basis.items[i], test_arena);
        for (size_t j = 0; j < above.count; j++, next++) {
            assert_true(next < chart->variable_count && point.values[next] != NO_VALUE);
            assert_int_equal(chart->variables[next].order, basis.items[i]);
            assert_int_equal(chart->variables[next].position, above.items[j]);
            add_basis_element(form, precision, ring, above.items[j], point.values[next]);
        }
        echelon_add_multiples(ideal, form, ring->coordinates);
    }
    for (Order order = 0; order < precision; order++)
        if ((ideal.rows[order] != NULL) != order_set_contains(set, order))
            return false;
    return true;
}

TEST(a_point_spans_an_ideal_with_that_order_set_exactly_when_it_meets_the_constraints) {
    int inside = 0, outside = 0, on_curves = 0, trimmed = 0;
    for (int round = 0; round < rounds(2000); round++) {
        const Stratum *stratum = random_stratum(round);
        const Chart *chart = &stratum->chart;
        Triangular triangular;
        assert_ok(triangular_init(&triangular, chart->ring, chart->order_set, test_arena));
        assert_int_equal(triangular.forest.parameters.count, stratum->forest.parameters.count);
        bool constrained = stratum->shape.kind == STRATUM_CONSTRAINED;
        for (int zeros = 0; zeros < 10; zeros += constrained ? 1 : 7) {
            Point point = point_of(&triangular, zeros);
            assert_int_equal(spans_the_order_set(&triangular.chart, point), !point.unmet);
            inside += constrained && !point.unmet;
            outside += point.unmet > 0;
            on_curves += chart->ring->tails && !point.unmet;
        }
        trimmed += chart->variable_count < triangular.chart.variable_count;
    }
    forget_everything();
    assert_in_range(inside, 20, INT32_MAX);
    assert_in_range(outside, 20, INT32_MAX);
    assert_in_range(on_curves, 200, INT32_MAX);
    assert_in_range(trimmed, 5, INT32_MAX);
}

TEST(a_stratum_too_large_to_expand_has_its_ideals) {
    const Ring *ring = ring_named("20,21");
    Triangular triangular;
    assert_ok(triangular_init(&triangular, ring, order_set_of(ring, ORDERS(400)), test_arena));
    assert_int_equal(triangular.forest.parameters.count, 190);
    assert_true(spans_the_order_set(&triangular.chart, point_of(&triangular, 0)));
}

RUN_TESTS(CASE(a_point_spans_an_ideal_with_that_order_set_exactly_when_it_meets_the_constraints),
          CASE(a_stratum_too_large_to_expand_has_its_ideals))
