// The gcd of f and ∂f/∂y is guessed from its images modulo primes, and confirmed by division. So no
// number is much larger than f's coefficients, whatever the degree.
#include "compute/plane/repeated_factor.h"

#include "compute/plane/modular_gcd.h"

#include <assert.h>

// A polynomial with the coefficient of x^i·y^j at j·width + i.
typedef struct {
    Integer *cells;
    Order width, size;
} Grid;

static Grid grid_with_room_for(PlanePoly f, Arena *arena) {
    PlaneTerm degrees = plane_poly_degrees(f);
    Order width = degrees.x + 1, size = width * (degrees.y + 1);
    return (Grid){ARENA_NEW(arena, Integer, (size_t)size), width, size};
}

static Order place_of(Grid grid, PlaneTerm term) {
    return term.y * grid.width + term.x;
}

// Whether the divisor, which is primitive and ends in its leading term, divides f or ∂f/∂y. The
// quotient then has integer coefficients, by Gauss's lemma.
static bool divides(PlanePoly divisor, PlanePoly f, bool derivative, Budget *budget) {
    Arena arena = arena_make(budget);
    Grid rest = grid_with_room_for(f, &arena);
    for (size_t i = 0; rest.cells && i < f.count; i++) {
        PlaneTerm term = f.items[i];
        if (term.y >= derivative)
            rest.cells[place_of(rest, term) - derivative * rest.width] =
                integer_multiply(term.coefficient, derivative ? term.y : 1, &arena);
    }
    PlaneTerm leading = divisor.items[divisor.count - 1];
    Order reach = plane_poly_degrees(divisor).x;
    bool exact = rest.cells;
    for (Order place = rest.size; exact && place-- > 0;) {
        if (!rest.cells[place])
            continue;
        Rational quotient = rational_make(rest.cells[place], leading.coefficient, &arena);
        Order x = place % rest.width - leading.x, shift = place - place_of(rest, leading);
        exact = quotient.denominator == 1 && shift >= 0 && x >= 0 && x + reach < rest.width &&
                budget_spend(budget, 4 * divisor.count);
        Integer factor = integer_multiply(quotient.numerator, -1, &arena);
        for (size_t i = 0; exact && i + 1 < divisor.count; i++) {
            assert(place_of(rest, divisor.items[i]) < place_of(rest, leading));
            Integer *cell = &rest.cells[shift + place_of(rest, divisor.items[i])];
            *cell = integer_add(
                *cell, integer_multiply(factor, divisor.items[i].coefficient, &arena), &arena);
        }
    }
    arena_clear(&arena);
    return exact && budget_ok(budget);
}

static uint32_t prime_below(uint32_t odd, Budget *budget) {
    budget_spend(budget, 1 << 15);
    for (;;) {
        odd -= 2;
        uint32_t divisor = 3;
        while (divisor * divisor <= odd && odd % divisor)
            divisor += 2;
        if (odd % divisor)
            return odd;
    }
}

// The Chinese remainder theorem: makes the guess, which is known modulo `modulus`, agree with
// scale·image as well. Returns the result, and in *changed whether that took anything.
static PlanePoly refine(PlanePoly guess, Integer modulus, PlanePoly image, uint32_t scale,
                        uint32_t prime, bool *changed, Arena *arena) {
    int64_t inverse = residue_inverse(integer_residue(modulus, prime, arena->budget), prime);
    PlanePoly refined = {0};
    *changed = false;
    for (size_t i = 0, j = 0; i < guess.count || j < image.count;) {
        Order ahead = i == guess.count                       ? 1
                      : j == image.count                     ? -1
                      : guess.items[i].y != image.items[j].y ? guess.items[i].y - image.items[j].y
                                                             : guess.items[i].x - image.items[j].x;
        PlaneTerm term = ahead <= 0 ? guess.items[i++]
                                    : (PlaneTerm){.x = image.items[j].x, .y = image.items[j].y};
        int64_t wanted = ahead >= 0 ? image.items[j++].coefficient * scale % prime : 0;
        int64_t digit = (wanted + prime - integer_residue(term.coefficient, prime, arena->budget)) *
                        inverse % prime;
        digit -= digit > prime / 2 ? prime : 0;
        *changed |= digit != 0;
        term.coefficient = integer_copy(
            integer_add(term.coefficient, integer_multiply(modulus, digit, arena), arena), arena);
        LIST_PUSH(arena, refined, term);
    }
    return refined;
}

// That of the greatest power of y, and then of x. Every factor's own divides it.
static Integer leading_coefficient(PlanePoly f) {
    PlaneTerm leading = {.y = -1, .coefficient = 1};
    for (size_t i = 0; i < f.count; i++)
        if (f.items[i].y != leading.y ? f.items[i].y > leading.y : f.items[i].x > leading.x)
            leading = f.items[i];
    return leading.coefficient;
}

// A multiple of the gcd by a number. It has no terms if the gcd seems to miss the origin.
static PlanePoly guess_gcd(PlanePoly f, Arena sides[2]) {
    Budget *budget = sides[0].budget;
    // Mignotte's bound on a factor's coefficients: past it, some prime was unlucky.
    Integer leading = leading_coefficient(f), modulus = 1;
    int64_t bits = 0;
    for (size_t i = 0; i < f.count; i++)
        bits = max_int64(bits, integer_bits(f.items[i].coefficient));
    bits = min_int64(bits + 2 * plane_poly_degree(f) + 128, NUMBER_MAX_BITS - 128);
    PlanePoly guess = {0};
    bool changed = true;
    int side = 0;
    for (uint32_t prime = INT32_MAX; changed; prime = prime_below(prime, budget)) {
        uint32_t scale = integer_residue(leading, prime, budget);
        if (!scale)
            continue;
        Arena *arena = &sides[side ^= 1];
        arena_reset(arena);
        PlanePoly image = modular_gcd(f, prime, arena);
        if (!image.count || image.items[0].x + image.items[0].y == 0 ||
            integer_bits(modulus) > bits)
            return (PlanePoly){0};
        guess = refine(guess, modulus, image, scale, prime, &changed, arena);
        modulus = integer_multiply(modulus, prime, arena);
    }
    plane_poly_make_primitive(guess, &sides[side]);
    return guess;
}

bool shows_repeated_factor(PlanePoly f, Budget *budget) {
    Arena sides[2] = {arena_make(budget), arena_make(budget)};
    PlanePoly guess = guess_gcd(f, sides);
    bool repeated = guess.count && budget_ok(budget) && divides(guess, f, false, budget) &&
                    divides(guess, f, true, budget);
    arena_clear(&sides[0]);
    arena_clear(&sides[1]);
    return repeated;
}
