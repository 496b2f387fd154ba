// Writes one term of a sum. The inline parts also serve the loop that writes millions.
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
// Numbers; or, if the writer has symbols, monomials such as 1, x^2 and x*y.
void write_orders(Writer *writer, Orders orders, const char *separator);
void write_exponents(Writer *writer, Order monomial, Frame frame);
// The name of one of the ring's variables, and of all.
void write_symbol(Writer *writer, size_t place);
void write_symbols(Writer *writer, const char *separator);

static inline char *put_literal(char *out, const char *text) {
    memcpy(out, text, strlen(text)); // NOLINT(bugprone-not-null-terminated-result): not a string
    return out + strlen(text);
}

// Signs vary from term to term without a pattern, so they are computed, not branched on.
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

#endif
