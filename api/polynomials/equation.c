#include "api/polynomials/equation.h"

#include "api/parse/evaluate.h"
#include "api/parse/wrapping.h"
#include "api/polynomials/hidden.h"
#include "api/polynomials/letters.h"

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

// As k[[x,y,z]]/(y^2-x^3) does, which is a surface.
static bool names_third_variable(Argument argument) {
    size_t commas = 0;
    for (const char *end = without_ambient_ring(argument).value; argument.value < end;)
        commas += *argument.value++ == ',';
    return commas > 1;
}

static Scanner scan(Argument argument, Context *context) {
    Wrapping wrapping = {"@(@,@)= poly@= ideal@= f= F= C:", "ideal( ideal{ Ideal( V( Curve("};
    return polynomial_scanner(without_ambient_ring(argument), wrapping, is_label_of_equation, NULL,
                              context);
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

bool has_two_letters_at_most(Argument argument, Context *context) {
    const Token *first = scan(argument, context).next;
    uint32_t letters[2];
    choose_letters(letters, first);
    for (const Token *token = first; token->kind != TOKEN_END; token++)
        if (token->kind == TOKEN_LETTER && !token_is_big_o(token) &&
            ((token->character != letters[0] && token->character != letters[1]) ||
             token[1].kind == TOKEN_NUMBER))
            return false;
    return true;
}

// A further letter takes the place of t, so that the message can tell a projective equation.
static PlainPoly coordinate(void *self, Scanner *scanner, const Token *letter) {
    const uint32_t *letters = self;
    for (size_t place = 0; place < 2; place++)
        if (letter->character == letters[place])
            return plain_poly_coordinate(place, scanner->context->arena);
    return plain_poly_term(rational_of(1), (Exponents){.t = 1}, scanner->context->arena);
}

static PlainPoly read_side(Scanner *scanner, uint32_t letters[2], Trees *trees) {
    const Token *start = scanner->next;
    Node tree = expression_parse(scanner);
    LIST_PUSH(scanner->context->arena, *trees, tree);
    if (tree.degree > EQUATION_MAX_DEGREE)
        scanner_reject_as(scanner, PROBLEM_LIMIT_EXCEEDED, start,
                          "the degree of an equation passes the limit of 1000. Leave out terms of "
                          "high order, or give a parametrisation.");
    return expression_evaluate(tree, (Alphabet){coordinate, letters}, scanner);
}

Curve read_equation(Argument argument, Context *context) {
    Arena *arena = context->arena;
    Scanner scanner = scan(argument, context);
    const Token *first = scanner.next;
    if (names_third_variable(argument))
        scanner_reject(&scanner, first,
                       "the ring has more than two variables, so one equation gives no curve.");
    Curve curve = {.by_equation = true};
    choose_letters(curve.own_letters, first);
    choose_written_letters(curve.letters, curve.own_letters);
    Trees trees = {0};
    PlainSum sides = plain_sum_make(arena->budget);
    plain_sum_add(&sides, (PlainTerm){.coefficient = rational_of(1)},
                  read_side(&scanner, curve.own_letters, &trees));
    if (scanner_accept(&scanner, TOKEN_EQUALS)) {
        scanner_accept(&scanner, TOKEN_EQUALS);
        plain_sum_add(&sides, (PlainTerm){.coefficient = rational_of(-1)},
                      read_side(&scanner, curve.own_letters, &trees));
    }
    PlainPoly difference = plain_sum_finish(&sides, arena);
    reject_further_letters(&scanner, first, curve.own_letters,
                           plain_poly_degree(difference) > 0 &&
                               plain_poly_is_homogeneous(difference));
    scanner_accept(&scanner, TOKEN_COMMA);
    if (scanner.next->kind != TOKEN_END)
        scanner_reject(&scanner, scanner.next, "expected an operator, = or the end.");
    curve.hidden = hidden_terms(trees, &curve, arena);
    PlanePoly equation = curve.equation = plane_poly_of(difference, curve.hidden, arena);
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
