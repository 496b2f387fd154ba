// The heuristic gcd of Char, Geddes and Gonnet. At a point with x far above every coefficient, and
// y far above x^degree, the gcd of the values of f and ∂f/∂y is nearly always a small multiple of
// the value of their gcd, whose coefficients are then its digits. Division confirms the guess.
#include "compute/plane/repeated_factor.h"

#include "compute/poly/poly_division.h"

enum {
    SPARE_BITS = 40,
    MOST_BITS =
        1 << 21 // GMP cannot be interrupted, and a gcd of this size takes a fifth of a second
};

// By Horner's rule, for each power of y.
static void evaluate(mpz_ptr value, PlanePoly f, Order degree, bool derivative, mpz_srcptr x,
                     mpz_srcptr y) {
    mpz_t power;
    mpz_init(power);
    for (Order j = degree; j >= derivative; j--) {
        mpz_mul(value, value, y);
        for (size_t i = 0; i < f.count; i++) {
            IntegerView view;
            if (f.items[i].y != j)
                continue;
            mpz_pow_ui(power, x, (unsigned long)f.items[i].x);
            mpz_mul_si(power, power, derivative ? j : 1);
            mpz_addmul(value, power, integer_view(&view, f.items[i].coefficient));
        }
    }
    mpz_clear(power);
}

// Takes off the last digit, which lies between -base/2 and base/2.
static void take_digit(mpz_ptr digit, mpz_ptr number, mpz_srcptr base) {
    mpz_fdiv_q_2exp(digit, base, 1);
    mpz_add(number, number, digit);
    mpz_t shifted;
    mpz_init(shifted);
    mpz_fdiv_qr(number, shifted, number, base);
    mpz_sub(digit, shifted, digit);
    mpz_clear(shifted);
}

static PlanePoly guess_gcd(PlanePoly f, Order degree, Order x_bits, Arena *arena) {
    mpz_t x, y, value, slope, row, digit;
    mpz_inits(x, y, value, slope, row, digit, NULL);
    // Odd, since at powers of 2 all that vanishes at the origin has a large common factor.
    mpz_setbit(x, (mp_bitcnt_t)x_bits);
    mpz_add_ui(x, x, 1021);
    mpz_setbit(y, (mp_bitcnt_t)(x_bits * (degree + 1)));
    mpz_add_ui(y, y, 65521);
    evaluate(value, f, degree, false, x, y);
    if (budget_check(arena->budget))
        evaluate(slope, f, degree, true, x, y);
    if (budget_check(arena->budget))
        mpz_gcd(value, value, slope);
    PlanePoly guess = {0};
    for (Order j = 0; mpz_sgn(value) && budget_check(arena->budget); j++) {
        take_digit(row, value, y);
        for (Order i = 0; mpz_sgn(row); i++) {
            take_digit(digit, row, x);
            if (mpz_sgn(digit))
                LIST_PUSH(arena, guess, (PlaneTerm){i, j, integer_from_mpz(digit, arena)});
        }
    }
    mpz_clears(x, y, value, slope, row, digit, NULL);
    plane_poly_make_primitive(guess, arena);
    return guess;
}

static bool divides_with_derivative(PlanePoly factor, PlanePoly f, Order degree, Arena *arena) {
    PolySpace space;
    bool divides = !poly_space_init(&space, orders_of((Order[]){1, 1}, 2), 2 * degree, arena);
    if (divides) {
        Poly divisor = plane_poly_packed(factor, &space), poly = plane_poly_packed(f, &space);
        divides = poly_divides(&space, divisor, poly) &&
                  poly_divides(&space, divisor, poly_derivative(&space, poly, 1));
    }
    poly_space_clear(&space);
    return divides;
}

bool shows_repeated_factor(PlanePoly f, Budget *budget) {
    Order degree = plane_poly_degree(f), x_bits = 0;
    for (size_t i = 0; i < f.count; i++) {
        IntegerView view;
        x_bits = max_int64(x_bits,
                           (Order)mpz_sizeinbase(integer_view(&view, f.items[i].coefficient), 2));
    }
    x_bits += degree + SPARE_BITS;
    Order bits = x_bits * (degree + 1) * (degree + 1);
    size_t bytes = (size_t)bits; // eight numbers of that size
    if (bits > MOST_BITS || !budget_spend(budget, 16 * (size_t)bits) ||
        !budget_charge(budget, bytes))
        return false;
    Arena arena = arena_make(budget);
    PlanePoly guess = guess_gcd(f, degree, x_bits, &arena);
    budget_refund(budget, bytes);
    bool repeated = guess.count && guess.items[0].x + guess.items[0].y > 0 &&
                    plane_poly_degree(guess) <= degree &&
                    divides_with_derivative(guess, f, degree, &arena);
    arena_clear(&arena);
    return repeated;
}
