// Affine spaces in disguise are recognised, and nothing else is.
#include "compute/class/cell.h"
#include "compute/poly/poly_sum.h"
#include "tests/compute/fixture.h"
#include "tests/compute/modular.h"
#include "tests/compute/random.h"
#include "tests/compute/text.h"

enum {
    REFUSED = -1
};

static Order codimension_of(PolySpace *space, Polys equations) {
    Order codimension;
    bool cell = zero_set_cells(space, equations, &codimension, test_arena) == 1;
    assert_ok(test_arena->budget->status);
    return cell ? codimension : REFUSED;
}

static void assert_codimension(const char *equations, Order expected) {
    PolySpace *space = space_of(6, 1000);
    assert_int_equal(codimension_of(space, polys_read(space, equations)), expected);
}

TEST(linear_changes_and_roots_show_affine_spaces) {
    assert_codimension("0", 0);
    assert_codimension("4a-2ac+2bc+c^3", 1);
    assert_codimension("a^3", 1);
    assert_codimension("a^2+2abc+b^2c^2,d^2+a+bc", 2);
    assert_codimension("a+b^2+2ba^2+a^4", 1);
}

TEST(a_matrix_of_full_rank_everywhere_shows_an_affine_space) {
    assert_codimension("c+abc+a^2d+b^3", 1);
    assert_codimension("c+abc+a^2d+b^3,d-abd-b^2c+a^5", 2);
}

TEST(other_varieties_are_refused) {
    // The cusp, and Russell's cubic a + a²b + c² + d³, have as many points as affine spaces.
    const char *others[] = {"ab",          "ab-1",           "a^2-b^3", "a^2-2",
                            "a,a-1",       "a^2-a",          "ac+bd",   "ac+bd-1",
                            "2+a-b-ac+bc", "a+a^2b+c^2+d^3", "a^256",   "a^2b-a,ab^2-b"};
    for (size_t i = 0; i < COUNT_OF(others); i++)
        assert_codimension(others[i], REFUSED);
}

TEST(disjoint_cells_are_counted_and_those_that_meet_are_not) {
    const struct {
        const char *equations;
        Order cells, codimension;
    } cases[] = {{"a^3-2", 3, 1},        {"a^3-a^2", 2, 1},     {"a^2-1,a-2ab,1+b-2ac-b^2", 2, 3},
                 {"a^2+1,ab+c^2", 2, 2}, {"a^2-1,b^2-2", 4, 2}, {"a^2-a,ab", 0, 0},
                 {"a^2-1,bc-a", 0, 0},   {"a^2-b^2", 0, 0}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        PolySpace *space = space_of(6, 1000);
        Order codimension;
        Order cells =
            zero_set_cells(space, polys_read(space, cases[i].equations), &codimension, test_arena);
        assert_int_equal(cells, cases[i].cells);
        assert_int_equal(cells ? codimension : 0, cases[i].codimension);
    }
}

static Rational unit(__attribute__((unused)) Arena *arena) {
    return rational_of(random_between(0, 1) ? 1 : -1);
}

static void mix_coordinates(PolySpace *space, Polys equations) {
    int64_t count = (int64_t)space->weights.count;
    for (int step = 0; step < 6; step++) {
        int64_t u = random_between(0, count - 1), v = (u + random_between(1, count - 1)) % count;
        Poly moved = poly_add(space, poly_variable(space, (size_t)u), unit(NULL),
                              poly_variable(space, (size_t)v));
        for (size_t i = 0; i < equations.count; i++)
            equations.items[i] = poly_substitute(space, equations.items[i], (size_t)u, moved);
    }
}

// Variable i plus a polynomial in the later ones, for i below the codimension.
static Polys random_graph(PolySpace *space, size_t codimension) {
    Polys equations = {0};
    for (size_t i = 0; i < codimension; i++) {
        Poly value = random_poly(space, 8, 3, random_coefficient);
        for (size_t j = 0; j <= i; j++)
            value = poly_coefficient(space, value, j, 0);
        LIST_PUSH(test_arena, equations,
                  poly_add(space, poly_variable(space, i), unit(NULL), value));
    }
    return equations;
}

TEST(graphs_in_mixed_coordinates_are_recognised) {
    int recognised = 0, tried = rounds(200);
    for (int round = 0; round < tried; round++) {
        forget_everything();
        PolySpace *space = space_of(5, 100);
        Order codimension = 1 + round % 3;
        Polys equations = random_graph(space, (size_t)codimension);
        mix_coordinates(space, equations);
        Order found = codimension_of(space, equations);
        // A hypersurface is always found; rows of a system may be combined out of their shape.
        assert_true(found == codimension || (found == REFUSED && codimension > 1));
        recognised += found == codimension;
    }
    assert_true(10 * recognised >= 9 * tried);
}

TEST(a_cell_has_the_points_of_an_affine_space) {
    enum {
        PRIME = 17
    };
    int cells = 0, refused = 0;
    for (int round = 0; round < rounds(300); round++) {
        forget_everything();
        PolySpace *space = space_of(3, 100);
        Polys equations = {0};
        for (int64_t left = random_between(1, 2); left > 0; left--)
            LIST_PUSH(test_arena, equations, random_poly(space, 4, 3, unit));
        mix_coordinates(space, equations);
        Order codimension = codimension_of(space, equations);
        refused += codimension == REFUSED;
        if (codimension == REFUSED)
            continue;
        cells++;
        assert_int_equal(count_zeros(space, equations, 3, PRIME),
                         class_at(class_of_affine_space(3 - codimension), PRIME));
    }
    assert_true(cells > rounds(30) && refused > rounds(30));
}

RUN_TESTS(CASE(linear_changes_and_roots_show_affine_spaces),
          CASE(a_matrix_of_full_rank_everywhere_shows_an_affine_space),
          CASE(other_varieties_are_refused),
          CASE(disjoint_cells_are_counted_and_those_that_meet_are_not),
          CASE(graphs_in_mixed_coordinates_are_recognised),
          CASE(a_cell_has_the_points_of_an_affine_space))
