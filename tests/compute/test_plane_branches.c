// Level c of plane branches, against published classes and against the sum over Dyck paths.
#include "tests/compute/characteristics.h"
#include "tests/compute/dyck.h"
#include "tests/compute/fixture.h"
#include "tests/compute/random.h"
#include "tests/compute/text.h"

#include <jansson.h>
#include <string.h>

#ifdef PUNCTUAL_SANITIZED
static const Order most_published_gaps = 30;
#else
static const Order most_published_gaps = 45;
#endif

static void assert_same(Orders found, Orders expected) {
    assert_string_equal(orders_text(found, test_arena), orders_text(expected, test_arena));
}

static void assert_level_c(const Ring *ring, Orders expected) {
    note_case(ring, (Orders){0});
    Tally tally = tally_of(ring, ring->semigroup.conductor);
    Class class = tally_class(&tally);
    assert_true(class.known);
    Orders found = {0};
    for (Order power = 0; power <= class_degree(class); power++)
        LIST_PUSH(test_arena, found, class_coefficient(class, power));
    assert_same(found, expected);
}

// Cherednik and Danilenko, "DAHA and iterated torus knots". Each entry names its source.
static void check_each_published(void (*check)(SeriesList, Orders)) {
    json_t *entries = json_load_file("tests/data/published.json", 0, NULL);
    size_t checked = 0;
    for (size_t i = 0; i < json_array_size(entries); i++) {
        const json_t *entry = json_array_get(entries, i);
        const json_t *listed = json_object_get(entry, "jacobi_class");
        if (!listed)
            continue;
        Orders class = {0};
        for (size_t j = 0; j < json_array_size(listed); j++)
            LIST_PUSH(test_arena, class, json_integer_value(json_array_get(listed, j)));
        const char *path = json_string_value(json_object_get(entry, "ring"));
        check(curve_named(strchr(path, '/') + 1), class);
        checked++;
    }
    json_decref(entries);
    assert_int_equal(checked, 3);
}

// Each term of these curves is characteristic.
static void check_paths(SeriesList curve, Orders class) {
    Orders characteristic = {0};
    for (size_t i = 0; i < curve.count; i++)
        for (size_t j = 0; j < curve.items[i].length; j++)
            LIST_PUSH(test_arena, characteristic, curve.items[i].terms[j].order);
    assert_same(dyck_class(characteristic, test_arena), class);
}

static void check_strata(SeriesList curve, Orders class) {
    const Ring *ring = ring_of(curve);
    if (ring->semigroup.delta <= most_published_gaps)
        assert_level_c(ring, class);
}

TEST(the_sum_over_paths_gives_the_published_classes) {
    check_each_published(check_paths);
}

TEST(the_strata_give_the_published_classes) {
    check_each_published(check_strata);
    forget_everything();
}

TEST(there_are_379_characteristics_up_to_45_gaps) {
    OrderLists all = all_characteristics(45, test_arena);
    assert_int_equal(all.count, 379);
    for (size_t i = 0; i < all.count; i++) {
        Ring ring;
        SeriesList curve = plain_branch(all.items[i], test_arena);
        assert_ok(ring_init(&ring, curve, RING_SEMIGROUP_ONLY, test_arena));
        assert_in_range(ring.semigroup.delta, 1, 45);
    }
}

TEST(every_small_characteristic_has_the_class_of_its_paths) {
    OrderLists all = all_characteristics(18, test_arena);
    for (size_t i = 0; i < all.count; i++)
        assert_level_c(ring_of(plain_branch(all.items[i], test_arena)),
                       dyck_class(all.items[i], test_arena));
    forget_everything();
}

TEST(coefficients_and_further_terms_do_not_change_the_class) {
    for (int round = 0; round < rounds(24); round++) {
        OrderLists all = all_characteristics(21, test_arena);
        Orders chosen;
        do // two generators are the commonest, and the easiest
            chosen = all.items[random_between(0, (int64_t)all.count - 1)];
        while (chosen.count == 2 && round % 4);
        assert_level_c(ring_of(random_branch(chosen, test_arena)), dyck_class(chosen, test_arena));
        forget_everything();
    }
}

RUN_TESTS(CASE(the_sum_over_paths_gives_the_published_classes),
          CASE(there_are_379_characteristics_up_to_45_gaps),
          CASE(every_small_characteristic_has_the_class_of_its_paths),
          CASE(coefficients_and_further_terms_do_not_change_the_class),
          CASE(the_strata_give_the_published_classes))
