#include "compute/base/number.h"

#include <assert.h>
#include <string.h>

_Static_assert(sizeof(mp_limb_t) == sizeof(int64_t), "Punctual needs a 64-bit platform");

typedef struct {
    mp_size_t signed_length;
    mp_limb_t limbs[];
} BigInteger;

static const BigInteger *big_of(Integer n) {
    // NOLINTNEXTLINE(performance-no-int-to-ptr): the tag is the point of this type
    return (const BigInteger *)((uintptr_t)n << 2);
}

static uint64_t magnitude(int64_t value) {
    return value < 0 ? -(uint64_t)value : (uint64_t)value;
}

int64_t gcd_int64(int64_t a, int64_t b) {
    uint64_t x = magnitude(a), y = magnitude(b);
    while (y) {
        uint64_t remainder = x % y;
        x = y;
        y = remainder;
    }
    return (int64_t)x;
}

static mpz_srcptr view_word(IntegerView *view, int64_t value) {
    view->limb = magnitude(value);
    return mpz_roinit_n(view->value, &view->limb, (value > 0) - (value < 0));
}

mpz_srcptr integer_view(IntegerView *view, Integer n) {
    if (integer_is_small(n))
        return view_word(view, n);
    return mpz_roinit_n(view->value, big_of(n)->limbs, big_of(n)->signed_length);
}

int integer_sign(Integer n) {
    int64_t value = integer_is_small(n) ? n : big_of(n)->signed_length;
    return (value > 0) - (value < 0);
}

bool integer_equal(Integer a, Integer b) {
    if (integer_is_small(a) || integer_is_small(b))
        return a == b;
    IntegerView left, right;
    return mpz_cmp(integer_view(&left, a), integer_view(&right, b)) == 0;
}

int64_t integer_bits(Integer n) {
    IntegerView view;
    return (int64_t)mpz_sizeinbase(integer_view(&view, n), 2);
}

uint32_t integer_residue(Integer n, uint32_t modulus, Budget *budget) {
    IntegerView view;
    mpz_srcptr value = integer_view(&view, n);
    return budget_spend(budget, 4 + mpz_size(value)) ? (uint32_t)mpz_fdiv_ui(value, modulus) : 1;
}

Integer integer_from_mpz(mpz_srcptr value, Arena *arena) {
    size_t length = mpz_size(value);
    if (length <= 1 && mpz_getlimbn(value, 0) < (mp_limb_t)INTEGER_SMALL_BOUND)
        return mpz_get_si(value);
    if (length * GMP_LIMB_BITS > NUMBER_MAX_BITS)
        budget_fail(arena->budget, STATUS_NUMBER_TOO_LARGE);
    BigInteger *big = arena_allocate(arena, 1 + length, sizeof(mp_limb_t));
    if (!big)
        return 1;
    big->signed_length = mpz_sgn(value) * (mp_size_t)length;
    memcpy(big->limbs, mpz_limbs_read(value), length * sizeof(mp_limb_t));
    assert((uintptr_t)big % 4 == 0); // the tag takes the place of these two bits
    return (Integer)((uintptr_t)big >> 2) | INTEGER_SMALL_BOUND;
}

Integer integer_from_int64(int64_t value, Arena *arena) {
    IntegerView view;
    return fits_small(value) ? value : integer_from_mpz(view_word(&view, value), arena);
}

Integer integer_from_digits(const char *digits, Arena *arena) {
    size_t length = strlen(digits);
    if (length > NUMBER_MAX_BITS / 3)
        budget_fail(arena->budget, STATUS_NUMBER_TOO_LARGE);
    if (!budget_spend(arena->budget, 16 + 4 * length))
        return 1;
    mpz_t value;
    mpz_init_set_str(value, digits, 10);
    Integer n = integer_from_mpz(value, arena);
    mpz_clear(value);
    return n;
}

Integer integer_copy(Integer n, Arena *arena) {
    IntegerView view;
    return integer_is_small(n) ? n : integer_from_mpz(integer_view(&view, n), arena);
}

// `effort` scales the charge: a gcd costs many times a product of the same size.
static Integer through_gmp(void (*operation)(mpz_ptr, mpz_srcptr, mpz_srcptr), size_t effort,
                           Integer a, Integer b, Arena *arena) {
    IntegerView left_view, right_view;
    mpz_srcptr left = integer_view(&left_view, a), right = integer_view(&right_view, b);
    if (!budget_spend(arena->budget, effort * (4 + mpz_size(left)) * (4 + mpz_size(right))))
        return 1;
    mpz_t value;
    mpz_init(value);
    operation(value, left, right);
    Integer result = integer_from_mpz(value, arena);
    mpz_clear(value);
    return result;
}

Integer integer_add(Integer a, Integer b, Arena *arena) {
    if (integer_is_small(a) && integer_is_small(b))
        return integer_from_int64(a + b, arena);
    return through_gmp(mpz_add, 1, a, b, arena);
}

Integer integer_multiply(Integer a, Integer b, Arena *arena) {
    int64_t product;
    if (a == 1 || b == 1)
        return a == 1 ? b : a;
    if (integer_is_small(a) && integer_is_small(b) && !__builtin_mul_overflow(a, b, &product))
        return integer_from_int64(product, arena);
    return through_gmp(mpz_mul, 1, a, b, arena);
}

Integer integer_divide_exactly(Integer a, Integer divisor, Arena *arena) {
    if (divisor == 1)
        return a;
    if (divisor == 0 || !budget_ok(arena->budget))
        return 1;
    if (integer_is_small(a) && integer_is_small(divisor)) {
        assert(a % divisor == 0);
        return a / divisor;
    }
    return through_gmp(mpz_divexact, 1, a, divisor, arena);
}

Integer integer_gcd(Integer a, Integer b, Arena *arena) {
    if (a == 1 || b == 1)
        return 1;
    if (integer_is_small(a) && integer_is_small(b))
        return gcd_int64(a, b);
    return through_gmp(mpz_gcd, 4, a, b, arena);
}

Integer integer_lcm(Integer a, Integer b, Arena *arena) {
    return integer_multiply(a, integer_divide_exactly(b, integer_gcd(a, b, arena), arena), arena);
}

Integer integer_convolve(const Integer *a, const Integer *b, size_t last, Arena *arena) {
    mpz_t sum;
    mpz_init(sum);
    budget_spend(arena->budget, last / 2);
    for (size_t i = 0; i <= last; i++) {
        if (!a[i] || !b[last - i])
            continue;
        IntegerView left_view, right_view;
        mpz_srcptr left = integer_view(&left_view, a[i]),
                   right = integer_view(&right_view, b[last - i]);
        if (!budget_spend(arena->budget, 4 + mpz_size(left) * mpz_size(right) / 2))
            break;
        mpz_addmul(sum, left, right);
    }
    Integer result = integer_from_mpz(sum, arena);
    mpz_clear(sum);
    return result;
}

Integer integer_power(Integer base, int64_t exponent, Arena *arena) {
    Integer power = 1;
    for (; exponent > 0; exponent /= 2) {
        if (exponent % 2)
            power = integer_multiply(power, base, arena);
        if (exponent > 1)
            base = integer_multiply(base, base, arena);
    }
    return power;
}

int64_t integer_remove_factor(Integer *n, int64_t factor, Arena *arena) {
    IntegerView view, factor_view;
    mpz_srcptr value = integer_view(&view, *n);
    if (!budget_spend(arena->budget, 4 + mpz_size(value)) ||
        !mpz_divisible_ui_p(value, (unsigned long)factor) ||
        !budget_spend(arena->budget, mpz_size(value) * mpz_size(value)))
        return 0;
    mpz_t rest;
    mpz_init(rest);
    int64_t count = (int64_t)mpz_remove(rest, value, view_word(&factor_view, factor));
    *n = integer_from_mpz(rest, arena);
    mpz_clear(rest);
    return count;
}

bool integer_take_root(Integer *n, int64_t degree, Arena *arena) {
    IntegerView view;
    mpz_srcptr value = integer_view(&view, *n);
    if (!budget_spend(arena->budget, 4 * (4 + mpz_size(value)) * (4 + mpz_size(value))))
        return false;
    mpz_t root;
    mpz_init(root);
    bool exact = mpz_root(root, value, (unsigned long)degree);
    if (exact)
        *n = integer_from_mpz(root, arena);
    mpz_clear(root);
    return exact;
}

Rational rational_make(Integer numerator, Integer denominator, Arena *arena) {
    Integer common = integer_gcd(numerator, denominator, arena);
    if (integer_sign(denominator) < 0)
        common = integer_multiply(common, -1, arena);
    return (Rational){integer_divide_exactly(numerator, common, arena),
                      integer_divide_exactly(denominator, common, arena)};
}

Rational rational_copy(Rational r, Arena *arena) {
    return (Rational){integer_copy(r.numerator, arena), integer_copy(r.denominator, arena)};
}

Rational rational_negate(Rational r, Arena *arena) {
    return (Rational){integer_multiply(r.numerator, -1, arena), r.denominator};
}

Rational rational_add(Rational a, Rational b, Arena *arena) {
    Integer common = integer_gcd(a.denominator, b.denominator, arena);
    Integer a_scale = integer_divide_exactly(b.denominator, common, arena);
    Integer b_scale = integer_divide_exactly(a.denominator, common, arena);
    Integer sum = integer_add(integer_multiply(a.numerator, a_scale, arena),
                              integer_multiply(b.numerator, b_scale, arena), arena);
    // The scales are prime to the sum (Knuth, Seminumerical Algorithms, 4.5.1).
    Rational part = rational_make(sum, common, arena);
    Integer scales = sum ? integer_multiply(a_scale, b_scale, arena) : 1;
    return (Rational){part.numerator, integer_multiply(part.denominator, scales, arena)};
}

Rational rational_multiply(Rational a, Rational b, Arena *arena) {
    // A gcd is quadratic, so for long numbers two of the factors cost less than one of the
    // products.
    if (!integer_is_small(a.denominator) || !integer_is_small(b.denominator)) {
        Rational left = rational_make(a.numerator, b.denominator, arena),
                 right = rational_make(b.numerator, a.denominator, arena);
        return (Rational){integer_multiply(left.numerator, right.numerator, arena),
                          integer_multiply(left.denominator, right.denominator, arena)};
    }
    return rational_make(integer_multiply(a.numerator, b.numerator, arena),
                         integer_multiply(a.denominator, b.denominator, arena), arena);
}

Rational rational_divide(Rational a, Rational divisor, Arena *arena) {
    return rational_make(integer_multiply(a.numerator, divisor.denominator, arena),
                         integer_multiply(a.denominator, divisor.numerator, arena), arena);
}

Rational rational_power(Rational base, int64_t exponent, Arena *arena) {
    if (exponent < 0)
        base = rational_divide(rational_of(1), base, arena);
    int64_t times = (int64_t)magnitude(exponent);
    return (Rational){integer_power(base.numerator, times, arena),
                      integer_power(base.denominator, times, arena)};
}
