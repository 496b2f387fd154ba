// Three ways to name the plane branch (t^n, y(t)): its Puiseux characteristic, its cable pairs, and
// a finite Puiseux series. The canonical path of each is that of the parametrisation.
#include "api/parse/cables.h"
#include "api/parse/evaluate.h"
#include "api/parse/numbers.h"
#include "api/parse/wrapping.h"
#include "api/polynomials/hidden.h"
#include "api/rings/named_ring.h"
#include "api/rings/url_text.h"

#include <inttypes.h>

static Scanner scan(Argument argument, Context *context) {
    return scanner_unwrapped(argument, (Wrapping){"", ""}, PROBLEM_BAD_POLYNOMIAL, context);
}

static bool within_degree(Order degree, Context *context) {
    return degree <= EXPRESSION_MAX_DEGREE ||
           context_reject(context, PROBLEM_LIMIT_EXCEEDED,
                          "As a parametrisation, this curve passes the limit of degree 1000000. "
                          "Give smaller exponents.");
}

static void set_curve(NamedRing *named, Order root, Series y, Context *context) {
    if (!within_degree(y.length ? series_degree(y) : 0, context))
        return;
    LIST_PUSH(context->arena, named->curve.coordinates,
              series_monomial(rational_of(1), root, context->arena));
    LIST_PUSH(context->arena, named->curve.coordinates, y);
}

static void write_coordinates(Buffer *path, const NamedRing *named, Arena *arena) {
    url_write_polynomials(path, named->curve.coordinates, NULL, arena);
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
    SeriesSum y = series_sum_make(SERIES_EXACT, context->arena->budget);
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
        series_sum_add(&y, rational_of(1), 0,
                       series_monomial(rational_of(1), exponent, context->arena));
    }
    if (gcd != 1)
        context_reject(context, PROBLEM_NOT_A_BRANCH,
                       "The numbers of the characteristic have the gcd %" PRId64
                       ". Add exponents until it is 1, as in (4;6,7).",
                       gcd);
    set_curve(named, numbers.items[0], series_copy(y.value, context->arena), context);
    series_sum_clear(&y);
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

typedef struct {
    Order numerator, denominator;
    size_t tokens; // that follow the letter; 0 if it has no such exponent
} Fraction;

static bool is_whole(const Token *token) {
    return token->kind == TOKEN_NUMBER && !token_has_point(token) && token_whole_value(token) > 0;
}

static bool has_kinds(const Token *token, const TokenKind *kinds) {
    for (; *kinds != TOKEN_END; token++, kinds++)
        if (token->kind != *kinds || (*kinds == TOKEN_NUMBER && !is_whole(token)))
            return false;
    return true;
}

// Of x^(3/2), x^{3/2} or x^{\frac{3}{2}}, in lowest terms.
static Fraction exponent_of(const Token *letter) {
    static const struct {
        TokenKind kinds[12];
        size_t numerator, denominator, tokens;
    } forms[] = {
        {{TOKEN_LETTER, TOKEN_CARET, TOKEN_OPEN, TOKEN_NUMBER, TOKEN_SLASH, TOKEN_NUMBER,
          TOKEN_CLOSE},
         3,
         5,
         6},
        {{TOKEN_LETTER, TOKEN_CARET, TOKEN_OPEN, TOKEN_FRACTION, TOKEN_OPEN, TOKEN_NUMBER,
          TOKEN_CLOSE, TOKEN_OPEN, TOKEN_NUMBER, TOKEN_CLOSE, TOKEN_CLOSE},
         5,
         8,
         10},
    };
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        if (!has_kinds(letter, forms[i].kinds))
            continue;
        Order numerator = token_whole_value(letter + forms[i].numerator);
        Order denominator = token_whole_value(letter + forms[i].denominator);
        Order common = gcd_int64(numerator, denominator);
        return (Fraction){numerator / common, denominator / common, forms[i].tokens};
    }
    return (Fraction){1, 1, 0};
}

static bool looks_like_series(Argument argument, Context *context) {
    bool fractional = false;
    for (const Token *token = scan(argument, context).next; token->kind != TOKEN_END; token++) {
        if (token->kind == TOKEN_COMMA && token[1].kind != TOKEN_END)
            return false;
        fractional |= exponent_of(token).denominator > 1;
    }
    return fractional;
}

// The series with each fractional power folded into its letter, which makes it a polynomial.
typedef struct {
    LIST(Token) tokens;
    LIST(Fraction) exponents; // of each token
    Order root;               // the common denominator
    uint32_t left, letter;    // y and x
} Folded;

static Series power_of_x(void *self, Scanner *scanner, const Token *letter) {
    Folded *folded = self;
    if (letter->character == folded->left ||
        (folded->letter && letter->character != folded->letter))
        scanner_reject(scanner, letter,
                       "a Puiseux series gives y by a finite sum of powers of x alone, as in "
                       "y=x^(3/2)+x^(7/4).");
    folded->letter = letter->character;
    Fraction exponent = folded->exponents.items[letter - folded->tokens.items];
    Order order = exponent.numerator * (folded->root / exponent.denominator);
    return series_monomial(rational_of(1), within_degree(order, scanner->context) ? order : 1,
                           scanner->context->arena);
}

static void read_series(NamedRing *named, Argument argument, Context *context) {
    Scanner scanner = scan(argument, context);
    Folded folded = {.root = 1};
    if (has_kinds(scanner.next, (TokenKind[]){TOKEN_LETTER, TOKEN_EQUALS, TOKEN_END})) {
        folded.left = scanner.next->character;
        scanner.next += 2;
    }
    for (const Token *token = scanner.next; context_ok(context); token++) {
        Fraction exponent = exponent_of(token);
        if (within_degree(max_int64(exponent.numerator, exponent.denominator), context))
            folded.root *= exponent.denominator / gcd_int64(folded.root, exponent.denominator);
        within_degree(folded.root, context);
        LIST_PUSH(context->arena, folded.tokens, *token);
        LIST_PUSH(context->arena, folded.exponents, exponent);
        if (token->kind == TOKEN_END)
            break;
        token += exponent.tokens;
    }
    if (!context_ok(context))
        return;
    scanner.next = folded.tokens.items;
    scanner.end = folded.tokens.items + folded.tokens.count - 1;
    Node tree = expression_parse(&scanner);
    Series y =
        expression_evaluate(tree, (Alphabet){.value_of = power_of_x, .self = &folded}, &scanner);
    if (hidden_terms((Trees){&tree, 1, 1}, &(Curve){0}, context->arena).count)
        scanner_reject(&scanner, tree.token,
                       "a Puiseux series must be finite. With a precision, give a parametrisation, "
                       "as in t^4,t^6+t^7+O(t^20).");
    scanner_accept(&scanner, TOKEN_COMMA);
    if (scanner.next->kind != TOKEN_END)
        scanner_reject(&scanner, scanner.next, "expected a series such as y=x^(3/2)+x^(7/4).");
    if (y.length && !series_order(y)) {
        y = series_tail(y);
        context_note(context, NOTE_CONSTANTS_DROPPED);
    }
    set_curve(named, folded.root, y, context);
    // Letters are in alphabetical order, as in an equation, so x=y^(3/2) is (t^3, t^2).
    if (context_ok(context) && folded.left && folded.left < folded.letter) {
        Series *coordinates = named->curve.coordinates.items, first = coordinates[0];
        coordinates[0] = coordinates[1];
        coordinates[1] = first;
    }
}

const RingKind RING_BY_CHARACTERISTIC = {
    .key = "curve",
    .prefix = "/curves/",
    .may_divide = true,
    .recognises = looks_like_characteristic,
    .read = read_characteristic,
    .write = write_coordinates,
    .build = build_from_coordinates,
};

const RingKind RING_BY_CABLE_PAIRS = {
    .key = "curve",
    .prefix = "/curves/",
    .may_divide = true,
    .recognises = looks_like_cables,
    .read = read_cable_pairs,
    .write = write_coordinates,
    .build = build_from_coordinates,
};

const RingKind RING_BY_PUISEUX_SERIES = {
    .key = "curve",
    .prefix = "/curves/",
    .may_divide = true,
    .recognises = looks_like_series,
    .read = read_series,
    .write = write_coordinates,
    .build = build_from_coordinates,
};
