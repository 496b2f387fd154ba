#include "api/parse/cables.h"

#include "api/parse/expression.h"
#include "compute/base/number.h"
#include "compute/knot/cable.h"

#include <inttypes.h>
#include <string.h>

#define EXPECTED "expected cable pairs of whole numbers, as in [[2,3],[2,13]] or (2,3),(2,13)."
#define NO_SINGULARITY "The cable %s is not the knot of a singularity"

// Spaces do not count. Some clients encode one in a path as a plus.
static void skip_pluses(Scanner *scanner) {
    while (scanner->argument.origin == FROM_PATH && scanner_accept(scanner, TOKEN_PLUS))
        continue;
}

static bool accept(Scanner *scanner, TokenKind kind) {
    bool found = scanner_accept(scanner, kind);
    skip_pluses(scanner);
    return found;
}

static bool accept_text(Scanner *scanner, const char *text) {
    const Token *start = scanner->next;
    for (; *text && scanner->next->character == (uint32_t)*text; text++)
        accept(scanner, scanner->next->kind);
    if (*text)
        scanner->next = start;
    return !*text;
}

// The text format puts a heading before the pairs, and words in place of none.
static Scanner scan(Argument argument, bool *has_words, Context *context) {
    Scanner scanner = scanner_make(argument, PROBLEM_BAD_POLYNOMIAL, context);
    const Token *start = scanner.next;
    if ((accept_text(&scanner, "cablepairs") || accept_text(&scanner, "cable_pairs")) &&
        !accept_text(&scanner, ":"))
        accept(&scanner, TOKEN_EQUALS);
    *has_words = accept_text(&scanner, "none:theunknot") ||
                 (scanner.next > start && scanner.next->kind != TOKEN_END);
    return scanner;
}

bool looks_like_cables(Argument argument, Context *context) {
    if (strchr(argument.value, '^')) // spares most curves the scan
        return false;
    bool has_words;
    const Token *first = scan(argument, &has_words, context).next;
    if (has_words || first->kind != TOKEN_OPEN || first->character == '<')
        return has_words;
    size_t brackets = 0, numbers = 0;
    for (const Token *token = first; token->kind != TOKEN_END; token++) {
        if (token->kind == TOKEN_LETTER)
            return false;
        brackets += token->kind == TOKEN_OPEN;
        numbers += token->kind == TOKEN_NUMBER;
    }
    return brackets > 1 || numbers == 2 ||
           (first->character == '[' && token_closes(first + 1, first));
}

static void expect(Scanner *scanner, bool found) {
    if (!found)
        scanner_reject(scanner, scanner->next, EXPECTED);
}

static void expect_closing(Scanner *scanner, const Token *opening) {
    expect(scanner, token_closes(scanner->next, opening) && accept(scanner, TOKEN_CLOSE));
}

static Order read_signed(Scanner *scanner) {
    bool negative = accept(scanner, TOKEN_MINUS);
    const Token *token = scanner->next;
    expect(scanner, !token_has_point(token) && accept(scanner, TOKEN_NUMBER));
    Order value = context_ok(scanner->context) ? token_whole_value(token) : 1;
    if (value == TOKEN_TOO_LARGE)
        scanner_reject_as(scanner, PROBLEM_LIMIT_EXCEEDED, token,
                          "the number is too large. The limit is 2^53 - 1.");
    return negative ? -value : value;
}

static CablePair read_pair(Scanner *scanner) {
    const Token *opening = scanner->next;
    expect(scanner, accept(scanner, TOKEN_OPEN));
    Order strands = read_signed(scanner);
    expect(scanner, accept(scanner, TOKEN_COMMA));
    Order twists = read_signed(scanner);
    expect_closing(scanner, opening);
    return (CablePair){strands, twists};
}

static bool is_knot(CablePair pair, const char *typed, Context *context) {
    if (pair.strands < 1 || pair.twists < 1)
        return context_reject(context, PROBLEM_NOT_A_BRANCH,
                              NO_SINGULARITY ": both numbers of (%" PRId64 ", %" PRId64
                                             ") must be positive.",
                              typed, pair.strands, pair.twists);
    Order components = gcd_int64(pair.strands, pair.twists);
    return components == 1 ||
           context_reject(context, PROBLEM_NOT_A_BRANCH,
                          NO_SINGULARITY " with one branch: (%" PRId64 ", %" PRId64
                                         ") makes a link of %" PRId64
                                         " components. The two numbers must be coprime.",
                          typed, pair.strands, pair.twists, components);
}

static bool reject_degree(Context *context) {
    return context_reject(context, PROBLEM_LIMIT_EXCEEDED,
                          "As a parametrisation, this cable passes the limit of degree 1000000. "
                          "Give smaller pairs.");
}

static bool add_pair(Cable *cable, CablePair pair, const char *typed, Context *context) {
    bool first = cable->characteristic.count == 1;
    if (first && pair.twists < pair.strands) // T(p,q) is T(q,p)
        pair = (CablePair){pair.twists, pair.strands};
    if (pair.strands == 1) // the same knot again
        return true;
    if (pair.strands > EXPRESSION_MAX_DEGREE / cable->characteristic.items[0])
        return reject_degree(context);
    Order bound = cable_twist_bound(cable, pair.strands);
    if (pair.twists <= bound)
        return context_reject(context, PROBLEM_NOT_A_BRANCH,
                              NO_SINGULARITY ": %" PRId64 " must pass %" PRId64 "·%" PRId64
                                             "·%" PRId64 " = %" PRId64 ". These are read as cable "
                                             "pairs; for Puiseux or Newton pairs, give the "
                                             "characteristic, as in (4;6,7).",
                              typed, pair.twists, pair.strands, cable->last.strands,
                              cable->last.twists, bound);
    return cable_add(cable, pair, context->arena) <= EXPRESSION_MAX_DEGREE ||
           reject_degree(context);
}

Orders read_cables(Argument argument, Context *context) {
    bool has_words;
    Scanner scanner = scan(argument, &has_words, context);
    const char *typed = context_excerpt(context, argument.value);
    Cable cable = {.last = {1, 0}};
    LIST_PUSH(context->arena, cable.characteristic, 1);
    const Token *outer = scanner.next;
    bool listed = accept(&scanner, TOKEN_OPEN) &&
                  (scanner.next->kind == TOKEN_OPEN || scanner.next->kind == TOKEN_CLOSE);
    if (!listed)
        scanner.next = outer;
    while (scanner.next->kind == TOKEN_OPEN && context_ok(context)) {
        CablePair pair = read_pair(&scanner);
        if (context_ok(context) && is_knot(pair, typed, context))
            add_pair(&cable, pair, typed, context);
        accept(&scanner, TOKEN_COMMA);
    }
    if (listed)
        expect_closing(&scanner, outer);
    if (!accept_text(&scanner, "."))
        accept(&scanner, TOKEN_COMMA);
    expect(&scanner, scanner.next->kind == TOKEN_END);
    return cable.characteristic;
}
