// Figures from independent programs: every ideal over F_p listed, and an exact solver's classes.
#include "tests/compute/fixture.h"
#include "tests/compute/modular.h"
#include "tests/compute/text.h"

#include <jansson.h>
#include <stdlib.h>
#include <string.h>

static int64_t number_at(const json_t *object, const char *key) {
    assert_true(json_is_integer(json_object_get(object, key)));
    return json_integer_value(json_object_get(object, key));
}

static void assert_listed(Orders orders, const json_t *list) {
    assert_int_equal(orders.count, json_array_size(list));
    for (size_t i = 0; i < orders.count; i++)
        assert_int_equal(orders.items[i], json_integer_value(json_array_get(list, i)));
}

static void check_each_ring(const char *path, void (*check)(const Ring *, const json_t *)) {
    json_t *entries = json_load_file(path, 0, NULL);
    assert_true(json_array_size(entries) >= 10);
    for (size_t i = 0; i < json_array_size(entries); i++) {
        const json_t *entry = json_array_get(entries, i);
        Ring *ring = ring_named(strchr(json_string_value(json_object_get(entry, "ring")), '/') + 1);
        note_case(ring, (Orders){0});
        assert_listed(ring->semigroup.generators, json_object_get(entry, "semigroup"));
        check(ring, entry);
        forget_everything();
    }
    json_decref(entries);
}

static void check_stratum(const Ring *ring, Orders generators, int64_t prime, int64_t count) {
    note_case(ring, generators);
    Stratum *stratum = solved(ring, generators);
    assert_int_equal(stratum->shape.kind == STRATUM_EMPTY, count == 0);
    assert_int_equal(class_at(stratum->shape.class, prime), count);
    if (count)
        assert_int_equal(count_zeros(stratum_space(stratum), stratum->constraints,
                                     (Order)stratum->parameters.count, prime),
                         count);
}

static void check_point_counts(const Ring *ring, const json_t *entry) {
    int64_t prime = number_at(entry, "prime");
    const char *key;
    json_t *rows;
    json_object_foreach(json_object_get(entry, "levels"), key, rows) {
        Order tau = strtol(key, NULL, 10);
        OrderLists level = whole_level(ring, tau);
        assert_int_equal(level.count, json_array_size(rows));
        int64_t total = 0;
        for (size_t i = 0; i < level.count; i++) {
            int64_t count = json_integer_value(json_array_get(json_array_get(rows, i), 1));
            assert_listed(level.items[i], json_array_get(json_array_get(rows, i), 0));
            check_stratum(ring, level.items[i], prime, count);
            total += count;
        }
        Tally tally = tally_of(ring, tau);
        assert_int_equal(class_at(tally_class(&tally), prime), total);
    }
}

static void check_class(const Ring *ring, const json_t *entry) {
    Tally tally = tally_of(ring, number_at(entry, "tau"));
    assert_int_equal(tally.strata.unknown, 0);
    assert_int_equal(tally.strata.affine + tally.strata.constrained + tally.strata.empty,
                     number_at(entry, "order_sets"));
    assert_int_equal(tally.strata.empty, number_at(entry, "empty"));
    assert_int_equal(class_euler_characteristic(tally_class(&tally)),
                     number_at(entry, "euler_characteristic"));
    assert_listed(orders_of(tally.coefficients.items, tally.coefficients.count),
                  json_object_get(entry, "coefficients"));
}

TEST(each_stratum_has_as_many_points_as_there_are_ideals_over_a_finite_field) {
    check_each_ring("tests/data/point-counts.json", check_point_counts);
}

TEST(classes_at_the_conductor_are_those_of_an_independent_solver) {
    check_each_ring("tests/data/classes.json", check_class);
}

RUN_TESTS(CASE(each_stratum_has_as_many_points_as_there_are_ideals_over_a_finite_field),
          CASE(classes_at_the_conductor_are_those_of_an_independent_solver))
