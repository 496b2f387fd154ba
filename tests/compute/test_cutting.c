// Classes by cut and paste, on known varieties and against point counts.
#include "compute/class/cutting.h"
#include "compute/class/rewrite.h"
#include "compute/poly/poly_sum.h"
#include "tests/compute/fixture.h"
#include "tests/compute/modular.h"
#include "tests/compute/random.h"
#include "tests/compute/text.h"

static Class class_of(PolySpace *space, Polys equations) {
    Class class;
    assert_ok(cutting_class(&class, space, equations, (Order)space->weights.count, test_arena));
    return class;
}

static void assert_class(size_t variables, const char *equations, const char *expected) {
    PolySpace *space = space_of(variables, 1000);
    assert_string_equal(class_text(class_of(space, polys_read(space, equations)), test_arena),
                        expected);
}

TEST(substitution_and_factors_settle_unions_of_affine_spaces) {
    assert_class(2, "0", "L^2");
    assert_class(2, "a-b^2,a-b^2-1", "0");
    assert_class(3, "a-b^2c", "L^2");
    assert_class(3, "a^2bc", "3L^2-3L+1");
    assert_class(3, "a^2+2abc+b^2c^2", "L^2");
    assert_class(4, "ab,cd", "4L^2-4L+1");
}

TEST(linear_variables_settle_determinants) {
    assert_class(2, "ab-1", "L-1");
    assert_class(4, "ad-bc-1", "L^3-L");
    assert_class(4, "ad-bc", "L^3+L^2-L");
    assert_class(6, "ae-bd,af-cd,bf-ce", "L^4+L^3-L");
}

TEST(roots_are_counted_once_each_over_the_algebraic_closure) {
    assert_class(1, "a^2+1", "2");
    assert_class(2, "a^5-4a^3+4a", "3L");
    assert_class(1, "a^4-4,a^3-2a", "2");
    assert_class(2, "a^2-2,b^2-a^2", "4");
    assert_class(2, "a^2-2,b^2-2ab+2", "2");
    assert_class(2, "a^3-2,a^2b^2+b^2-a^2", "6");
    // Two cubics that cross 9 times; then fewer points, some of them multiple.
    assert_class(2, "a^3+b^3-2,a^2b+ab^2+a^2+b^2-7a-1", "8");
    assert_class(2, "a^3+b^3+ab,a^2b+ab^2+a^3-b^3+a^2-b^2", "6");
    assert_class(3, "a^3+b^3+ab-3,a^3b^3-a^2-b^2-1", "18L");
}

TEST(completing_a_power_finds_hidden_coordinates) {
    assert_class(2, "2+2a-2b-a^2+2ab-b^2", "2L");
    assert_class(3, "1+c^2-2abc+a^2b^2", "2L^2");
    assert_class(2, "9a-9b+a^3-3a^2b+3ab^2-b^3", "3L");
}

TEST(blowing_up_settles_cones_and_singular_rational_curves) {
    assert_class(2, "a^2-b^3", "L");
    assert_class(2, "a^5-b^7", "L");
    assert_class(2, "a^2-b^2-b^3", "L-1");
    assert_class(2, "a^3-2b^3", "3L-2");
    assert_class(3, "a^2-b^2c^2-b^3", "L^2-L+1");
    assert_class(2, "4+3a^2b^2", "2L-2");
}

TEST(gcds_and_discriminants_settle_products_and_conic_bundles) {
    assert_class(2, "a^3b^3-2a^3-3b^3+6", "6L-9");
    assert_class(2, "b^2-a^4+4a^2-4", "2L-2");
    assert_class(2, "a^2b^2-b^2+2ab+2", "L-3");
}

TEST(quadrics_need_no_rational_point) {
    assert_class(2, "a^2+b^2+1", "L-1");
    assert_class(3, "a^2+b^2+c^2", "L^2");
    assert_class(3, "a^2+2b^2+3c^2+1", "L^2+L");
    assert_class(4, "a^2+b^2+c^2+d^2", "L^3+L^2-L");
}

TEST(a_class_that_is_no_polynomial_is_unknown) {
    assert_class(2, "b^2-a^3-a-1", "unknown");
    assert_class(3, "a^3+b^3+c^3", "unknown");
    assert_class(3, "a^2+b^2-1,a^2+2c^2-3", "unknown");
}

TEST(a_system_past_the_caps_is_unknown_and_no_error) {
    assert_class(1, "a^255-1", "255");
    assert_class(1, "a^256-1", "unknown");
    PolySpace *space = space_of(8, 10);
    Polys equations = {0};
    for (int i = 0; i < 5; i++)
        LIST_PUSH(test_arena, equations, random_poly(space, 60, 4, random_coefficient));
    assert_false(class_of(space, equations).known);
}

static Rational small_integer(__attribute__((unused)) Arena *arena) {
    static const Integer choices[] = {1, -1, 1, -1, 2};
    return rational_of(choices[random_between(0, COUNT_OF(choices) - 1)]);
}

// Sparse equations, some of them products, sometimes in sheared coordinates.
static Polys random_system(PolySpace *space) {
    Polys equations = {0};
    Poly moved = poly_variable(space, 0);
    if (random_between(0, 2) == 0)
        moved = poly_add(space, moved, rational_of(1),
                         poly_coefficient(space, random_poly(space, 2, 2, small_integer), 0, 0));
    for (int64_t left = random_between(1, 3); left > 0; left--) {
        Poly equation = random_poly(space, 4, random_between(2, 4), small_integer);
        if (random_between(0, 4) == 0)
            equation = poly_multiply(space, equation, random_poly(space, 2, 1, small_integer));
        LIST_PUSH(test_arena, equations, poly_substitute(space, equation, 0, moved));
    }
    return equations;
}

static int64_t next_prime(int64_t number) {
    for (int64_t divisor = 0; divisor != number;)
        for (number++, divisor = 2; number % divisor;)
            divisor++;
    return number;
}

// Reads a number as a polynomial in the prime with small coefficients, and evaluates that at 1000.
static int64_t in_base_1000(int64_t number, int64_t prime) {
    int64_t value = 0;
    for (int64_t place = 1; number; place *= 1000) {
        int64_t digit = (number % prime + prime + prime / 2) % prime - prime / 2;
        value += digit * place;
        number = (number - digit) / prime;
    }
    return value;
}

// A class gives the count only at the primes where every root that it counts is in F_p, and those
// can be rare. So two agreements confirm it, and counts that keep to another polynomial refute it.
static bool is_confirmed(PolySpace *space, Polys equations, Class class, int64_t highest) {
    int agreements = 0, repeats = 0, primes = 0;
    int64_t previous = 0;
    for (int64_t prime = 11; prime <= highest && agreements < 2; prime = next_prime(prime)) {
        int64_t count = count_zeros(space, equations, (Order)space->weights.count, prime);
        int64_t excess = in_base_1000(count - class_at(class, prime), prime);
        agreements += excess == 0;
        repeats += excess != 0 && excess == previous;
        previous = excess;
        primes++;
    }
    if (!agreements && repeats >= primes - 2)
        fail_msg("%s has no class %s", polys_text(space, equations), class_text(class, test_arena));
    return agreements == 2;
}

TEST(classes_of_random_systems_count_their_points) {
    int known = 0, confirmed = 0;
    for (int round = 0; round < rounds(300); round++) {
        forget_everything();
        PolySpace *space = space_of(round % 2 ? 2 : 3, 100);
        Polys equations = random_system(space);
        Class class = class_of(space, equations);
        known += class.known;
        confirmed += class.known && is_confirmed(space, equations, class, round % 2 ? 200 : 50);
    }
    assert_true(known > rounds(250) && 10 * confirmed >= 9 * known);
}

// Equations M(a, b)·(c, d) + B(a, b), where B is long and M may lose rank.
TEST(long_linear_blocks_count_their_points_where_the_rank_drops_too) {
    int confirmed = 0, tried = rounds(24);
    for (int round = 0; round < tried; round++) {
        forget_everything();
        PolySpace *space = space_of(4, 100);
        const char *matrices[][2] = {{"ac+bd", "0"},    {"ac+bd", "bc+ad"}, {"ac+bd", "ad-d"},
                                     {"ac+bd", "ab-a"}, {"abc+ad", "bd"},   {"c+abc+a^2d", "0"}};
        Polys equations = {0};
        for (size_t i = 0; i < 2; i++) {
            Poly row = poly_read(space, matrices[(size_t)round % COUNT_OF(matrices)][i]);
            // B is long, but a multiple of a·b·(a - 1)·(a² - b²) away from its first terms.
            Poly rest = poly_read(space, "a^4b-a^3b-a^2b^3+ab^3");
            while (rest.length < 40)
                rest = poly_multiply(space, rest, poly_read(space, "1+a+2b"));
            rest =
                poly_add(space, rest, rational_of(random_between(-1, 1)),
                         poly_read(space, (const char *[]){"1", "a", "b"}[random_between(0, 2)]));
            if (poly_degree_in(space, row, 3) > 0)
                row = poly_add(space, row, rational_of(1), rest);
            LIST_PUSH(test_arena, equations, row);
        }
        Class class = class_of(space, equations);
        assert_true(class.known);
        confirmed += count_zeros(space, equations, 4, 7) == class_at(class, 7);
    }
    assert_int_equal(confirmed, tried);
}

enum {
    PRIME = 13
};

static int64_t zeros_with(PolySpace *space, Polys equations, Poly extra) {
    Polys all = equations_with(space, equations, NOT_FOUND, POLY_ZERO);
    LIST_PUSH(test_arena, all, extra);
    return count_zeros(space, all, (Order)space->weights.count, PRIME);
}

static void check_rewrite(PolySpace *space, Polys equations, Rewrite rewrite) {
    int64_t generic = zeros_with(space, rewrite.generic, POLY_ZERO) -
                      zeros_with(space, rewrite.generic, rewrite.divisor);
    assert_int_equal(zeros_with(space, rewrite.special, rewrite.divisor) +
                         generic / (rewrite.solved ? PRIME : 1),
                     zeros_with(space, equations, POLY_ZERO));
}

// These rules hold over any field in which their denominators are units.
TEST(each_rewrite_keeps_the_number_of_points) {
    bool (*const rules[])(PolySpace *, Polys, Rewrite *) = {
        rewrite_by_division,     rewrite_by_shear,       rewrite_by_blow_up,       rewrite_by_gcd,
        rewrite_by_discriminant, rewrite_without_square, rewrite_by_linear_change, rewrite_by_root};
    int uses[COUNT_OF(rules)] = {0}, pivot_uses[2] = {0};
    for (int round = 0; round < rounds(300); round++) {
        forget_everything();
        PolySpace *space = space_of(3, 1000);
        Polys equations = random_system(space);
        Rewrite rewrite;
        for (size_t i = 0; i < COUNT_OF(rules); i++)
            if (rules[i](space, equations, &rewrite)) {
                check_rewrite(space, equations, rewrite);
                uses[i]++;
            }
        Pivots pivots = rewrite_pivots(space, equations);
        if (pivots.count) {
            Pivot pivot = pivots.items[random_between(0, (int64_t)pivots.count - 1)];
            check_rewrite(space, equations, rewrite_by_pivot(space, equations, pivot));
            pivot_uses[pivot.degree > 1]++;
        }
    }
    for (size_t i = 0; i < COUNT_OF(rules); i++)
        assert_true(uses[i] >= 3);
    assert_true(pivot_uses[0] > 10 && pivot_uses[1] > 10);
}

// Modulo 13, -1, 3 and 4 are squares.
TEST(two_squares_become_a_product_with_as_many_points_where_they_split) {
    PolySpace *space = space_of(4, 100);
    const char *split[] = {"a^2+b^2+c^3+d", "a^2c+3b^2c+a^2d+3b^2d-1,c^2-d^3"};
    Rewrite rewrite;
    for (size_t i = 0; i < COUNT_OF(split); i++) {
        Polys equations = polys_read(space, split[i]);
        assert_true(rewrite_two_squares(space, equations, &rewrite));
        check_rewrite(space, equations, rewrite);
    }
    const char *others[] = {"a^2c+b^2d+1", "a^2+b^2+a", "a^2+b^2,a^3+c^3", "a^2b^2+c"};
    for (size_t i = 0; i < COUNT_OF(others); i++)
        assert_false(rewrite_two_squares(space, polys_read(space, others[i]), &rewrite));
}

RUN_TESTS(CASE(substitution_and_factors_settle_unions_of_affine_spaces),
          CASE(linear_variables_settle_determinants),
          CASE(roots_are_counted_once_each_over_the_algebraic_closure),
          CASE(completing_a_power_finds_hidden_coordinates),
          CASE(blowing_up_settles_cones_and_singular_rational_curves),
          CASE(gcds_and_discriminants_settle_products_and_conic_bundles),
          CASE(quadrics_need_no_rational_point), CASE(a_class_that_is_no_polynomial_is_unknown),
          CASE(a_system_past_the_caps_is_unknown_and_no_error),
          CASE(classes_of_random_systems_count_their_points),
          CASE(long_linear_blocks_count_their_points_where_the_rank_drops_too),
          CASE(each_rewrite_keeps_the_number_of_points),
          CASE(two_squares_become_a_product_with_as_many_points_where_they_split))
