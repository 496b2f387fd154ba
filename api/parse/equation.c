#include "api/parse/equation.h"

#include "api/parse/evaluate.h"
#include "api/parse/wrapping.h"
#include "compute/plane/branch_ideal.h"

#include <stdlib.h>
#include <string.h>

// What follows the slash of k[[x,y]]/(f) or C{x,y}/(f); else all.
static Argument without_ambient_ring(Argument argument) {
    const char *comma = strchr(argument.value, ',');
    const char *closing = comma ? comma + strcspn(comma, "]}/^+=") : "";
    if (*closing == ']' || *closing == '}') {
        const char *after = closing + strspn(closing, "]}\\ ");
        if (*after == '/')
            argument.value = after + 1;
    }
    return argument;
}

static Scanner scan(Argument argument, Context *context) {
    static const Wrapping wrapping = {"@(@,@)= @(@,@):= poly@= ideal@= f= F= f:= F:= C:",
                                      "ideal( ideal{ Ideal( V( Curve("};
    return scanner_unwrapped(without_ambient_ring(argument), wrapping, PROBLEM_BAD_POLYNOMIAL,
                             context);
}

bool looks_like_equation(Argument argument, Context *context) {
    Scanner scanner = scan(argument, context);
    size_t equalities = 0;
    uint32_t letter = 0;
    bool two_letters = false;
    for (const Token *token = scanner.next; token->kind != TOKEN_END; token++) {
        // A list, or the ring k[[t]].
        if ((token->kind == TOKEN_COMMA && token[1].kind != TOKEN_END) ||
            (token->character == '[' && token[1].character == '[' && token > scanner.next))
            return false;
        equalities += token->kind == TOKEN_EQUALS && token[1].kind != TOKEN_EQUALS;
        if (token->kind == TOKEN_LETTER) {
            two_letters |= letter && letter != token->character;
            letter = token->character;
        }
    }
    return scanner.next->kind != TOKEN_UNDERSCORE &&
           (equalities == 1 || (two_letters && !equalities));
}

static Series coordinate(void *self, Scanner *scanner, const Token *letter) {
    const uint32_t *letters = self;
    if (letter->character != letters[0] && letter->character != letters[1])
        scanner_reject(scanner, letter,
                       "a third letter appears. An equation has two, and rational coefficients, as "
                       "in y^3=x^7+x^5*y. A parametrisation has commas, as in t^4,t^6+t^7.");
    return series_monomial(rational_of(1), letter->character == letters[0] ? PACKED_X : PACKED_Y,
                           scanner->context->arena);
}

// x and y are preferred, so that a message points to the letter that is out of place.
static void choose_letters(uint32_t letters[2], const Token *token) {
    letters[0] = letters[1] = 0;
    for (int pass = 0; pass < 2; pass++)
        for (const Token *next = token; next->kind != TOKEN_END; next++)
            if (next->kind == TOKEN_LETTER && !letters[1] && next->character != letters[0] &&
                (pass || next->character == 'x' || next->character == 'y'))
                letters[letters[0] != 0] = next->character;
    if (letters[1] ? (letters[0] | 0x20) > (letters[1] | 0x20) : (letters[0] | 0x20) == 'y') {
        uint32_t first = letters[1];
        letters[1] = letters[0];
        letters[0] = first;
    }
}

static Series read_side(Scanner *scanner, uint32_t letters[2]) {
    const Token *start = scanner->next;
    Node tree = expression_parse(scanner);
    if (tree.degree > EQUATION_MAX_DEGREE)
        scanner_reject_as(scanner, PROBLEM_LIMIT_EXCEEDED, start,
                          "the degree of an equation passes the limit of 1000. Leave out terms of "
                          "high order, or give a parametrisation.");
    return expression_evaluate(tree, (Alphabet){coordinate, letters}, scanner);
}

static int compare_terms(const void *left, const void *right) {
    const PlaneTerm *a = left, *b = right;
    Order difference = a->x + a->y != b->x + b->y ? a->x + a->y - b->x - b->y : a->x - b->x;
    return (difference > 0) - (difference < 0);
}

static PlanePoly without_denominators(Series packed, Arena *arena) {
    Integer denominator = 1;
    for (size_t i = 0; i < packed.length; i++)
        denominator = integer_lcm(denominator, packed.terms[i].coefficient.denominator, arena);
    PlanePoly poly = {0};
    for (size_t i = 0; i < packed.length; i++) {
        Exponents exponents = unpack_exponents(packed.terms[i].order);
        Rational whole =
            rational_multiply(packed.terms[i].coefficient, rational_of(denominator), arena);
        LIST_PUSH(arena, poly,
                  (PlaneTerm){exponents.x, exponents.y, integer_copy(whole.numerator, arena)});
    }
    if (poly.items && budget_spend(arena->budget, 16 * poly.count))
        qsort(poly.items, poly.count, sizeof *poly.items, compare_terms);
    plane_poly_make_primitive(poly, arena);
    return poly;
}

PlanePoly read_equation(Argument argument, uint32_t letters[2], Context *context) {
    Scanner scanner = scan(argument, context);
    choose_letters(letters, scanner.next);
    SeriesSum difference = series_sum_make(SERIES_EXACT, context->arena->budget);
    series_sum_add(&difference, rational_of(1), 0, read_side(&scanner, letters));
    if (scanner_accept(&scanner, TOKEN_EQUALS)) {
        scanner_accept(&scanner, TOKEN_EQUALS);
        series_sum_subtract(&difference, rational_of(1), read_side(&scanner, letters));
    }
    scanner_accept(&scanner, TOKEN_COMMA);
    if (scanner.next->kind != TOKEN_END)
        scanner_reject(&scanner, scanner.next, "expected an operator, = or the end.");
    PlanePoly equation = without_denominators(difference.value, context->arena);
    series_sum_clear(&difference);
    if (!equation.count)
        context_reject(context, PROBLEM_NOT_A_BRANCH,
                       "The equation '%s' holds on the whole plane, so it gives no curve.",
                       context_excerpt(context, argument.value));
    else if (equation.items[0].x + equation.items[0].y == 0)
        context_reject(context, PROBLEM_NOT_A_BRANCH,
                       "The curve '%s' misses the origin. Move the singular point there: for the "
                       "point (a, b), write x+a for x and y+b for y.",
                       context_excerpt(context, argument.value));
    return equation;
}
