#include "api/parse/polynomials.h"

#include "api/parse/character.h"
#include "api/parse/evaluate.h"
#include "api/parse/lists.h"
#include "api/parse/pasted.h"
#include "api/parse/wrapping.h"

static const char COORDINATE_LETTERS[] = "xyzw";
enum {
    NAMED_COORDINATES = sizeof COORDINATE_LETTERS - 1
};

#define NOT_AN_EQUATION                                                                            \
    "a curve is given by a parametrisation, not by an equation. For y^2 = x^3, send t^2,t^3."

static size_t coordinate_named(uint32_t letter) {
    if (letter % INDEX_UNIT == 'x' && letter / INDEX_UNIT >= 2)
        return letter / INDEX_UNIT - 2;
    for (size_t i = 0; i < NAMED_COORDINATES; i++)
        if (letter == (uint32_t)COORDINATE_LETTERS[i])
            return i;
    return NOT_FOUND;
}

static Series parameter(Scanner *scanner) {
    return series_monomial(rational_of(1), 1, scanner->context->arena);
}

// After a polynomial: true if another follows.
static bool list_continues(Scanner *scanner, const char *about_equations) {
    const Token *token = scanner->next;
    if (token->kind == TOKEN_EQUALS)
        scanner_reject(scanner, token, about_equations);
    else if (token->kind == TOKEN_CLOSE)
        scanner_reject(scanner, token, "this bracket was not opened.");
    else if (token->kind != TOKEN_END && !scanner_accept(scanner, TOKEN_COMMA))
        scanner_reject(scanner, token, "expected an operator, a comma or the end.");
    return context_ok(scanner->context) && scanner->next->kind != TOKEN_END;
}

static Series curve_letter(void *self, Scanner *scanner, const Token *letter) {
    Curve *curve = self;
    if (curve->letter && curve->letter != letter->character)
        scanner_reject(scanner, letter,
                       coordinate_named(curve->letter) != NOT_FOUND ||
                               coordinate_named(letter->character) != NOT_FOUND
                           ? "a second letter appears, but " NOT_AN_EQUATION
                           : "a second letter appears. Coordinates are polynomials in one letter "
                             "with rational coefficients, as in t^4,t^6+t^7.");
    curve->letter = letter->character;
    return parameter(scanner);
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
                       lone ? NOT_AN_EQUATION : "labels must be x, y, z, w, in that order.");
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

Curve read_curve(Argument argument, Context *context) {
    static const Wrapping wrapping = {
        "O= R= @→ (x,y)= (x,y,z)= (x,y,z,w)= (x(t),y(t))= (x(t),y(t),z(t))=",
        "k[ K[ C[ Q[ CC[ QQ[ k{ K{ C{ Q{ @(@)=("};
    Scanner scanner = scanner_unwrapped(argument, wrapping, PROBLEM_BAD_POLYNOMIAL, context);
    size_t commas = count_kind(scanner.next, TOKEN_COMMA);
    if (looks_like_name(scanner.next))
        scanner_reject(&scanner, scanner.next,
                       "a name such as E6 goes under /semigroups/, or \"semigroup\" in a POST.");
    for (const Token *token = scanner.next; token->kind != TOKEN_END; token++)
        if (token[0].character == ']' && token[1].character == ']' && token[2].kind == TOKEN_SLASH)
            scanner_reject(&scanner, token + 2, "this is a quotient ring, but " NOT_AN_EQUATION);
    bool constant = true;
    Curve curve = {0};
    size_t labelled = 0;
    do {
        const Token *start = scanner.next;
        if (skip_label(&scanner, curve.coordinates.count, commas == 0))
            labelled = curve.coordinates.count + 1;
        Node tree = expression_parse(&scanner);
        LIST_PUSH(context->arena, curve.trees, tree);
        Series coordinate = expression_evaluate(tree, (Alphabet){curve_letter, &curve}, &scanner);
        if (coordinate_named(curve.letter) < labelled)
            scanner_reject(&scanner, start,
                           "a label is also used as the parameter, but " NOT_AN_EQUATION);
        if (commas > 1) // else it can only part the two coordinates
            reject_decimal_comma(&scanner, start);
        if (coordinate.length && series_order(coordinate) == 0) {
            coordinate = series_tail(coordinate);
            context_note(context, NOTE_CONSTANTS_DROPPED);
        }
        constant &= coordinate.length == 0;
        LIST_PUSH(context->arena, curve.coordinates, coordinate);
    } while (list_continues(&scanner, NOT_AN_EQUATION));
    if (curve.coordinates.count == 1 && curve.coordinates.items && !constant &&
        series_order(curve.coordinates.items[0]) == 1) {
        // A smooth branch, as a line in the plane.
        LIST_PUSH(context->arena, curve.coordinates, (Series){0});
        LIST_PUSH(context->arena, curve.trees,
                  (Node){NODE_NUMBER, .token = scanner.next, .number = rational_of(0)});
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
    return curve;
}

static Series ideal_letter(void *self, Scanner *scanner, const Token *letter) {
    const Curve *curve = self;
    size_t coordinate = coordinate_named(letter->character);
    for (size_t own = 0; own < COUNT_OF(curve->own_letters); own++) {
        if (letter->character != curve->own_letters[own] || coordinate == own)
            continue;
        if (coordinate < COUNT_OF(curve->own_letters) || letter->character == 't')
            scanner_reject(scanner, letter,
                           "this letter has one meaning in the equation, and another in an ideal. "
                           "Write the equation in x and y.");
        return curve->coordinates.items[own];
    }
    bool is_parameter = letter->character == 't' || letter->character == 't' + 2 * INDEX_UNIT ||
                        letter->character == curve->letter;
    if (coordinate < curve->coordinates.count && !is_parameter)
        return curve->coordinates.items[coordinate];
    if (coordinate < curve->coordinates.count)
        scanner_reject(scanner, letter,
                       "this letter is both the curve's parameter and the name of a coordinate. "
                       "Write the curve in t.");
    else if (coordinate != NOT_FOUND && !is_parameter)
        scanner_reject(scanner, letter,
                       "the ring has no such coordinate: x, y, z, w stand for the entries of its "
                       "curve, in that order.");
    else if (!is_parameter)
        scanner_reject(scanner, letter,
                       "expected t, or x, y, z, w or x_1, x_2, … for the curve's coordinates. "
                       "Coefficients must be rational.");
    return parameter(scanner);
}

size_t coordinate_of_letter(const Curve *curve, const Token *letter) {
    for (size_t own = 0; own < COUNT_OF(curve->own_letters); own++)
        if (letter->character == curve->own_letters[own])
            return own;
    return letter->character == curve->letter ? NOT_FOUND : coordinate_named(letter->character);
}

// Nobody is surprised by the generator 1.
static void note_units(SeriesList generators, Context *context) {
    for (size_t i = 0; i < generators.count; i++) {
        Series generator = generators.items[i];
        if (!generator.length || series_order(generator) > 0)
            continue;
        if (generator.length > 1)
            context_note(context, NOTE_UNIT_GENERATOR);
        else if (!rational_is_one(generator.terms[0].coefficient))
            context_note(context, NOTE_NUMBERS_AS_GENERATORS);
    }
}

SeriesList read_ideal(Argument argument, Curve curve, Trees *trees, Context *context) {
    static const Wrapping wrapping = {"I= J= ideal@=", "ideal( ideal{ Ideal( @.ideal("};
    Scanner scanner = scanner_unwrapped(argument, wrapping, PROBLEM_BAD_POLYNOMIAL, context);
    SeriesList generators = {0};
    do {
        if (starts_list(scanner.next)) {
            Trees ideal = read_bracketed_ideal(&scanner);
            for (size_t i = 0; i < ideal.count && context_ok(context); i++) {
                Series generator =
                    expression_evaluate(ideal.items[i], (Alphabet){ideal_letter, &curve}, &scanner);
                LIST_PUSH(context->arena, *trees, ideal.items[i]);
                LIST_PUSH(context->arena, generators, generator);
            }
            continue;
        }
        const Token *start = scanner.next;
        Node tree = expression_parse(&scanner);
        LIST_PUSH(context->arena, *trees, tree);
        Series generator = expression_evaluate(tree, (Alphabet){ideal_letter, &curve}, &scanner);
        reject_decimal_comma(&scanner, start);
        LIST_PUSH(context->arena, generators, generator);
    } while (list_continues(&scanner, "generators are polynomials, not equations. For y^2 = x^3, "
                                      "send y^2-x^3."));
    note_units(generators, context);
    return generators;
}
