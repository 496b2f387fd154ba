#include "api/polynomials/ideal.h"

#include "api/base/buffer.h"
#include "api/parse/evaluate.h"
#include "api/parse/lists.h"
#include "api/parse/pasted.h"
#include "api/parse/wrapping.h"
#include "api/polynomials/hidden.h"
#include "api/polynomials/ideal_expression.h"
#include "api/polynomials/variables.h"

static const char *doubt_about_letter(const Curve *curve, const Token *letter) {
    size_t named = coordinate_named(letter->character);
    bool is_t = letter->character == 't' || letter->character == 't' + 2 * INDEX_UNIT;
    if (is_t && !*curve->letters && (curve->own_letters[0] == 't' || curve->own_letters[1] == 't'))
        return "this letter has one meaning in the equation, and another in an ideal. Write the "
               "equation in x and y.";
    if (coordinate_of_letter(curve, letter) != NOT_FOUND)
        return NULL;
    if (named < coordinate_count(curve))
        return "this letter is both the curve's parameter and the name of a coordinate. Write the "
               "curve in t.";
    if ((is_t && *curve->letters != 't') || letter->character == curve->letter)
        return NULL;
    return named != NOT_FOUND ? "the ring has no such coordinate: x, y, z, w stand for the entries "
                                "of its curve, in that order."
                              : "expected t, or x, y, z, w or x_1, x_2, … for the curve's "
                                "coordinates. Coefficients must be rational.";
}

static const char *doubt_about_variable(const Singularity *ring, const Token *letter,
                                        Arena *arena) {
    if (singularity_place(ring, letter->character) != NOT_FOUND)
        return NULL;
    Buffer text = buffer_make(arena->budget);
    for (size_t i = 0; i < ring->variable_count; i++)
        buffer_format(&text, "%s%s",
                      i ? ", " : "expected one of the ring's variables: ", ring->variables[i]);
    buffer_text(&text, ". Coefficients must be rational.");
    return buffer_finish(&text, arena);
}

static PlainPoly ideal_letter(void *self, Scanner *scanner, const Token *letter) {
    const Singularity *ring = ((const Curve *)self)->singularity;
    const char *doubt = letter->kind != TOKEN_LETTER ? NULL
                        : ring ? doubt_about_variable(ring, letter, scanner->context->arena)
                               : doubt_about_letter(self, letter);
    if (doubt)
        scanner_reject(scanner, letter, doubt);
    return value_of_letter(self, letter, scanner->context->arena);
}

PlainPoly evaluate_generator(Node tree, const Curve *curve, Scanner *scanner) {
    Curve letters = *curve;
    return expression_evaluate(tree, (Alphabet){ideal_letter, &letters}, scanner);
}

// Nobody is surprised by the generator 1.
static void note_units(PlainPolys generators, Context *context) {
    for (size_t i = 0; i < generators.count; i++) {
        PlainPoly generator = generators.items[i];
        if (!generator.length || exponents_degree(generator.terms[0].exponents) > 0)
            continue;
        if (generator.length > 1)
            context_note(context, NOTE_UNIT_GENERATOR);
        else if (!rational_is_one(generator.terms[0].coefficient))
            context_note(context, NOTE_NUMBERS_AS_GENERATORS);
    }
}

// Any letter is a label, unless it is a variable: x=0 is an equation.
static bool is_label(const Token *letter, const void *curve) {
    return letter->character != 't' && !curve_has_letter(curve, letter->character) &&
           coordinate_named(letter->character) == NOT_FOUND;
}

GivenIdeal read_ideal(Argument argument, Curve curve, Context *context) {
    Wrapping wrapping = {"I= J= ideal@=", "ideal( ideal{ Ideal( @.ideal("};
    Scanner scanner = polynomial_scanner(argument, wrapping, is_label, &curve, context);
    if (curve.singularity)
        join_indices(&scanner, curve.singularity);
    Trees trees = {0};
    GivenIdeal ideal = {0};
    do {
        read_ideal_entry(&scanner, &curve, &trees);
        for (size_t i = ideal.generators.count; i < trees.count && context_ok(context); i++) {
            PlainPoly generator = evaluate_generator(trees.items[i], &curve, &scanner);
            LIST_PUSH(context->arena, ideal.generators, generator);
        }
    } while (list_continues(&scanner, "generators are polynomials, not equations. For y^2 = x^3, "
                                      "send y^2-x^3."));
    note_units(ideal.generators, context);
    ideal.hidden = hidden_terms(trees, &curve, context->arena);
    return ideal;
}
