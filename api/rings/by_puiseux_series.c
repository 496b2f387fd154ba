// The plane branch (t^n, y(t)) of a finite Puiseux series.
#include "api/parse/evaluate.h"
#include "api/parse/exponent.h"
#include "api/parse/wrapping.h"
#include "api/polynomials/hidden.h"
#include "api/rings/named_ring.h"

static Scanner scan(Argument argument, Context *context) {
    return scanner_unwrapped(argument, (Wrapping){"", ""}, PROBLEM_BAD_POLYNOMIAL, context);
}

// Moves past one token. If that is a letter with a fraction in brackets for its exponent, moves
// past this too and returns it in lowest terms; else returns 1.
static Rational take_token(Scanner *scanner) {
    const Token *letter = scanner->next;
    scanner_accept(scanner, letter->kind);
    if (letter->kind != TOKEN_LETTER)
        return rational_of(1);
    Exponent exponent = read_exponent(scanner);
    bool fits = exponent.is_fraction && exponent.opening && exponent.numerator > 0 &&
                exponent.denominator > 0 && scanner_accept(scanner, TOKEN_CLOSE);
    for (const Token *token = letter; fits && token < scanner->next; token++)
        fits = !token_has_point(token);
    if (!fits) {
        scanner->next = letter + 1;
        return rational_of(1);
    }
    Order common = gcd_int64(exponent.numerator, exponent.denominator);
    return (Rational){exponent.numerator / common, exponent.denominator / common};
}

static bool looks_like_series(Argument argument, Context *context) {
    bool fractional = false;
    for (Scanner scanner = scan(argument, context); scanner.next->kind != TOKEN_END;) {
        if (scanner.next->kind == TOKEN_COMMA && scanner.next[1].kind != TOKEN_END)
            return false;
        fractional |= take_token(&scanner).denominator > 1;
    }
    return fractional;
}

// The series with each fractional power folded into its letter, which makes it a polynomial.
typedef struct {
    LIST(Token) tokens;
    LIST(Rational) exponents; // of each token
    Order root;               // the common denominator
    uint32_t left, letter;    // y and x
} Folded;

static PlainPoly power_of_x(void *self, Scanner *scanner, const Token *letter) {
    Folded *folded = self;
    if (letter->character == folded->left ||
        (folded->letter && letter->character != folded->letter))
        scanner_reject(scanner, letter,
                       "a Puiseux series gives y by a finite sum of powers of x alone, as in "
                       "y=x^(3/2)+x^(7/4).");
    folded->letter = letter->character;
    Rational exponent = folded->exponents.items[letter - folded->tokens.items];
    Order order = exponent.numerator * (folded->root / exponent.denominator);
    return plain_poly_term(rational_of(1),
                           (Exponents){.t = within_degree(order, scanner->context) ? order : 1},
                           scanner->context->arena);
}

static void read_series(NamedRing *named, Argument argument, Context *context) {
    Scanner scanner = scan(argument, context);
    Folded folded = {.root = 1};
    if (scanner.next->kind == TOKEN_LETTER && scanner.next[1].kind == TOKEN_EQUALS) {
        folded.left = scanner.next->character;
        scanner.next += 2;
    }
    while (context_ok(context)) {
        const Token *token = scanner.next;
        Rational exponent = take_token(&scanner);
        if (within_degree(max_int64(exponent.numerator, exponent.denominator), context))
            folded.root *= exponent.denominator / gcd_int64(folded.root, exponent.denominator);
        within_degree(folded.root, context);
        LIST_PUSH(context->arena, folded.tokens, *token);
        LIST_PUSH(context->arena, folded.exponents, exponent);
        if (token->kind == TOKEN_END)
            break;
    }
    if (!context_ok(context))
        return;
    scanner.next = folded.tokens.items;
    scanner.end = folded.tokens.items + folded.tokens.count - 1;
    Node tree = expression_parse(&scanner);
    PlainPoly y =
        expression_evaluate(tree, (Alphabet){.value_of = power_of_x, .self = &folded}, &scanner);
    if (hidden_terms((Trees){&tree, 1, 1}, &(Curve){0}, context->arena).count)
        scanner_reject(&scanner, tree.token,
                       "a Puiseux series must be finite. With a precision, give a parametrisation, "
                       "as in t^4,t^6+t^7+O(t^20).");
    scanner_accept(&scanner, TOKEN_COMMA);
    if (scanner.next->kind != TOKEN_END)
        scanner_reject(&scanner, scanner.next, "expected a series such as y=x^(3/2)+x^(7/4).");
    within_degree(plain_poly_degree(y), context);
    named->curve.coordinates = monomial_curve(orders_of(&folded.root, 1), context->arena);
    add_coordinate(&named->curve, y, context);
    // Letters are in alphabetical order, as in an equation, so x=y^(3/2) is (t^3, t^2).
    if (context_ok(context) && folded.left && folded.left < folded.letter) {
        Series *coordinates = named->curve.coordinates.items, first = coordinates[0];
        coordinates[0] = coordinates[1];
        coordinates[1] = first;
    }
}

const RingKind RING_BY_PUISEUX_SERIES = {
    .key = "curve",
    .prefix = "/curves/",
    .may_divide = true,
    .recognises = looks_like_series,
    .read = read_series,
    .write = write_parametrisation,
    .build = build_from_coordinates,
};
