#include "api/polynomials/equation.h"

#include "api/parse/evaluate.h"
#include "api/parse/wrapping.h"
#include "api/polynomials/hidden.h"
#include "api/polynomials/letters.h"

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
    Wrapping wrapping = {"@(@,@)= poly@= ideal@= f= F= C:", "ideal( ideal{ Ideal( V( Curve("};
    argument = without_ambient_ring(argument);
    Scanner scanner = scanner_unwrapped(argument, wrapping, PROBLEM_BAD_POLYNOMIAL, context);
    if (!is_label_of_equation(scanner.next))
        return scanner;
    wrapping.labels = "@=";
    return scanner_unwrapped(argument, wrapping, PROBLEM_BAD_POLYNOMIAL, context);
}

bool looks_like_equation(Argument argument, Context *context) {
    Scanner scanner = scan(argument, context);
    size_t equalities = 0;
    int inside_big_o = 0; // how many brackets deep
    for (const Token *token = scanner.next; token->kind != TOKEN_END; token++) {
        if (inside_big_o || (token > scanner.next && token_is_big_o(token - 1)))
            inside_big_o += (token->kind == TOKEN_OPEN) - (token->kind == TOKEN_CLOSE);
        // A list, or the ring k[[t]].
        if ((token->kind == TOKEN_COMMA && token[1].kind != TOKEN_END && !inside_big_o) ||
            (token->character == '[' && token[1].character == '[' && token > scanner.next))
            return false;
        equalities += token->kind == TOKEN_EQUALS && token[1].kind != TOKEN_EQUALS;
    }
    uint32_t letters[2];
    choose_letters(letters, scanner.next);
    return scanner.next->kind != TOKEN_UNDERSCORE &&
           (equalities == 1 || (letters[0] && letters[1] && !equalities));
}

// A further letter takes the place of t, so that the message can tell a projective equation.
static Series coordinate(void *self, Scanner *scanner, const Token *letter) {
    const uint32_t *letters = self;
    return series_monomial(rational_of(1),
                           letter->character == letters[0]   ? PACKED_X
                           : letter->character == letters[1] ? PACKED_Y
                                                             : 1,
                           scanner->context->arena);
}

static Series read_side(Scanner *scanner, uint32_t letters[2], Trees *trees) {
    const Token *start = scanner->next;
    Node tree = expression_parse(scanner);
    LIST_PUSH(scanner->context->arena, *trees, tree);
    if (tree.degree > EQUATION_MAX_DEGREE)
        scanner_reject_as(scanner, PROBLEM_LIMIT_EXCEEDED, start,
                          "the degree of an equation passes the limit of 1000. Leave out terms of "
                          "high order, or give a parametrisation.");
    return expression_evaluate(tree, (Alphabet){coordinate, letters}, scanner);
}

static bool is_homogeneous(Series packed) {
    Order degree = -1;
    for (size_t i = 0; i < packed.length; i++) {
        Exponents term = unpack_exponents(packed.terms[i].order);
        if (i && term.t + term.x + term.y != degree)
            return false;
        degree = term.t + term.x + term.y;
    }
    return degree > 0;
}

static int compare_terms(const void *left, const void *right) {
    const PlaneTerm *a = left, *b = right;
    Order difference = a->x + a->y != b->x + b->y ? a->x + a->y - b->x - b->y : a->x - b->x;
    return (difference > 0) - (difference < 0);
}

static PlanePoly known_terms(Series packed, Monomials hidden, Arena *arena) {
    Integer denominator = 1;
    for (size_t i = 0; i < packed.length; i++)
        denominator = integer_lcm(denominator, packed.terms[i].coefficient.denominator, arena);
    PlanePoly poly = {0};
    for (size_t i = 0; i < packed.length; i++) {
        Exponents exponents = unpack_exponents(packed.terms[i].order);
        if (!budget_spend(arena->budget, hidden.count) || monomials_divide(hidden, exponents))
            continue;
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

Curve read_equation(Argument argument, Context *context) {
    Arena *arena = context->arena;
    Scanner scanner = scan(argument, context);
    const Token *first = scanner.next;
    Curve curve = {.packed = true};
    LIST_PUSH(arena, curve.coordinates, series_monomial(rational_of(1), PACKED_X, arena));
    LIST_PUSH(arena, curve.coordinates, series_monomial(rational_of(1), PACKED_Y, arena));
    choose_letters(curve.own_letters, first);
    choose_written_letters(curve.letters, curve.own_letters);
    Trees trees = {0};
    SeriesSum difference = series_sum_make(SERIES_EXACT, arena->budget);
    series_sum_add(&difference, rational_of(1), 0, read_side(&scanner, curve.own_letters, &trees));
    if (scanner_accept(&scanner, TOKEN_EQUALS)) {
        scanner_accept(&scanner, TOKEN_EQUALS);
        series_sum_subtract(&difference, rational_of(1),
                            read_side(&scanner, curve.own_letters, &trees));
    }
    reject_further_letters(&scanner, first, curve.own_letters, is_homogeneous(difference.value));
    scanner_accept(&scanner, TOKEN_COMMA);
    if (scanner.next->kind != TOKEN_END)
        scanner_reject(&scanner, scanner.next, "expected an operator, = or the end.");
    curve.hidden = hidden_terms(trees, &curve, arena);
    PlanePoly equation = curve.equation = known_terms(difference.value, curve.hidden, arena);
    series_sum_clear(&difference);
    if (!equation.count && curve.hidden.count)
        context_reject(context, PROBLEM_NOT_ENOUGH_TERMS,
                       "The O(...) in '%s' hides every term of the equation. Give more terms.",
                       context_excerpt(context, argument.value));
    else if (!equation.count)
        context_reject(context, PROBLEM_NOT_A_BRANCH,
                       "The equation '%s' holds on the whole plane, so it gives no curve.",
                       context_excerpt(context, argument.value));
    else if (equation.items[0].x + equation.items[0].y == 0)
        context_reject(context, PROBLEM_NOT_A_BRANCH,
                       "The curve '%s' misses the origin. Move the singular point there: for the "
                       "point (a, b), write x+a for x and y+b for y.",
                       context_excerpt(context, argument.value));
    return curve;
}
