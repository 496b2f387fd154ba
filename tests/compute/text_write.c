// gmp.h declares its functions on a va_list only after this.
#include <stdarg.h>

#include "tests/compute/text.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    Arena *arena;
    LIST(char) bytes;
} Text;

static void append(Text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *piece;
    gmp_vasprintf(&piece, format, arguments);
    va_end(arguments);
    for (const char *next = piece; *next; next++)
        LIST_PUSH(text->arena, text->bytes, *next);
    free(piece);
}

static const char *finish(Text *text) {
    LIST_PUSH(text->arena, text->bytes, '\0');
    return budget_ok(text->arena->budget) ? text->bytes.items : "";
}

const char *rational_text(Rational number, Arena *arena) {
    Text text = {.arena = arena};
    IntegerView view;
    append(&text, "%Zd", integer_view(&view, number.numerator));
    if (number.denominator != 1)
        append(&text, "/%Zd", integer_view(&view, number.denominator));
    return finish(&text);
}

static void append_coefficient(Text *text, Rational number, bool first, bool alone) {
    const char *digits = rational_text(number, text->arena);
    bool negative = digits[0] == '-';
    digits += negative;
    append(text, "%s%s",
           negative ? "-"
           : first  ? ""
                    : "+",
           alone || strcmp(digits, "1") != 0 ? digits : "");
}

static void append_power(Text *text, int letter, Order exponent) {
    if (exponent)
        append(text, exponent == 1 ? "%c" : "%c^%ld", letter, exponent);
}

const char *orders_text(Orders orders, Arena *arena) {
    Text text = {.arena = arena};
    for (size_t i = 0; i < orders.count; i++)
        append(&text, i ? ",%ld" : "%ld", orders.items[i]);
    return finish(&text);
}

const char *curve_text(SeriesList coordinates, Arena *arena) {
    Text text = {.arena = arena};
    for (size_t i = 0; i < coordinates.count; i++) {
        append(&text, i ? "," : "");
        for (size_t j = 0; j < coordinates.items[i].length; j++) {
            SeriesTerm term = coordinates.items[i].terms[j];
            append_coefficient(&text, term.coefficient, j == 0, term.order == 0);
            append_power(&text, 't', term.order);
        }
    }
    return finish(&text);
}

const char *class_text(Class class, Arena *arena) {
    if (!class.length)
        return class.known ? "0" : "unknown";
    Text text = {.arena = arena};
    for (Order power = class_degree(class); power >= class.lowest; power--) {
        int64_t coefficient = class_coefficient(class, power);
        if (!coefficient)
            continue;
        append_coefficient(&text, rational_of(coefficient), !text.bytes.count, power == 0);
        append_power(&text, 'L', power);
    }
    return finish(&text);
}

static void append_poly(Text *text, const PolySpace *space, Poly poly, bool first, bool alone) {
    enum {
        LETTERS = 26
    };
    for (size_t term = 0; term < poly.length; term++) {
        const uint64_t *monomial = poly_monomial(space, poly, term);
        append_coefficient(text, poly_term_coefficient(space, poly, term), first && term == 0,
                           alone && field_value(space->degree, monomial) == 0);
        for (size_t i = 0; i < space->weights.count; i++)
            append_power(text, i < LETTERS ? 'a' + (int)i : 'A' + (int)(i % LETTERS),
                         field_value(space->fields[i], monomial));
    }
}

const char *polys_text(const PolySpace *space, Polys polys) {
    Text text = {.arena = space->arena};
    for (size_t i = 0; i < polys.count; i++) {
        append(&text, "%s%s", i ? "," : "", polys.items[i].length ? "" : "0");
        append_poly(&text, space, polys.items[i], true, true);
    }
    return finish(&text);
}

const char *poly_text(const PolySpace *space, Poly poly) {
    return polys_text(space, (Polys){&poly, 1, 1});
}

const char *normal_forms_text(Stratum *stratum, Orders orders) {
    PolySpace *space = stratum_space(stratum);
    Text text = {.arena = space->arena};
    for (size_t i = 0; i < orders.count; i++) {
        NormalForm form = stratum_normal_form(stratum, orders.items[i]);
        append(&text, i ? "," : "");
        for (size_t j = 0; j < form.count; j++) {
            NormalFormTerm term = form.items[j];
            if (term.coefficient.length > 1)
                append(&text, "+(%s)", poly_text(space, term.coefficient));
            else
                append_poly(&text, space, term.coefficient, j == 0, term.order == 0);
            append_power(&text, 't', term.order);
        }
    }
    return finish(&text);
}

const char *parameters_text(Stratum *stratum) {
    Text text = {.arena = stratum_space(stratum)->arena};
    for (size_t i = 0; i < stratum->parameters.count; i++)
        append(&text, "%sa_%ld_%ld", i ? "," : "", stratum->parameters.items[i].order,
               stratum->parameters.items[i].position);
    return finish(&text);
}
