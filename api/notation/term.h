// Writes one term of a sum. put_term is write_term, inlined into the loop that writes millions.
#ifndef PUNCTUAL_API_NOTATION_TERM_H
#define PUNCTUAL_API_NOTATION_TERM_H

#include "api/notation/writer.h"

// coefficient · factors
typedef struct {
    Rational coefficient;
    const PowerText *factors;
    size_t count;
} Term;

enum {
    TERM_FRAME_BYTES = 64 // enough for a sign, a small coefficient and a tree's brackets
};

void write_term(Writer *writer, bool first, Term term);
void write_series(Writer *writer, Series series);

static inline char *put_literal(char *out, const char *text) {
    memcpy(out, text, strlen(text)); // NOLINT(bugprone-not-null-terminated-result): not a string
    return out + strlen(text);
}

// Writes the coefficient at `out`, and returns its end, with `room` bytes after it; or NULL.
static inline char *put_coefficient(Writer *writer, char *out, Rational coefficient, bool with_sign,
                                    size_t room) {
    Integer n = coefficient.numerator;
    if (coefficient.denominator == 1 && n < JSON_EXACT_BOUND && n > -JSON_EXACT_BOUND) {
        *out = '-';
        return put_digits(out + (with_sign & (n < 0)), (uint64_t)(n < 0 ? -n : n));
    }
    buffer_advance(writer->out, out);
    write_number(writer, coefficient, with_sign);
    return buffer_reserve(writer->out, room);
}

static inline char *put_sign(char *out, const Dialect *dialect, bool first, bool negative) {
    char sign = (char)('+' + ('-' - '+') * negative);
    if (first || !dialect->spaced) {
        *out = sign;
        return out + (negative || !first);
    }
    out[0] = out[2] = ' ';
    out[1] = sign;
    return out + 3;
}

static inline char *open_tree_term(char *out, bool first, bool negated, bool product) {
    *out = ',';
    out += !first;
    if (negated)
        out = put_literal(out, "[\"Negate\",");
    return product ? put_literal(out, "[\"Multiply\",") : out;
}

static inline char *put_powers(char *out, PowerText powers) {
    memcpy(out, powers.bytes, POWER_BLOCK);
    if (powers.length > POWER_BLOCK)
        memcpy(out, powers.bytes, powers.length);
    return out + powers.length;
}

// Signs vary from term to term without a pattern, so they are computed, not branched on.
static inline __attribute__((always_inline)) void put_term(Writer *writer, bool first, Term term,
                                                           bool tree) {
    if (!first)
        allow_line_break(writer);
    size_t room = TERM_FRAME_BYTES + POWER_BLOCK, powers = 0;
    for (size_t i = 0; i < term.count; i++) {
        room += term.factors[i].length;
        powers += term.factors[i].powers;
    }
    char *out = buffer_reserve(writer->out, room);
    if (!out)
        return;
    Integer n = term.coefficient.numerator;
    bool negative = integer_is_small(n) ? n < 0 : integer_sign(n) < 0;
    bool hidden = (powers > 0) & (term.coefficient.denominator == 1) & ((n == 1) | (n == -1));
    bool negated = tree & hidden & negative, product = tree & (powers + !hidden > 1);
    out = tree ? open_tree_term(out, first, negated, product)
               : put_sign(out, writer->dialect, first, negative);
    size_t next = 0;
    if (hidden) {
        // The term starts with a power, which goes without its sign for multiplication.
        while (!term.factors[next].length)
            next++;
        PowerText leading = term.factors[next++];
        memcpy(out, leading.bytes + 1, leading.length - 1);
        out += leading.length - 1;
    } else {
        out = put_coefficient(writer, out, term.coefficient, tree, room);
        if (!out)
            return;
    }
    for (; next < term.count; next++)
        out = put_powers(out, term.factors[next]);
    out[0] = out[1] = ']';
    buffer_advance(writer->out, out + negated + product);
}

#endif
