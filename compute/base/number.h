// Exact integers and rationals that stay in a machine word while they can.
//
// An Integer of magnitude below 2^62 is its own value. Any other is a tagged pointer to immutable
// limbs in an arena, so equal small values are equal words and nothing needs freeing.
#ifndef PUNCTUAL_COMPUTE_BASE_NUMBER_H
#define PUNCTUAL_COMPUTE_BASE_NUMBER_H

#include "compute/base/arena.h"

#include <gmp.h>

// GMP cannot be interrupted or refused memory, so no number may grow past this.
enum {
    NUMBER_MAX_BITS = 1 << 18
};

typedef int64_t Integer;
#define INTEGER_SMALL_BOUND ((int64_t)1 << 62)

// In lowest terms, with a positive denominator.
typedef struct {
    Integer numerator, denominator;
} Rational;

// Room for GMP to read an Integer without copying it.
typedef struct {
    mpz_t value;
    mp_limb_t limb;
} IntegerView;

static inline bool integer_is_small(Integer n) {
    return n < INTEGER_SMALL_BOUND;
}

static inline bool fits_small(int64_t value) {
    return value > -INTEGER_SMALL_BOUND && value < INTEGER_SMALL_BOUND;
}

int64_t gcd_int64(int64_t a, int64_t b);

mpz_srcptr integer_view(IntegerView *view, Integer n);
int integer_sign(Integer n);
bool integer_equal(Integer a, Integer b);
int64_t integer_bits(Integer n);
// From 0 up to the modulus.
uint32_t integer_residue(Integer n, uint32_t modulus, Budget *budget);

// Results live in `arena`, or are an operand. They are 1 once the budget has failed.
Integer integer_from_mpz(mpz_srcptr value, Arena *arena);
Integer integer_from_int64(int64_t value, Arena *arena);
Integer integer_from_digits(const char *digits, Arena *arena);
Integer integer_copy(Integer n, Arena *arena);
Integer integer_add(Integer a, Integer b, Arena *arena);
Integer integer_multiply(Integer a, Integer b, Arena *arena);
Integer integer_divide_exactly(Integer a, Integer divisor, Arena *arena);
Integer integer_gcd(Integer a, Integer b, Arena *arena);
Integer integer_lcm(Integer a, Integer b, Arena *arena);

// a[0]·b[last] + a[1]·b[last - 1] + ... + a[last]·b[0]
Integer integer_convolve(const Integer *a, const Integer *b, size_t last, Arena *arena);
Integer integer_power(Integer base, int64_t exponent, Arena *arena);

// Divides *n, which is not 0, by the factor as often as that is exact, and returns how often.
int64_t integer_remove_factor(Integer *n, int64_t factor, Arena *arena);

// Replaces *n, which is positive, by its root of that degree if it has an exact one.
bool integer_take_root(Integer *n, int64_t degree, Arena *arena);

static inline Rational rational_of(Integer n) {
    return (Rational){n, 1};
}

static inline bool rational_is_one(Rational r) {
    return r.numerator == 1 && r.denominator == 1;
}

// The denominator, like a divisor, must not be 0.
Rational rational_make(Integer numerator, Integer denominator, Arena *arena);
Rational rational_copy(Rational r, Arena *arena);
Rational rational_negate(Rational r, Arena *arena);
Rational rational_add(Rational a, Rational b, Arena *arena);
Rational rational_multiply(Rational a, Rational b, Arena *arena);
Rational rational_divide(Rational a, Rational divisor, Arena *arena);
// The exponent may be negative, if the base is not 0.
Rational rational_power(Rational base, int64_t exponent, Arena *arena);

#endif
