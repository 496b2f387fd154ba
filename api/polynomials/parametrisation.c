#include "api/polynomials/parametrisation.h"

#include "api/parse/character.h"
#include "api/parse/evaluate.h"
#include "api/parse/lists.h"
#include "api/parse/wrapping.h"
#include "api/polynomials/hidden.h"

#define ONE_OR_THE_OTHER                                                                           \
    "a curve is either one equation, as in y^2=x^3, or a list of polynomials in one letter, as "   \
    "in "                                                                                          \
    "t^2,t^3."

static PlainPoly curve_letter(void *self, Scanner *scanner, const Token *letter) {
    Curve *curve = self;
    if (curve->letter && curve->letter != letter->character)
        scanner_reject(scanner, letter,
                       coordinate_named(curve->letter) != NOT_FOUND ||
                               coordinate_named(letter->character) != NOT_FOUND
                           ? "a second letter appears, but " ONE_OR_THE_OTHER
                           : "a second letter appears. Coordinates are polynomials in one letter "
                             "with rational coefficients, as in t^4,t^6+t^7.");
    curve->letter = letter->character;
    return plain_poly_term(rational_of(1), (Exponents){.t = 1}, scanner->context->arena);
}

static size_t count_kind(const Token *token, TokenKind kind) {
    size_t count = 0;
    for (; token->kind != TOKEN_END; token++)
        count += token->kind == kind;
    return count;
}

// x= or x(t)=
static bool skip_label(Scanner *scanner, size_t coordinate, bool lone) {
    const Token *label = scanner->next, *after = label + 1;
    if (label->kind != TOKEN_LETTER)
        return false;
    if (after[0].kind == TOKEN_OPEN && after[1].kind == TOKEN_LETTER &&
        after[2].kind == TOKEN_CLOSE)
        after += 3;
    if (after->kind != TOKEN_EQUALS &&
        (after->kind != TOKEN_OTHER || after->character != CHARACTER_ARROW))
        return false;
    if (coordinate_named(label->character) != coordinate)
        scanner_reject(scanner, label,
                       lone ? ONE_OR_THE_OTHER : "labels must be x, y, z, w, in that order.");
    scanner->next = after + 1;
    return true;
}

// E6 or A_6
static bool looks_like_name(const Token *token) {
    if (token->kind != TOKEN_LETTER ||
        ((token->character | 0x20) != 'a' && (token->character | 0x20) != 'e'))
        return false;
    token += 1 + (token[1].kind == TOKEN_UNDERSCORE);
    return token->kind == TOKEN_NUMBER && token[1].kind == TOKEN_END;
}

// A letter that is no coordinate may label the whole list.
static bool is_label(const Token *letter, __attribute__((unused)) const void *self) {
    for (const Token *token = letter + 1; token->kind != TOKEN_END; token++)
        if (token->character == letter->character && token[1].character != '[')
            return false;
    return coordinate_named(letter->character) == NOT_FOUND;
}

static void add_precision(Curve *curve, Node tree, Arena *arena) {
    Monomials hidden = hidden_terms((Trees){&tree, 1, 1}, &(Curve){0}, arena);
    LIST_PUSH(arena, curve->precisions,
              hidden.count ? max_int64(1, hidden.items[0].t) : SERIES_EXACT);
}

static void drop_hidden_terms(Curve *curve, Context *context) {
    bool any_term = false;
    for (size_t i = 0;
         curve->coordinates.items && i < curve->precisions.count && context_ok(context); i++) {
        Series *given = &curve->coordinates.items[i];
        while (given->length && series_degree(*given) >= curve->precisions.items[i])
            given->length--;
        any_term |= given->length > 0;
    }
    if (!any_term)
        context_reject(context, PROBLEM_NOT_ENOUGH_TERMS,
                       "No term of the curve comes before its O(t^n). Give more terms.");
}

Curve read_parametrisation(Argument argument, Context *context) {
    Wrapping wrapping = {"O= R= @→ (x,y)= (x,y,z)= (x,y,z,w)= (x(t),y(t))= (x(t),y(t),z(t))=",
                         "k[ K[ C[ Q[ CC[ QQ[ k{ K{ C{ Q{ @(@)=("};
    Scanner scanner = polynomial_scanner(argument, wrapping, is_label, NULL, context);
    size_t commas = count_kind(scanner.next, TOKEN_COMMA);
    if (looks_like_name(scanner.next))
        scanner_reject(&scanner, scanner.next,
                       "a name such as E6 goes under /semigroups/, or \"semigroup\" in a POST.");
    for (const Token *token = scanner.next; token->kind != TOKEN_END; token++)
        if (token[0].character == ']' && token[1].character == ']' && token[2].kind == TOKEN_SLASH)
            scanner_reject(&scanner, token + 2,
                           "this is a quotient by several equations, but " ONE_OR_THE_OTHER);
    bool constant = true;
    Curve curve = {0};
    size_t labelled = 0;
    do {
        const Token *start = scanner.next;
        if (skip_label(&scanner, curve.coordinates.count, commas == 0))
            labelled = curve.coordinates.count + 1;
        Node tree = expression_parse(&scanner);
        PlainPoly coordinate =
            expression_evaluate(tree, (Alphabet){curve_letter, &curve}, &scanner);
        add_precision(&curve, tree, context->arena);
        if (coordinate_named(curve.letter) < labelled)
            scanner_reject(&scanner, start,
                           "a label is also used as the parameter, but " ONE_OR_THE_OTHER);
        if (commas > 1) // else it can only part the two coordinates
            reject_decimal_comma(&scanner, start);
        add_coordinate(&curve, coordinate, context);
        constant &= plain_poly_degree(coordinate) == 0;
    } while (list_continues(&scanner, ONE_OR_THE_OTHER));
    if (curve.coordinates.count == 1 && curve.coordinates.items && !constant &&
        series_order(curve.coordinates.items[0]) == 1) {
        // A smooth branch, as a line in the plane.
        LIST_PUSH(context->arena, curve.coordinates, (Series){0});
        LIST_PUSH(context->arena, curve.precisions, SERIES_EXACT);
    }
    if (curve.coordinates.count < 2)
        context_reject(context, PROBLEM_BAD_POLYNOMIAL,
                       "The curve '%s' has one coordinate. Give two or more, with commas between "
                       "them, as in t^4,t^6+t^7.",
                       context_excerpt(context, argument.value));
    else if (constant)
        context_reject(context, PROBLEM_NOT_A_BRANCH,
                       "Every coordinate of '%s' is constant, so it is a point. Give polynomials "
                       "in t, as in t^3,t^4; numbers go under /semigroups/.",
                       context_excerpt(context, argument.value));
    drop_hidden_terms(&curve, context);
    return curve;
}
