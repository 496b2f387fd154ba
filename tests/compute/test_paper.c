// The tables for A6 and E6 in Watari's paper, with the corrections in docs/mathematics.md.
#include "tests/compute/fixture.h"
#include "tests/compute/text.h"

typedef struct {
    const char *order_set, *generators;
} Row;

enum {
    LEVELS = 6,
    MOST_ROWS = 5
};

static void assert_table(const char *name, const Row table[LEVELS][MOST_ROWS]) {
    Ring *ring = ring_named(name);
    for (Order tau = 1; tau <= LEVELS; tau++) {
        OrderLists level = whole_level(ring, tau);
        size_t i = 0;
        for (; i < MOST_ROWS && table[tau - 1][i].order_set; i++) {
            assert_true(i < level.count);
            assert_string_equal(orders_text(level.items[i], test_arena),
                                table[tau - 1][i].order_set);
            Stratum *stratum = solved(ring, level.items[i]);
            assert_int_equal(stratum->shape.kind, STRATUM_AFFINE);
            assert_string_equal(normal_forms_text(stratum, level.items[i]),
                                table[tau - 1][i].generators);
        }
        assert_int_equal(i, level.count);
    }
}

TEST(every_row_of_a6_is_the_papers) {
    static const Row table[LEVELS][MOST_ROWS] = {
        {{"2,7", "t^2,t^7"}},
        {{"4,7", "t^4,t^7"}, {"2", "t^2+at^7"}},
        {{"6,7", "t^6,t^7"}, {"4,9", "t^4+at^7,t^9"}},
        {{"7,8", "t^7,t^8"}, {"6,9", "t^6+at^7,t^9"}, {"4", "t^4+at^7+bt^9"}},
        {{"8,9", "t^8,t^9"}, {"7,10", "t^7+at^8,t^10"}, {"6,11", "t^6+at^7+bt^9,t^11"}},
        {{"9,10", "t^9,t^10"},
         {"8,11", "t^8+at^9,t^11"},
         {"7,12", "t^7+at^8+bt^10,t^12"},
         {"6", "t^6+at^7+bt^9+ct^11"}}};
    assert_table("2,7", table);
}

TEST(every_row_of_e6_is_the_papers) {
    static const Row table[LEVELS][MOST_ROWS] = {
        {{"3,4", "t^3,t^4"}},
        {{"4,6", "t^4,t^6"}, {"3,8", "t^3+at^4,t^8"}},
        {{"6,7,8", "t^6,t^7,t^8"}, {"4,9", "t^4+at^6,t^9"}, {"3", "t^3+at^4+bt^8"}},
        {{"7,8,9", "t^7,t^8,t^9"},
         {"6,8", "t^6+at^7,t^8"},
         {"6,7", "t^6+at^8,t^7+bt^8"},
         {"4", "t^4+at^6+bt^9"}},
        {{"8,9,10", "t^8,t^9,t^10"},
         {"7,9", "t^7+at^8,t^9"},
         {"7,8", "t^7+at^9,t^8+bt^9"},
         {"6,11", "t^6+at^7+bt^8,t^11"}},
        {{"9,10,11", "t^9,t^10,t^11"},
         {"8,10", "t^8+at^9,t^10"},
         {"8,9", "t^8+at^10,t^9+bt^10"},
         {"7,12", "t^7+at^8+bt^9,t^12"},
         {"6", "t^6+at^7+bt^8+ct^11"}}};
    assert_table("3,4", table);
}

static const char *full_basis(const Ring *ring, Orders generators) {
    Orders basis = order_set_full_basis(order_set_of(ring, generators), test_arena);
    return normal_forms_text(solved(ring, generators), basis);
}

TEST(the_redundant_generators_printed_for_e6_are_in_the_full_basis) {
    Ring *ring = ring_named("3,4");
    assert_string_equal(full_basis(ring, ORDERS(3)), "t^3+at^4+bt^8,t^6-a^2t^8,t^7+at^8");
    assert_string_equal(full_basis(ring, ORDERS(6)),
                        "t^6+at^7+bt^8+ct^11,t^9+(b-a^2)t^11,t^10+at^11");
}

TEST(the_worked_example_has_the_papers_conditions) {
    Stratum *stratum = solved(ring_named("3,4"), ORDERS(6));
    const OrderSet *set = stratum->chart.order_set;
    assert_int_equal(set->codimension, 6);
    assert_int_equal(set->conductor, 12);
    assert_string_equal(orders_text(order_set_complement_above(set, -1, test_arena), test_arena),
                        "0,3,4,7,8,11");
    assert_string_equal(parameters_text(stratum), "a_6_7,a_6_8,a_6_11");
    PolySpace *space = stratum_space(stratum);
    assert_string_equal(poly_text(space, stratum_value(stratum, (Variable){9, 11})), "b-a^2");
    assert_string_equal(poly_text(space, stratum_value(stratum, (Variable){10, 11})), "a");
    assert_false(stratum_is_parameter(stratum, (Variable){9, 11}));
}

TEST(adding_8_to_the_order_set_6_of_e6_gives_no_parent) {
    OrderLists parents = order_set_parents(order_set_of(ring_named("3,4"), ORDERS(6)), test_arena);
    assert_int_equal(parents.count, 1);
    assert_string_equal(orders_text(parents.items[0], test_arena), "6,11");
}

RUN_TESTS(CASE(every_row_of_a6_is_the_papers), CASE(every_row_of_e6_is_the_papers),
          CASE(the_redundant_generators_printed_for_e6_are_in_the_full_basis),
          CASE(the_worked_example_has_the_papers_conditions),
          CASE(adding_8_to_the_order_set_6_of_e6_gives_no_parent))
