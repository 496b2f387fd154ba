// The strata of rings given by equations, against listings, closed formulas and the branch engine.
#include "compute/hilbert/invariants.h"
#include "compute/hilbert/level_sum.h"
#include "compute/singularity/singularity.h"
#include "compute/stratum/contradiction.h"
#include "compute/stratum/generator_count.h"
#include "tests/compute/fixture.h"
#include "tests/compute/modular.h"
#include "tests/compute/random.h"
#include "tests/compute/text.h"

#include <jansson.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    size_t variables;
    const char *equations;
    Order top; // the highest level that is tried
} Example;

static const Example EXAMPLES[] = {{2, "y^2-x^2-x^3", 8},
                                   {2, "x^2y-y^3", 8},
                                   {2, "y^3-x^3y", 8},
                                   {2, "y^2-2x^2y+x^4", 7},
                                   {2, "x^2-y^3,x^2-xy", 7},
                                   {1, "x^4-x^5", 5},
                                   {3, "", 5},
                                   {3, "xy-z^2", 5},
                                   {3, "xy,xz,yz", 5},
                                   {3, "z-xy+y^2,y^2-x^3+z^2", 6},
                                   {3, "x^2-yz,y^2-xz^2,z^3", 5},
                                   {4, "xw-yz,y^2-xz,z^2-yw", 4},
                                   {8, "x-yz,w-a^2,b+c,d-x^2,c^2-y^3", 3}};

static Ring *ring_at(size_t variables, const char *equations, Order top) {
    return singularity_of(variables, equations_read(equations, test_arena), top + 1);
}

static Tally split_tally(const Ring *ring, Order tau) {
    Tally tally = {0};
    assert_ok(tally_level(&tally, ring, (LevelShare){tau, 0, 1, TALLY_SPLIT}, test_arena));
    assert_int_equal(tally.strata.unknown + tally.strata.unsplit, 0);
    return tally;
}

static void assert_same_class(Class a, Class b) {
    assert_true(a.known);
    assert_string_equal(class_text(a, test_arena), class_text(b, test_arena));
}

static Class part_of(Split split, size_t m) {
    assert_true(split.known);
    return m < split.count ? split.parts[m] : CLASS_ZERO;
}

static void assert_same_split(Split a, Split b) {
    for (size_t m = 0; m <= a.count + b.count; m++)
        assert_same_class(part_of(a, m), part_of(b, m));
}

static void assert_same_levels(const Ring *ring, const Ring *other, Order top) {
    for (Order tau = 0; tau <= top; tau++) {
        Tally a = split_tally(ring, tau), b = split_tally(other, tau);
        assert_same_class(tally_class(&a), tally_class(&b));
        assert_same_split(tally_split(&a, test_arena), tally_split(&b, test_arena));
    }
}

static Order listed_monomial(const Ring *ring, const json_t *list) {
    int32_t exponents[MAX_VARIABLES] = {0};
    for (size_t i = 0; i < json_array_size(list); i++)
        exponents[i] = (int32_t)json_integer_value(json_array_get(list, i));
    return monomial_of_exponents(ring->semigroup.monomials->packing, exponents);
}

// The counts of a staircase by number of generators; NULL if it has no ideal.
static const json_t *listed_counts(const Ring *ring, const json_t *rows, const OrderSet *set) {
    for (size_t i = 0; i < json_array_size(rows); i++) {
        const json_t *row = json_array_get(rows, i), *staircase = json_array_get(row, 0);
        bool same = true;
        for (size_t j = 0; j < set->staircase.count; j++)
            same &= listed_monomial(ring, json_array_get(staircase, j)) == set->staircase.items[j];
        if (same)
            return json_array_get(row, 1);
    }
    return NULL;
}

static void check_listed_level(const Ring *ring, Order tau, const json_t *rows, int64_t prime) {
    OrderLists level = whole_level(ring, tau);
    size_t found = 0;
    for (size_t i = 0; i < level.count; i++) {
        note_case(ring, level.items[i]);
        const OrderSet *set = order_set_of(ring, level.items[i]);
        const json_t *counts = listed_counts(ring, rows, set);
        Split split = split_by_generators(ring, set, test_arena);
        int64_t total = 0;
        for (size_t m = 0; m <= set->corners.count; m++) {
            char key[24];
            snprintf(key, sizeof key, "%zu", m);
            int64_t count = json_integer_value(json_object_get(counts, key));
            assert_int_equal(class_at(part_of(split, m), prime), count);
            total += count;
        }
        assert_int_equal(class_at(solved(ring, level.items[i])->shape.class, prime), total);
        found += counts != NULL;
    }
    assert_int_equal(found, json_array_size(rows));
}

TEST(every_stratum_has_the_listed_ideals_by_number_of_generators) {
    json_t *entries = json_load_file("tests/data/singularity-counts.json", 0, NULL);
    assert_int_equal(json_array_size(entries), 12);
    for (size_t i = 0; i < json_array_size(entries); i++) {
        const json_t *entry = json_array_get(entries, i);
        const json_t *levels = json_object_get(entry, "levels");
        const char *equations = json_string_value(json_object_get(entry, "equations"));
        for (size_t tau = 0; tau < json_array_size(levels); tau++)
            check_listed_level(ring_at(strchr(equations, 'z') ? 3 : 2, equations, (Order)tau),
                               (Order)tau, json_array_get(levels, tau),
                               json_integer_value(json_object_get(entry, "prime")));
        forget_everything();
    }
    json_decref(entries);
}

// Π 1/(1 - L^(i-1)·T^i), by Ellingsrud and Strømme, and Göttsche.
TEST(the_equations_of_the_smooth_plane_give_the_product_formula) {
    enum {
        TOP = 13
    };
    Class product[TOP + 1] = {class_of_affine_space(0)};
    for (Order tau = 1; tau <= TOP; tau++)
        product[tau] = CLASS_ZERO;
    for (Order i = 1; i <= TOP; i++)
        for (Order tau = i; tau <= TOP; tau++)
            product[tau] =
                class_add(product[tau], 1, class_shift(product[tau - i], i - 1), test_arena);
    Ring *ring = ring_at(2, "", TOP);
    for (Order tau = 0; tau <= TOP; tau++) {
        OrderLists level = whole_level(ring, tau);
        Class sum = CLASS_ZERO;
        for (size_t i = 0; i < level.count; i++) {
            const OrderSet *set = order_set_of(ring, level.items[i]);
            Shape by_formula, shape = solved(ring, level.items[i])->shape;
            assert_ok(stratum_shape(&by_formula, ring, set, test_arena));
            assert_same_class(shape.class, by_formula.class);
            assert_same_split(split_by_matrix(ring, set, test_arena),
                              split_by_generators(ring, set, test_arena));
            sum = class_add(sum, 1, shape.class, test_arena);
        }
        assert_same_class(sum, product[tau]);
    }
}

// MacMahon's plane partitions, and those of dimension 3 and 7 (OEIS A000219, A000293, A000427).
TEST(euler_characteristics_of_smooth_spaces_count_partitions) {
    const struct {
        size_t variables;
        Orders counts;
    } spaces[] = {{1, ORDERS(1, 1, 1, 1)},
                  {3, ORDERS(1, 1, 3, 6, 13, 24, 48, 86, 160, 282, 500, 859)},
                  {4, ORDERS(1, 1, 4, 10, 26, 59, 140)},
                  {8, ORDERS(1, 1, 8, 36, 148)}};
    for (size_t i = 0; i < COUNT_OF(spaces); i++) {
        Order top = (Order)spaces[i].counts.count - 1;
        LevelSum sum = level_sum_plan(ring_at(spaces[i].variables, "", top), 0, top, 0, 2);
        Tallies total = level_sum_start(&sum, test_arena);
        for (size_t task = 0; task < sum.task_count; task++)
            level_sum_merge(total, level_sum_task(&sum, task, test_arena), test_arena);
        Tally *levels = level_sum_finish(&sum, total, test_arena);
        for (Order tau = 0; tau <= top; tau++) {
            assert_true(tally_class(&levels[tau]).known);
            assert_int_equal(class_euler_characteristic(tally_class(&levels[tau])),
                             spaces[i].counts.items[tau]);
        }
    }
}

// The unit factor gives the same ideals, and no slice is taken for it.
TEST(a_slice_has_the_class_and_the_split_of_its_stratum) {
    const struct {
        Example example;
        const char *times_unit;
    } rings[] = {{{2, "x^2y^2", 11}, "x^2y^2+x^3y^2"},
                 {{3, "xyz", 8}, "xyz+x^2yz"},
                 {{3, "z^2,xy^2", 8}, "z^2+xz^2,xy^2+x^2y^2"},
                 {{3, "x^6", 8}, "x^6+x^7"}};
    for (size_t i = 0; i < COUNT_OF(rings); i++) {
        Example example = rings[i].example;
        Ring *ring = ring_at(example.variables, example.equations, example.top), other = *ring;
        other.relations = series_of_polynomials(equations_read(rings[i].times_unit, test_arena),
                                                ring->semigroup.monomials->packing, test_arena);
        assert_same_levels(ring, &other, example.top);
        forget_everything();
    }
}

TEST(the_node_has_a_chain_of_lines_with_its_betti_numbers) {
    const char *nodes[] = {"y^2-x^2-x^3", "xy", "x^2+y^2+y^3"};
    for (size_t i = 0; i < COUNT_OF(nodes); i++) {
        Tally tally = tally_of(ring_at(2, nodes[i], 30), 30);
        assert_true(tally_has_betti(&tally));
        assert_string_equal(orders_text(tally_betti(&tally, test_arena), test_arena),
                            orders_text(ORDERS(1, 29), test_arena));
    }
}

TEST(the_equations_of_a_branch_give_the_levels_of_its_parametrisation) {
    const struct {
        Example example;
        const char *curve;
    } branches[] = {{{2, "y^2-x^3", 6}, "2,3"},
                    {{2, "x^3-y^5", 11}, "3,5"},
                    {{2, "y^4-x^5", 13}, "4,5"},
                    {{2, "y^4-2x^3y^2-4x^5y+x^6-x^7", 13}, "t^4,t^6+t^7"},
                    {{3, "y^2-xz,x^3-yz,z^2-x^2y", 7}, "3,4,5"},
                    {{3, "y^2-x^3,z^2-x^2y", 8}, "4,6,7"},
                    {{4, "y^2-xz,z^2-yw,xw-yz,x^3-yw,x^2y-zw,x^2z-w^2", 5}, "4,5,6,7"}};
    for (size_t i = 0; i < COUNT_OF(branches); i++) {
        Example example = branches[i].example;
        assert_same_levels(ring_at(example.variables, example.equations, example.top),
                           ring_named(branches[i].curve), example.top);
        forget_everything();
    }
}

TEST(a_linear_term_only_removes_a_variable) {
    assert_same_levels(ring_at(3, "z-x^2-y^3+xz", 7), ring_at(2, "", 7), 7);
    assert_same_levels(ring_at(4, "x-w^2,y+z+xw,zw", 7), ring_at(2, "xy", 7), 7);
    assert_same_levels(ring_at(8, "x-d,y-c^2,z+w,w-ab,a+d^2", 4), ring_at(3, "", 4), 4);
    assert_same_levels(ring_at(2, "x,y", 2), ring_at(1, "x", 2), 2);
}

// Without the terms past that degree.
static PlainPoly product_of(PlainPoly a, PlainPoly b, Order degree) {
    PlainSum sum = plain_sum_make(test_arena->budget);
    for (size_t i = 0; i < a.length; i++)
        plain_sum_add(&sum, a.terms[i], b);
    PlainPoly whole = plain_sum_finish(&sum, test_arena);
    LIST(PlainTerm) kept = {0};
    for (size_t i = 0; i < whole.length; i++)
        if (exponents_degree(whole.terms[i].exponents) <= degree)
            LIST_PUSH(test_arena, kept, whole.terms[i]);
    return (PlainPoly){kept.items, kept.count};
}

static void add_term(PlainSum *sum, Rational coefficient, Exponents exponents) {
    plain_sum_add(sum, (PlainTerm){exponents, coefficient},
                  plain_poly_term(rational_of(1), (Exponents){0}, test_arena));
}

// The monomial, and a random multiple of a monomial of that degree.
static PlainPoly perturbed(Exponents monomial, size_t variables, int degree) {
    PlainSum sum = plain_sum_make(test_arena->budget);
    Exponents other = {0};
    while (degree--)
        other.of[random_between(0, (int64_t)variables - 1)]++;
    add_term(&sum, rational_of(1), monomial);
    add_term(&sum, random_coefficient(test_arena), other);
    return plain_sum_finish(&sum, test_arena);
}

// The variables are rotated, and each gains a multiple of an earlier one or a square term, so the
// change can be undone. Each equation is also multiplied by a unit.
static PlainPolys disguised(Example example) {
    PlainPoly images[MAX_VARIABLES] = {0};
    size_t turn = (size_t)random_between(0, MAX_VARIABLES);
    for (size_t i = 0; i < example.variables; i++) {
        Exponents variable = {0};
        variable.of[i] = 1;
        images[(i + turn) % example.variables] = i && random_between(0, 1)
                                                     ? perturbed(variable, i, 1)
                                                     : perturbed(variable, example.variables, 2);
    }
    PlainPolys equations = equations_read(example.equations, test_arena);
    for (size_t i = 0; i < equations.count; i++) {
        PlainSum sum = plain_sum_make(test_arena->budget);
        PlainPoly unit = perturbed((Exponents){0}, example.variables, 1);
        for (size_t j = 0; j < equations.items[i].length; j++) {
            PlainTerm term = equations.items[i].terms[j];
            PlainPoly product = unit;
            for (size_t k = 0; k < example.variables; k++)
                for (int32_t power = 0; power < term.exponents.of[k]; power++)
                    product = product_of(product, images[k], example.top + 1);
            plain_sum_add(&sum, (PlainTerm){.coefficient = term.coefficient}, product);
        }
        equations.items[i] = plain_sum_finish(&sum, test_arena);
    }
    return equations;
}

// In general coordinates the strata of the twisted cubic's cone hold curves that no rule cuts. Its
// levels may then be unknown, but never different.
static void assert_same_known_levels(const Ring *ring, const Ring *other, Order top) {
    for (Order tau = 0; tau <= top; tau++) {
        Tally a = split_tally(ring, tau), b = {0};
        assert_ok(tally_level(&b, other, (LevelShare){tau, 0, 1, TALLY_SPLIT}, test_arena));
        if (tau < 3 || !b.strata.unknown)
            assert_same_class(tally_class(&a), tally_class(&b));
        if (!b.strata.unsplit)
            assert_same_split(tally_split(&a, test_arena), tally_split(&b, test_arena));
    }
}

TEST(a_change_of_coordinates_and_a_unit_factor_keep_every_level) {
    for (int round = 0; round < rounds(2); round++)
        for (size_t i = 0; i < COUNT_OF(EXAMPLES); i++) {
            Example example = EXAMPLES[i];
            bool is_cone = example.variables == 4;
            (is_cone ? assert_same_known_levels : assert_same_levels)(
                ring_at(example.variables, example.equations, example.top),
                singularity_of(example.variables, disguised(example), example.top + 1),
                example.top);
            forget_everything();
        }
}

static Rational value_at(const PolySpace *space, Poly poly, const Integer *point) {
    Rational sum = rational_of(0);
    for (size_t term = 0; term < poly.length; term++) {
        Rational product = poly_term_coefficient(space, poly, term);
        for (size_t i = 0; i < space->weights.count; i++)
            for (Order k = field_value(space->fields[i], poly_monomial(space, poly, term)); k--;)
                product = rational_multiply(product, rational_of(point[i]), test_arena);
        sum = rational_add(sum, product, test_arena);
    }
    return sum;
}

// NULL if a few tries do not meet the constraints.
static const Integer *random_point(Stratum *stratum) {
    const PolySpace *space = stratum_space(stratum);
    Integer *point = ARENA_NEW(test_arena, Integer, space->weights.count);
    for (int64_t range = 20; stratum->shape.kind != STRATUM_EMPTY && range > 0; range--) {
        for (size_t i = 0; i < space->weights.count; i++)
            point[i] = range > 19 ? random_between(-9, 9) : random_between(-1, 1);
        bool met = true;
        for (size_t i = 0; i < stratum->constraints.count; i++)
            met &= !value_at(space, stratum->constraints.items[i], point).numerator;
        if (met)
            return point;
    }
    return NULL;
}

static PlainPolys generators_at(Stratum *stratum, Orders corners, const Integer *point) {
    PlainPolys generators = {0};
    for (size_t i = 0; i < corners.count; i++) {
        NormalForm form = stratum_normal_form(stratum, corners.items[i]);
        PlainSum sum = plain_sum_make(test_arena->budget);
        for (size_t j = 0; j < form.count; j++) {
            Exponents exponents = {0};
            monomial_exponents(stratum->chart.ring->semigroup.monomials->packing,
                               form.items[j].order, exponents.of);
            Rational value = value_at(stratum_space(stratum), form.items[j].coefficient, point);
            if (value.numerator)
                add_term(&sum, value, exponents);
        }
        LIST_PUSH(test_arena, generators, plain_sum_finish(&sum, test_arena));
    }
    return generators;
}

static bool check_random_point(Example example, PlainPolys equations) {
    Ring *ring = singularity_of(example.variables, equations, example.top + 1), again;
    OrderLists level = whole_level(ring, random_between(example.top - 2, example.top));
    if (!level.count)
        return false;
    Orders corners = level.items[random_between(0, (int64_t)level.count - 1)];
    note_case(ring, corners);
    Stratum *stratum = solved(ring, corners);
    const OrderSet *set = stratum->chart.order_set;
    const Integer *point = random_point(stratum);
    if (!point)
        return false;
    Ideal ideal;
    assert_ok(singularity_classify(&ideal, &again, example.variables, equations,
                                   generators_at(stratum, corners, point), test_arena));
    assert_string_equal(orders_text(ideal.order_set.staircase, test_arena),
                        orders_text(set->staircase, test_arena));
    Orders basis = order_set_full_basis(set, test_arena);
    for (size_t i = 0; i < basis.count; i++)
        for (size_t j = orders_below(set->staircase, basis.items[i]); j < set->staircase.count;
             j++) {
            Variable variable = {basis.items[i], set->staircase.items[j]};
            Rational value =
                value_at(stratum_space(stratum), stratum_value(stratum, variable), point);
            assert_string_equal(
                rational_text(value, test_arena),
                rational_text(ideal_coordinate(&ideal, variable.order, variable.position),
                              test_arena));
        }
    size_t m = ideal_minimal_generator_count(&ideal, test_arena->budget);
    assert_true(part_of(split_by_generators(ring, set, test_arena), m).length > 0);
    return true;
}

TEST(classifying_a_random_point_of_a_stratum_gives_both_back) {
    int checked = 0;
    for (int round = 0; round < rounds(300); round++) {
        Example example = EXAMPLES[(size_t)round % COUNT_OF(EXAMPLES)];
        bool disguise = example.variables <= 3 && random_between(0, 1);
        checked += check_random_point(
            example, disguise ? disguised(example) : equations_read(example.equations, test_arena));
        forget_everything();
    }
    assert_true(checked > rounds(150));
}

TEST(a_contradiction_names_the_equation_of_the_ring) {
    Ring *ring = ring_at(2, "y^2-x^3", 7);
    size_t empty = 0;
    OrderLists level = whole_level(ring, 7);
    for (size_t i = 0; i < level.count; i++) {
        if (solved(ring, level.items[i])->shape.kind != STRATUM_EMPTY)
            continue;
        Contradiction found;
        assert_ok(contradiction_find(&found, ring, order_set_of(ring, level.items[i]), test_arena));
        // Without it the monomial ideal would be a point.
        size_t own = 0;
        for (size_t j = 0; j < found.equations.count; j++) {
            ClosureEquation equation = found.equations.items[j];
            own += equation.relation == ring->relations.items && equation.generator == 0 &&
                   equation.order == series_order(*equation.relation);
        }
        assert_true(own > 0);
        empty++;
    }
    assert_true(empty > 0);
}

RUN_TESTS(CASE(every_stratum_has_the_listed_ideals_by_number_of_generators),
          CASE(the_equations_of_the_smooth_plane_give_the_product_formula),
          CASE(euler_characteristics_of_smooth_spaces_count_partitions),
          CASE(a_slice_has_the_class_and_the_split_of_its_stratum),
          CASE(the_node_has_a_chain_of_lines_with_its_betti_numbers),
          CASE(the_equations_of_a_branch_give_the_levels_of_its_parametrisation),
          CASE(a_linear_term_only_removes_a_variable),
          CASE(a_change_of_coordinates_and_a_unit_factor_keep_every_level),
          CASE(a_contradiction_names_the_equation_of_the_ring),
          CASE(classifying_a_random_point_of_a_stratum_gives_both_back))
