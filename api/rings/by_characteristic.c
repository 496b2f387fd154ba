// The plane branch (t^n, Σ t^β) of a Puiseux characteristic, or of the cable pairs of its knot.
#include "api/parse/cables.h"
#include "api/parse/numbers.h"
#include "api/parse/wrapping.h"
#include "api/rings/named_ring.h"

#include <inttypes.h>

static Scanner scan(Argument argument, Context *context) {
    return scanner_unwrapped(argument, (Wrapping){"", ""}, PROBLEM_BAD_POLYNOMIAL, context);
}

// Numbers alone, with a semicolon after the first.
static bool looks_like_characteristic(Argument argument, Context *context) {
    const Token *first = scan(argument, context).next;
    for (const Token *token = first; token->kind != TOKEN_END; token++)
        if (token->kind != TOKEN_NUMBER && token->kind != TOKEN_COMMA)
            return false;
    return first->kind == TOKEN_NUMBER && *first[1].start == ';' && first[1].kind != TOKEN_END;
}

static void set_characteristic(NamedRing *named, Orders numbers, Context *context) {
    if (!context_ok(context) || !within_degree(numbers.items[0], context))
        return;
    Order gcd = numbers.items[0];
    LIST(SeriesTerm) y = {0};
    for (size_t i = 1; i < numbers.count && context_ok(context); i++) {
        Order exponent = numbers.items[i];
        if (!gcd || exponent <= numbers.items[i - 1])
            context_reject(context, PROBLEM_BAD_POLYNOMIAL,
                           "The numbers of a Puiseux characteristic are positive and ascend, as "
                           "in (4;6,7).");
        else if (exponent % gcd == 0)
            context_reject(context, PROBLEM_BAD_POLYNOMIAL,
                           "%" PRId64 " is no characteristic exponent: %" PRId64 ", the gcd of the "
                           "numbers before it, divides it. Generators go under /semigroups/.",
                           exponent, gcd);
        gcd = gcd_int64(gcd, exponent);
        LIST_PUSH(context->arena, y, (SeriesTerm){exponent, rational_of(1)});
    }
    if (gcd != 1)
        context_reject(context, PROBLEM_NOT_A_BRANCH,
                       "The numbers of the characteristic have the gcd %" PRId64
                       ". Add exponents until it is 1, as in (4;6,7).",
                       gcd);
    within_degree(numbers.items[numbers.count - 1], context);
    named->curve.coordinates = monomial_curve(orders_of(numbers.items, 1), context->arena);
    LIST_PUSH(context->arena, named->curve.coordinates, (Series){y.items, y.count});
}

static void read_characteristic(NamedRing *named, Argument argument, Context *context) {
    Scanner scanner = scan(argument, context);
    set_characteristic(named,
                       read_numbers(&scanner, "expected a Puiseux characteristic, as in (4;6,7)."),
                       context);
}

static void read_cable_pairs(NamedRing *named, Argument argument, Context *context) {
    set_characteristic(named, read_cables(argument, context), context);
}

const RingKind RING_BY_CHARACTERISTIC = {
    .key = "curve",
    .prefix = "/curves/",
    .may_divide = true,
    .recognises = looks_like_characteristic,
    .read = read_characteristic,
    .write = write_parametrisation,
    .build = build_from_coordinates,
};

const RingKind RING_BY_CABLE_PAIRS = {
    .key = "curve",
    .prefix = "/curves/",
    .may_divide = true,
    .recognises = looks_like_cables,
    .read = read_cable_pairs,
    .write = write_parametrisation,
    .build = build_from_coordinates,
};
