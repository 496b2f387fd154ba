// Numbers against GMP, and polynomials against their values at random points.
#include "compute/poly/poly_gcd.h"
#include "tests/compute/fixture.h"
#include "tests/compute/modular.h"
#include "tests/compute/random.h"
#include "tests/compute/text.h"

// Near a power of 2, and often the one at which a word overflows.
static Integer awkward_integer(Arena *arena) {
    static const unsigned long bits[] = {0, 2, 31, 32, 61, 62, 62, 63, 64, 128, 200};
    mpz_t value;
    mpz_init(value);
    mpz_setbit(value, bits[random_between(0, COUNT_OF(bits) - 1)]);
    mpz_add_ui(value, value, (unsigned long)random_between(1, 3));
    mpz_sub_ui(value, value, random_between(0, 1) ? 2 : 0);
    if (mpz_sgn(value) == 0 || random_between(0, 1))
        mpz_com(value, value);
    Integer n = integer_from_mpz(value, arena);
    mpz_clear(value);
    return n;
}

static Rational awkward_rational(Arena *arena) {
    Integer numerator = awkward_integer(arena);
    return rational_make(numerator, random_between(0, 2) ? 1 : awkward_integer(arena), arena);
}

static void load(mpq_t value, Rational number) {
    IntegerView view;
    mpq_init(value);
    mpq_set_num(value, integer_view(&view, number.numerator));
    mpq_set_den(value, integer_view(&view, number.denominator));
}

static void check_operation(Rational (*ours)(Rational, Rational, Arena *),
                            void (*gmps)(mpq_ptr, mpq_srcptr, mpq_srcptr)) {
    Rational a = awkward_rational(test_arena), b = awkward_rational(test_arena);
    Rational result = ours(a, b, test_arena);
    mpq_t left, right, found;
    load(left, a);
    load(right, b);
    load(found, result);
    gmps(left, left, right);
    assert_true(mpq_equal(left, found));
    assert_int_equal(integer_is_small(result.numerator), mpz_sizeinbase(mpq_numref(left), 2) <= 62);
    mpq_clears(left, right, found, NULL);
}

TEST(rationals_agree_with_gmp_on_both_sides_of_a_word) {
    for (int round = 0; round < rounds(10000); round++) {
        check_operation(rational_add, mpq_add);
        check_operation(rational_multiply, mpq_mul);
        check_operation(rational_divide, mpq_div);
    }
}

TEST(the_least_int64_is_an_integer) {
    Integer least = integer_from_int64(INT64_MIN, test_arena);
    assert_string_equal(rational_text(rational_negate(rational_of(least), test_arena), test_arena),
                        "9223372036854775808");
}

TEST(a_number_that_keeps_growing_is_refused) {
    Budget budget = {0};
    Arena arena = arena_make(&budget);
    Integer n = 3;
    for (int squarings = 0; squarings < 64; squarings++)
        n = integer_multiply(n, n, &arena);
    arena_clear(&arena);
    assert_int_equal(budget.status, STATUS_NUMBER_TOO_LARGE);
}

TEST(a_binomial_coefficient_past_64_bits_is_exact) {
    PolySpace *space = space_of(2, 100);
    Poly power = poly_substitute(space, poly_read(space, "a^100"), 0, poly_read(space, "a-b"));
    assert_int_equal(power.length, 101);
    assert_string_equal(poly_text(space, poly_coefficient(space, power, 0, 50)),
                        "100891344545564193334812497256b^50");
    Poly back = poly_substitute(space, power, 0, poly_read(space, "a+b"));
    assert_string_equal(poly_text(space, back), "a^100");
}

// LARGE_PRIME itself is one of the awkward denominators.
static const int64_t prime = 1000000007;
static int64_t *point;

// The value at `point`, once the polynomial is seen to be in canonical form.
static int64_t value_of(PolySpace *space, Poly poly) {
    Integer common = poly.denominator;
    for (size_t term = 0; term < poly.length; term++) {
        assert_int_not_equal(poly.coefficients[term], 0);
        common = integer_gcd(common, poly.coefficients[term], test_arena);
        if (term)
            assert_true(monomial_compare(space, poly_monomial(space, poly, term - 1),
                                         poly_monomial(space, poly, term)) < 0);
    }
    assert_true(common == 1 && integer_sign(poly.denominator) > 0);
    assert_true(poly_exact_weight(space, poly) <= poly.weight);
    return poly_modulo(space, poly, point, prime);
}

TEST(sums_products_and_substitutions_have_the_right_values) {
    for (int round = 0; round < rounds(300); round++) {
        forget_everything();
        // Monomials of one word, of two and of more.
        size_t variables = (size_t)(round % 3 ? random_between(1, 4) : random_between(10, 30));
        PolySpace *space = space_of(variables, round % 2 ? 60 : 1 << 20);
        Rational (*coefficient)(Arena *) = round % 5 < 2 ? awkward_rational : random_coefficient;
        point = ARENA_NEW(test_arena, int64_t, variables);
        for (size_t i = 0; i < variables; i++)
            point[i] = random_between(0, prime - 1);
        Poly a = random_poly(space, 20, 4, coefficient), b = random_poly(space, 8, 3, coefficient);
        int64_t x = value_of(space, a), y = value_of(space, b);
        Poly product = poly_multiply(space, a, b), quotient;
        assert_int_equal(value_of(space, product), x * y % prime);
        assert_int_equal(value_of(space, poly_add(space, a, rational_of(3), b)),
                         (x + 3 * y) % prime);
        assert_int_equal(
            poly_add(space, product, rational_of(-1), poly_multiply(space, b, a)).length, 0);
        if (b.length) {
            assert_int_equal(poly_remainder(space, product, b, &quotient).length, 0);
            assert_true(poly_equal(space, quotient, a));
        }
        int64_t substituted = value_of(space, poly_substitute(space, a, 0, b));
        point[0] = y;
        assert_int_equal(substituted, value_of(space, a));
        assert_true(poly_space_ok(space));
    }
}

TEST(a_constant_is_not_mistaken_for_1) {
    PolySpace *space = space_of(1, 10);
    Poly third = poly_scale(space, space->one, (Rational){-1, 3}), a = poly_variable(space, 0);
    assert_string_equal(poly_text(space, poly_multiply(space, a, third)), "-1/3a");
    assert_string_equal(poly_text(space, poly_multiply(space, a, poly_primitive(space, third))),
                        "a");
}

TEST(a_product_past_the_greatest_weight_overflows_the_space) {
    PolySpace *space = space_of(2, 7);
    Poly a = poly_read(space, "a^4+b");
    assert_string_equal(poly_text(space, poly_multiply(space, a, poly_read(space, "a^3"))),
                        "a^3b+a^7");
    assert_int_equal(poly_multiply(space, a, a).length, 0);
    assert_true(space->overflowed);
}

TEST(work_other_than_products_overflows_the_space_at_its_last_step) {
    PolySpace *space = space_of(2, 7);
    Poly a = poly_read(space, "a+b");
    space->last_step = space->arena->budget->steps + 100000;
    assert_int_equal(poly_multiply(space, a, a).length, 3);
    for (int scan = 0; scan < 100000; scan++)
        poly_degree_in(space, a, 0);
    assert_int_equal(poly_multiply(space, a, a).length, 0);
    assert_true(space->overflowed);
    assert_true(budget_ok(space->arena->budget));
}

TEST(gcds_and_square_free_parts_in_one_variable_are_primitive) {
    PolySpace *space = space_of(2, 20);
    Poly gcd = univariate_gcd(space, poly_read(space, "8b^3-1"), poly_read(space, "b^2-1/4"));
    assert_string_equal(poly_text(space, gcd), "1-2b");
    Poly squarefree = univariate_squarefree(space, poly_read(space, "3b^7-12b^5+12b^3"), 1);
    assert_string_equal(poly_text(space, squarefree), "2b-b^3");
}

TEST(a_gcd_in_several_variables_divides_both_and_holds_every_common_factor) {
    for (int round = 0; round < rounds(200); round++) {
        forget_everything();
        PolySpace *space = space_of(3, 1000);
        Poly common = random_poly(space, 3, 2, random_coefficient);
        Poly a = poly_multiply(space, common, random_poly(space, 4, 2, random_coefficient));
        Poly b = poly_multiply(space, common, random_poly(space, 4, 2, random_coefficient));
        if (!a.length || !b.length)
            continue;
        Poly gcd = poly_gcd(space, a, b);
        Poly square = poly_multiply(space, a, common), root = poly_repeated_factor(space, square);
        assert_int_equal(poly_remainder(space, a, gcd, NULL).length, 0);
        assert_int_equal(poly_remainder(space, b, gcd, NULL).length, 0);
        assert_int_equal(poly_remainder(space, gcd, common, NULL).length, 0);
        assert_int_equal(
            poly_remainder(space, square, poly_multiply(space, root, root), NULL).length, 0);
        assert_true(poly_degree(space, root) > 0 || poly_degree(space, common) == 0);
        assert_true(poly_space_ok(space));
    }
}

TEST(sorting_keeps_each_order_once_whether_they_are_dense_or_sparse) {
    for (int round = 0; round < rounds(200); round++) {
        Order spacing = round % 2 ? 1 : 1000000007;
        Orders orders = {0}, expected = {0};
        bool present[100] = {false};
        for (int64_t left = random_between(0, 150); left > 0; left--) {
            int64_t value = random_between(0, COUNT_OF(present) - 1);
            present[value] = true;
            LIST_PUSH(test_arena, orders, value * spacing);
        }
        for (size_t value = 0; value < COUNT_OF(present); value++)
            if (present[value])
                LIST_PUSH(test_arena, expected, (Order)value * spacing);
        orders_sort(&orders, test_arena);
        assert_string_equal(orders_text(orders, test_arena), orders_text(expected, test_arena));
    }
}

RUN_TESTS(CASE(sorting_keeps_each_order_once_whether_they_are_dense_or_sparse),
          CASE(a_gcd_in_several_variables_divides_both_and_holds_every_common_factor),
          CASE(rationals_agree_with_gmp_on_both_sides_of_a_word),
          CASE(the_least_int64_is_an_integer), CASE(a_number_that_keeps_growing_is_refused),
          CASE(a_binomial_coefficient_past_64_bits_is_exact),
          CASE(sums_products_and_substitutions_have_the_right_values),
          CASE(a_constant_is_not_mistaken_for_1),
          CASE(a_product_past_the_greatest_weight_overflows_the_space),
          CASE(work_other_than_products_overflows_the_space_at_its_last_step),
          CASE(gcds_and_square_free_parts_in_one_variable_are_primitive))
