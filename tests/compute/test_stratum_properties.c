// Random strata, judged by plain linear algebra.
#include "compute/stratum/bundle.h"
#include "compute/stratum/closure.h"
#include "tests/compute/fixture.h"
#include "tests/compute/modular.h"
#include "tests/compute/points.h"
#include "tests/compute/random.h"

static Orders full_basis(const Stratum *stratum) {
    return order_set_full_basis(stratum->chart.order_set, test_arena);
}

static bool generates_stratum(const Stratum *stratum, SeriesList generators) {
    const Ring *ring = stratum->chart.ring;
    const OrderSet *set = stratum->chart.order_set;
    Order precision = set->conductor + ring->semigroup.conductor + ring->semigroup.multiplicity;
    Echelon whole = echelon_of_ring(ring->coordinates, precision);
    for (size_t i = 0; i < generators.count; i++)
        assert_true(echelon_contains(whole, dense_series(generators.items[i], precision)));
    Echelon ideal = echelon_of_ideal(generators, ring->coordinates, precision);
    for (Order order = 0; order < precision; order++)
        if ((ideal.rows[order] != NULL) != order_set_contains(set, order))
            return false;
    return true;
}

TEST(a_point_of_a_stratum_generates_an_ideal_with_that_order_set) {
    int checked = 0;
    for (int round = 0; round < rounds(700); round++) {
        Stratum *stratum = random_stratum(round);
        const int64_t *point = find_point(stratum);
        if (!point)
            continue;
        Orders minimal = stratum->chart.order_set->generators;
        assert_true(generates_stratum(stratum, normal_forms_at(stratum, minimal, point)));
        assert_true(
            generates_stratum(stratum, normal_forms_at(stratum, full_basis(stratum), point)));
        checked++;
    }
    forget_everything();
    assert_true(checked > rounds(560));
}

TEST(a_point_gives_an_ideal_of_the_stratum_exactly_when_it_satisfies_the_constraints) {
    int inside = 0, outside = 0;
    for (int round = 0; round < rounds(2000); round++) {
        Stratum *stratum = random_stratum(round);
        for (int zeros = 0; zeros < 10 && stratum->constraints.count; zeros += 2) {
            const int64_t *point = random_point(stratum, zeros);
            bool satisfied = satisfies_constraints(stratum, point);
            SeriesList forms = normal_forms_at(stratum, full_basis(stratum), point);
            assert_int_equal(generates_stratum(stratum, forms), satisfied);
            inside += satisfied;
            outside += !satisfied;
        }
    }
    forget_everything();
    assert_true(inside > 20 && outside > 20);
}

TEST(changing_one_solved_coefficient_leaves_the_stratum) {
    int checked = 0;
    for (int round = 0; round < rounds(700); round++) {
        Stratum *stratum = random_stratum(round);
        const int64_t *point = find_point(stratum);
        Orders basis = full_basis(stratum), positions = stratum->chart.positions;
        if (!point || !positions.count)
            continue;
        size_t row = (size_t)random_between(0, (int64_t)basis.count - 1);
        Variable variable = {basis.items[row],
                             positions.items[random_between(0, (int64_t)positions.count - 1)]};
        if (variable_weight(variable) < 0 || stratum_is_parameter(stratum, variable))
            continue;
        SeriesList forms = normal_forms_at(stratum, basis, point);
        Series change = series_monomial(rational_of(1), variable.position, test_arena);
        SeriesSum sum = series_sum_make(SERIES_EXACT, test_arena->budget);
        series_sum_add(&sum, rational_of(1), 0, forms.items[row]);
        series_sum_add(&sum, random_coefficient(test_arena), 0,
                       ring_element(stratum->chart.ring, change, SERIES_EXACT, test_arena));
        forms.items[row] = series_copy(sum.value, test_arena);
        series_sum_clear(&sum);
        assert_false(generates_stratum(stratum, forms));
        checked++;
    }
    forget_everything();
    assert_true(checked > rounds(50));
}

typedef struct {
    int64_t *values; // by variable of a chart with every row
    int equations;
} Substituted;

static void assert_vanishes(void *context, Quadratic equation) {
    Substituted *substituted = context;
    int64_t sum = 0;
    for (size_t i = 0; i < equation.count; i++) {
        int64_t product = rational_modulo(equation.items[i].coefficient, LARGE_PRIME);
        for (size_t j = 0; j < 2 && equation.items[i].variables[j] != NOT_FOUND; j++)
            product = product * substituted->values[equation.items[i].variables[j]] % LARGE_PRIME;
        sum += product;
    }
    assert_int_equal(sum % LARGE_PRIME, 0);
    substituted->equations++;
}

TEST(the_solved_conditions_satisfy_every_closure_equation) {
    Substituted substituted = {0};
    for (int round = 0; round < rounds(400); round++) {
        Stratum *stratum = random_stratum(round);
        const int64_t *point = find_point(stratum);
        if (!point)
            continue;
        Chart chart;
        assert_ok(chart_init(&chart, stratum->chart.ring, stratum->chart.order_set, CHART_EVERY_ROW,
                             test_arena));
        substituted.values = ARENA_NEW(test_arena, int64_t, chart.variable_count);
        for (size_t i = 0; i < chart.variable_count; i++) {
            Poly value = stratum_value(stratum, chart.variables[i]);
            substituted.values[i] =
                rational_modulo(value_at(stratum_space(stratum), value, point), LARGE_PRIME);
        }
        assert_ok(closure_visit(&chart, assert_vanishes, &substituted, test_arena->budget));
    }
    forget_everything();
    assert_true(substituted.equations > rounds(1000));
}

TEST(values_hold_only_parameters_and_each_parameter_is_its_own_value) {
    for (int round = 0; round < rounds(400); round++) {
        Stratum *stratum = random_stratum(round);
        if (stratum->shape.kind == STRATUM_EMPTY)
            continue;
        PolySpace *space = stratum_space(stratum);
        for (size_t i = 0; i < stratum->chart.variable_count; i++) {
            Power *used;
            Poly value = stratum_value(stratum, stratum->chart.variables[i]);
            for (size_t j = poly_variables(space, value, &used); j-- > 0;)
                assert_true(stratum_is_parameter(
                    stratum, stratum_space_variable(stratum, used[j].variable)));
        }
        for (size_t i = 0; i < space->weights.count; i++) {
            Variable variable = stratum_space_variable(stratum, i);
            assert_int_equal(
                poly_equal(space, stratum_value(stratum, variable), poly_variable(space, i)),
                stratum_is_parameter(stratum, variable));
        }
    }
    forget_everything();
}

TEST(with_two_generators_the_counted_dimension_is_the_solvers) {
    int curves = 0;
    for (int round = 0; round < rounds(400); round++) {
        const Ring *ring = random_ring(RANDOM_EITHER, 24, test_arena);
        for (int i = 0; i < 10 && ring->semigroup.generators.count == 2; i++) {
            Order tau = random_between(0, ring->semigroup.conductor + 3);
            Orders generators = random_order_set(&ring->semigroup, tau, test_arena);
            note_case(ring, generators);
            Stratum *stratum = solved(ring, generators);
            assert_int_equal(stratum->shape.kind, STRATUM_AFFINE);
            assert_int_equal(stratum->parameters.count,
                             order_set_cell_dimension(stratum->chart.order_set));
            curves += ring->tails != NULL;
        }
        forget_everything();
    }
    assert_true(curves > 100);
}

// Whether anything was left out cannot be seen in a shape, so this asks the bundles directly.
static bool has_bundle_on_top(Stratum *stratum) {
    size_t count = stratum->forest.cycles.count, first = count - 1;
    while (first && !forest_cycle_ends_weight(&stratum->forest, &stratum->chart, first - 1))
        first--;
    Expansion fresh;
    assert_ok(expansion_init(&fresh, &stratum->chart, &stratum->forest,
                             stratum_space(stratum)->max_weight, test_arena));
    bool found = first && bundle_base_cycles(&fresh, (Polys){0}, first, count) < count;
    poly_space_clear(&fresh.space);
    return found;
}

// Returns how many strata of the level have a bundle on top.
static int compare_lazy_shapes(const char *name, Order tau) {
    const Ring *ring = ring_named(name);
    OrderLists level = whole_level(ring, tau);
    int bundles = 0;
    for (size_t i = 0; i < level.count; i++) {
        note_case(ring, level.items[i]);
        Stratum *stratum = solved(ring, level.items[i]);
        Shape full = stratum->shape;
        if (!stratum->forest.cycles.count)
            continue;
        Shape lazy = stratum_solve_shape(ring, stratum->chart.order_set, 1, test_arena);
        assert_int_equal(lazy.kind, full.kind);
        assert_true(lazy.is_cell || !full.is_cell);
        Class difference = class_add(lazy.class, -1, full.class, test_arena);
        assert_true(!full.class.known || (difference.known && !difference.length));
        bundles += full.kind == STRATUM_CONSTRAINED && has_bundle_on_top(stratum);
    }
    forget_everything();
    return bundles;
}

TEST(leaving_heavy_constraints_out_keeps_every_shape) {
    int bundles = compare_lazy_shapes("t^6,t^9+t^10", 21);
    bundles += compare_lazy_shapes("t^8,t^12+t^14+t^15", 22);
    bundles += compare_lazy_shapes("t^8,t^10+t^11", 20);
    bundles += compare_lazy_shapes("8,10,12,13", 14);
    assert_true(bundles > 5);
}

RUN_TESTS(CASE(leaving_heavy_constraints_out_keeps_every_shape),
          CASE(a_point_of_a_stratum_generates_an_ideal_with_that_order_set),
          CASE(a_point_gives_an_ideal_of_the_stratum_exactly_when_it_satisfies_the_constraints),
          CASE(changing_one_solved_coefficient_leaves_the_stratum),
          CASE(the_solved_conditions_satisfy_every_closure_equation),
          CASE(values_hold_only_parameters_and_each_parameter_is_its_own_value),
          CASE(with_two_generators_the_counted_dimension_is_the_solvers))
