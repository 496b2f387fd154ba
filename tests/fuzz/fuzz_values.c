// The input chooses an expression and its spelling. Its value is worked out as it is written, and
// the polynomial that is read from the text must have that value.
#include "api/polynomials/ideal.h"
#include "tests/fuzz/oracle.h"
#include "tests/fuzz/script.h"

#include <stdlib.h>

#define PRIME 2147483647UL
#define POINT 123456789UL

enum {
    MOST_DEPTH = 4
};

static uint64_t power(uint64_t base, uint64_t exponent) {
    uint64_t result = 1;
    for (; exponent; exponent /= 2, base = base * base % PRIME)
        result = exponent % 2 ? result * base % PRIME : result;
    return result;
}

static uint64_t quotient(uint64_t a, uint64_t b) {
    return a * power(b, PRIME - 2) % PRIME;
}

// NOLINTBEGIN(misc-no-recursion): down to MOST_DEPTH
static uint64_t write_sum(Script *script, int depth);

static uint64_t write_atom(Script *script, int depth) {
    unsigned kind = choose(script, depth < MOST_DEPTH ? 5 : 3), number = choose(script, 100);
    if (kind == 0) {
        WRITE_ONE_OF(script, "t", "𝑡", "ｔ", "{t}");
        return POINT;
    }
    if (kind < 3) {
        buffer_format(&script->text, kind == 1 ? "%u" : "0.%02u", number);
        return quotient(number, kind == 1 ? 1 : 100);
    }
    buffer_text(&script->text, kind == 4 ? "\\frac{" : number % 2 ? "\\left(" : "(");
    uint64_t value = write_sum(script, depth + 1);
    buffer_format(&script->text, kind == 4 ? "}{%u}" : ")", number + 1);
    return quotient(value, kind == 4 ? number + 1 : 1);
}

static uint64_t write_factor(Script *script, int depth) {
    static const char *const powers[] = {"", "^0", "**1", "²", "^{3}", " ^ (4)"};
    uint64_t value = write_atom(script, depth);
    unsigned choice = choose(script, COUNT_OF(powers));
    buffer_text(&script->text, powers[choice]);
    return choice ? power(value, choice - 1) : value;
}

static uint64_t write_product(Script *script, int depth) {
    uint64_t value = write_factor(script, depth);
    for (unsigned kind; (kind = choose(script, 4));) {
        unsigned divisor = kind == 3 ? 1 + choose(script, 50) : 1;
        if (kind == 3)
            buffer_format(&script->text, "/%u", divisor);
        else if (kind == 2)
            buffer_text(&script->text, " t");
        else
            WRITE_ONE_OF(script, "*", " · ", "\\cdot ", "×");
        uint64_t factor = kind == 1 ? write_factor(script, depth) : kind == 2 ? POINT : 1;
        value = quotient(value * factor % PRIME, divisor);
    }
    return value;
}

static uint64_t write_sum(Script *script, int depth) {
    uint64_t value = 0;
    unsigned sign = choose(script, 3);
    do {
        if (sign == 1)
            WRITE_ONE_OF(script, "+", " + ", "\r\n+");
        if (sign == 2)
            WRITE_ONE_OF(script, "-", " − ", "+-");
        uint64_t term = write_product(script, depth);
        value = (value + (sign == 2 ? PRIME - term : term)) % PRIME;
    } while ((sign = choose(script, 3)));
    return value;
}
// NOLINTEND(misc-no-recursion)

static uint64_t residue(Integer integer) {
    IntegerView view;
    return mpz_fdiv_ui(integer_view(&view, integer), PRIME);
}

static uint64_t value_of(Series series) {
    uint64_t value = 0;
    for (const SeriesTerm *term = series.terms; series.length--; term++) {
        CHECK(term->coefficient.numerator != 0 && (!series.length || term->order < term[1].order));
        uint64_t numerator =
            residue(term->coefficient.numerator) * power(POINT, (uint64_t)term->order);
        value =
            (value + quotient(numerator % PRIME, residue(term->coefficient.denominator))) % PRIME;
    }
    return value;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Budget unlimited = {0}, budget = small_budget(NULL);
    Script script = {data, data + size, buffer_make(&unlimited)};
    uint64_t expected = write_sum(&script, 0);
    buffer_append(&script.text, "", 1);
    Arena arena = arena_make(&budget);
    Context context = {.arena = &arena};
    PlainPolys read =
        read_ideal((Argument){"ideal", script.text.bytes, FROM_BODY}, (Curve){0}, &context)
            .generators;
    Series series = read.count == 1 ? plain_poly_series(read.items[0], &arena) : (Series){0};
    if (budget_ok(&budget))
        CHECK(read.count == 1 && value_of(series) == expected);
    CHECK(!context.problem || strcmp(context.problem->code, "limit_exceeded") == 0);
    answer_release(context.problem);
    arena_clear(&arena);
    buffer_clear(&script.text);
    return 0;
}
