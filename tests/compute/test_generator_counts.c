// Strata split by the number of generators of their ideals.
#include "compute/class/kernel.h"
#include "compute/stratum/generator_count.h"
#include "compute/stratum/lowest_shift.h"
#include "tests/compute/fixture.h"
#include "tests/compute/modular.h"
#include "tests/compute/points.h"
#include "tests/compute/random.h"
#include "tests/compute/text.h"

#include <jansson.h>
#include <stdlib.h>
#include <string.h>

static Class part_of(Split split, size_t generators) {
    assert_true(split.known);
    return generators < split.count ? split.parts[generators] : CLASS_ZERO;
}

static void assert_same_split(Split a, Split b) {
    for (size_t m = 0; m <= a.count + b.count; m++)
        assert_string_equal(class_text(part_of(a, m), test_arena),
                            class_text(part_of(b, m), test_arena));
}

static void check_counts(Split split, const json_t *counts, int64_t prime, int64_t *totals) {
    int64_t left = 0;
    const char *key;
    json_t *count;
    json_object_foreach((json_t *)counts, key, count) {
        size_t generators = strtoul(key, NULL, 10);
        assert_int_equal(class_at(part_of(split, generators), prime), json_integer_value(count));
        totals[generators] += json_integer_value(count);
        left += json_integer_value(count);
    }
    for (size_t m = 0; m < split.count; m++)
        left -= class_at(split.parts[m], prime);
    assert_int_equal(left, 0);
}

TEST(each_part_has_as_many_points_as_there_are_such_ideals_over_a_finite_field) {
    json_t *entries = json_load_file("tests/data/generator-counts.json", 0, NULL), *entry, *rows;
    size_t index;
    assert_int_equal(json_array_size(entries), 5);
    json_array_foreach(entries, index, entry) {
        const Ring *ring =
            ring_named(strchr(json_string_value(json_object_get(entry, "ring")), '/') + 1);
        int64_t prime = json_integer_value(json_object_get(entry, "prime"));
        const char *key;
        json_object_foreach(json_object_get(entry, "levels"), key, rows) {
            Order tau = strtol(key, NULL, 10);
            OrderLists level = whole_level(ring, tau);
            int64_t totals[8] = {0};
            assert_int_equal(level.count, json_array_size(rows));
            for (size_t i = 0; i < level.count; i++) {
                note_case(ring, level.items[i]);
                check_counts(
                    split_by_generators(ring, order_set_of(ring, level.items[i]), test_arena),
                    json_array_get(json_array_get(rows, i), 1), prime, totals);
            }
            Tally tally = {0};
            assert_ok(tally_level(&tally, ring, (LevelShare){tau, 0, 1, true}, test_arena));
            for (size_t m = 0; m < COUNT_OF(totals); m++)
                assert_int_equal(class_at(part_of(tally_split(&tally, test_arena), m), prime),
                                 totals[m]);
        }
        forget_everything();
    }
    json_decref(entries);
}

TEST(the_matrix_agrees_with_the_formula_for_two_generators_and_with_lowest_shifts) {
    const char *names[] = {
        "1",           "2,7",         "5,7",    "6,7",    "t^5,t^6+t^8", "t^4+t^5,t^7-2t^9",
        "t^4,t^6+t^7", "t^6,t^8+t^9", "6,9,10", "5,6,7,8"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const Ring *ring = ring_named(names[i]);
        for (Order tau = 0; tau <= min_int64(ring->semigroup.conductor + 1, 20);
             tau += 1 + tau / 3) {
            OrderLists level = whole_level(ring, tau);
            for (size_t j = 0; j < level.count; j++) {
                note_case(ring, level.items[j]);
                const OrderSet *set = order_set_of(ring, level.items[j]);
                assert_same_split(split_by_matrix(ring, set, test_arena),
                                  split_by_generators(ring, set, test_arena));
            }
        }
        forget_everything();
    }
}

TEST(the_parts_sum_to_the_class_and_allow_the_count_of_an_ideal_at_a_random_point) {
    int varying = 0, unknown = 0;
    for (int round = 0; round < rounds(400); round++) {
        Stratum *stratum = random_stratum(round);
        const Ring *ring = stratum->chart.ring;
        const OrderSet *set = stratum->chart.order_set;
        Split split = split_by_generators(ring, set, test_arena);
        if (!split.known) { // as it may be in a ring with many generators
            unknown++;
            forget_everything();
            continue;
        }
        Class sum = CLASS_ZERO;
        size_t parts = 0;
        for (size_t m = 0; m <= split.count; m++) {
            sum = class_add(sum, 1, part_of(split, m), test_arena);
            parts += part_of(split, m).length > 0;
        }
        assert_string_equal(class_text(sum, test_arena),
                            class_text(stratum->shape.class, test_arena));
        varying += parts > 1;
        const int64_t *point = parts ? find_point(stratum) : NULL;
        Ideal ideal;
        if (point) {
            assert_ok(ideal_classify(&ideal, ring, normal_forms_at(stratum, set->generators, point),
                                     test_arena));
            assert_true(
                part_of(split, ideal_minimal_generator_count(&ideal, test_arena->budget)).length >
                0);
        }
        forget_everything();
    }
    assert_true(varying >= rounds(20) && unknown <= rounds(4));
}

// Π (q^rows - q^i)(q^columns - q^i)/(q^rank - q^i), over i < rank, for q = 2.
static int64_t matrices_of_rank(size_t rows, size_t columns, size_t rank) {
    int64_t numerator = 1, denominator = 1;
    for (size_t i = 0; i < rank; i++) {
        numerator *= (int64_t)((1 << rows) - (1 << i)) * ((1 << columns) - (1 << i));
        denominator *= (1 << rank) - (1 << i);
    }
    return numerator / denominator;
}

TEST(a_matrix_of_variables_has_the_known_number_of_points_of_each_rank) {
    for (size_t rows = 0; rows <= 3; rows++)
        for (size_t columns = 0; columns <= 4; columns++) {
            Orders weights = {0};
            for (size_t i = 0; i <= rows * columns; i++)
                LIST_PUSH(test_arena, weights, 1);
            PolySpace space;
            assert_ok(poly_space_init(&space, weights, 1, test_arena));
            Poly entries[12];
            for (size_t i = 0; i < rows * columns; i++)
                entries[i] = poly_variable(&space, i);
            Split split = kernel_split(&space, (Polys){0}, (Matrix){entries, rows, columns},
                                       (Order)(rows * columns), test_arena);
            for (size_t rank = 0; rank <= columns; rank++)
                assert_int_equal(class_at(part_of(split, columns - rank), 2),
                                 matrices_of_rank(rows, columns, rank));
            poly_space_clear(&space);
        }
}

// The two have different equations and different matrices.
TEST(on_a_plane_branch_of_multiplicity_eight_a_module_and_its_dual_split_alike) {
    const char *names[] = {"t^8,t^10+t^11", "t^8,t^12+t^13", "t^8,t^10+t^11,t^16"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const Ring *ring = ring_named(names[i]);
        OrderLists level = whole_level(ring, 18 + (Order)i);
        int varying = 0;
        for (size_t j = 0; j < level.count; j += 5) {
            note_case(ring, level.items[j]);
            OrderSet lowest = lowest_shift_of(order_set_of(ring, level.items[j]), test_arena);
            OrderSet dual = lowest_shift_dual(&lowest, test_arena);
            Split split = split_by_matrix(ring, &lowest, test_arena);
            assert_same_split(split, split_shift(split_by_matrix(ring, &dual, test_arena),
                                                 lowest.codimension - dual.codimension));
            assert_same_split(split, split_by_generators(ring, &lowest, test_arena));
            size_t parts = 0;
            for (size_t m = 0; m < split.count; m++)
                parts += split.parts[m].length > 0;
            varying += parts > 2;
        }
        assert_true(varying > 0);
        forget_everything();
    }
}

// Each complement holds an Apéry element that is above every generator of the order set. In the
// first the relations give f_72 and f_75 times a unit; in the second, f_25 times a_12_19.
TEST(the_matrix_takes_no_element_of_the_complement_for_a_member) {
    const Ring *plane = ring_named("t^6,t^9+t^29"), *monomial = ring_named("6,9,19,22,23,26");
    Split split = split_by_matrix(plane, order_set_of(plane, ORDERS(44, 47, 72, 75)), test_arena);
    assert_string_equal(class_text(part_of(split, 2), test_arena), "L^13-L^12");
    assert_int_equal(part_of(split, 3).length, 0);
    split = split_by_matrix(monomial, order_set_of(monomial, ORDERS(9, 12, 25)), test_arena);
    assert_string_equal(class_text(part_of(split, 2), test_arena), "L^10-L^9");
    assert_string_equal(class_text(part_of(split, 3), test_arena), "L^10");
}

TEST(one_unknown_part_makes_a_sum_unknown) {
    Tally tally = {0};
    tally_merge(&tally, &(Tally){.strata = {.unsplit = 1}}, test_arena);
    assert_false(tally_split(&tally, test_arena).known);
}

RUN_TESTS(CASE(each_part_has_as_many_points_as_there_are_such_ideals_over_a_finite_field),
          CASE(the_matrix_agrees_with_the_formula_for_two_generators_and_with_lowest_shifts),
          CASE(the_parts_sum_to_the_class_and_allow_the_count_of_an_ideal_at_a_random_point),
          CASE(a_matrix_of_variables_has_the_known_number_of_points_of_each_rank),
          CASE(on_a_plane_branch_of_multiplicity_eight_a_module_and_its_dual_split_alike),
          CASE(the_matrix_takes_no_element_of_the_complement_for_a_member),
          CASE(one_unknown_part_makes_a_sum_unknown))
