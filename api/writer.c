#include "api/writer.h"

#define JSON_EXACT_BOUND ((int64_t)1 << 53)

enum {
    TERM_FRAME_BYTES = 64
}; // enough for a sign, a small coefficient and a tree's brackets

static void write_integer(Writer *writer, Integer n, bool with_sign) {
    Buffer *out = writer->out;
    bool quoted = writer->dialect->is_tree && (n >= JSON_EXACT_BOUND || n <= -JSON_EXACT_BOUND);
    buffer_text(out, quoted ? "{\"num\":\"" : "");
    if (integer_is_small(n)) {
        buffer_number(out, n < 0 && !with_sign ? -n : n);
    } else {
        buffer_text(out, with_sign && integer_sign(n) < 0 ? "-" : "");
        IntegerView view;
        mpz_srcptr value = integer_view(&view, n);
        mpz_t magnitude;
        mpz_roinit_n(magnitude, mpz_limbs_read(value), (mp_size_t)mpz_size(value));
        char *end = buffer_reserve(out, mpz_sizeinbase(value, 10) + 2);
        if (end && budget_spend(out->budget, 64 * mpz_size(value)))
            out->length += strlen(mpz_get_str(end, 10, magnitude));
    }
    buffer_text(out, quoted ? "\"}" : "");
}

static void write_number(Writer *writer, Rational number, bool with_sign) {
    if (number.denominator == 1) {
        write_integer(writer, number.numerator, with_sign);
        return;
    }
    Frame fraction = writer->dialect->fraction;
    buffer_text(writer->out, fraction.open);
    write_integer(writer, number.numerator, with_sign);
    buffer_text(writer->out, fraction.middle);
    write_integer(writer, number.denominator, with_sign);
    buffer_text(writer->out, fraction.close);
}

void write_rational(Writer *writer, Rational number) {
    write_number(writer, number, true);
}

void start_line(Writer *writer, const char *text) {
    buffer_text(writer->out, text);
    writer->line_start = writer->out->length;
}

void allow_line_break(Writer *writer) {
    if (writer->line_break && writer->out->length - writer->line_start > writer->line_length)
        start_line(writer, writer->line_break);
}

static inline char *put_literal(char *out, const char *text) {
    memcpy(out, text, strlen(text)); // NOLINT(bugprone-not-null-terminated-result): not a string
    return out + strlen(text);
}

// Writes the coefficient at `out`, and returns its end, with `room` bytes after it; or NULL.
static inline char *put_coefficient(Writer *writer, char *out, Rational coefficient, size_t room) {
    Integer n = coefficient.numerator;
    bool with_sign = writer->dialect->is_tree;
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

static inline char *put_phrase(char *out, Phrase phrase) {
    memcpy(out, phrase.bytes, PHRASE_BLOCK);
    if (phrase.length > PHRASE_BLOCK)
        memcpy(out, phrase.bytes, phrase.length);
    return out + phrase.length;
}

// Signs and sizes vary from term to term without a pattern, so this computes where it could branch.
void write_term(Writer *writer, bool first, Term term) {
    if (!first)
        allow_line_break(writer);
    size_t room = TERM_FRAME_BYTES + PHRASE_BLOCK, powers = 0;
    for (size_t i = 0; i < term.count; i++) {
        room += term.factors[i].length;
        powers += term.factors[i].powers;
    }
    char *out = buffer_reserve(writer->out, room);
    if (!out)
        return;
    Integer n = term.coefficient.numerator;
    bool tree = writer->dialect->is_tree;
    bool negative = integer_is_small(n) ? n < 0 : integer_sign(n) < 0;
    bool hidden = (powers > 0) & (term.coefficient.denominator == 1) & ((n == 1) | (n == -1));
    bool negated = tree & hidden & negative, product = tree & (powers + !hidden > 1);
    char *start = tree ? open_tree_term(out, first, negated, product)
                       : put_sign(out, writer->dialect, first, negative);
    out = put_coefficient(writer, start, term.coefficient, room);
    if (!out)
        return;
    // A hidden coefficient is written over, and the first factor's sign for multiplication is
    // dropped: onto the byte before, which is then put back, where there surely is such a byte.
    char unused = 0, *covered = hidden & !first ? start - 1 : &unused, kept = *covered;
    out = hidden ? start - !first : out;
    for (size_t i = 0; i < term.count; i++)
        out = put_phrase(out, term.factors[i]);
    *covered = kept;
    if (first && hidden)
        memmove(start, start + 1, (size_t)(--out - start));
    out[0] = out[1] = ']';
    buffer_advance(writer->out, out + negated + product);
}

void open_sum(Writer *writer, size_t terms) {
    if (terms == 0)
        buffer_text(writer->out, "0");
    else if (terms > 1 && writer->dialect->is_tree)
        buffer_text(writer->out, "[\"Add\",");
}

void close_sum(Writer *writer, size_t terms) {
    if (terms > 1 && writer->dialect->is_tree)
        buffer_text(writer->out, "]");
}

void open_sum_times(Writer *writer, bool first) {
    const Dialect *dialect = writer->dialect;
    if (!first) {
        allow_line_break(writer);
        buffer_text(writer->out, dialect->is_tree ? "," : " + ");
    }
    buffer_text(writer->out, dialect->is_tree ? "[\"Multiply\"," : dialect->brackets.open);
}

void close_sum_times(Writer *writer, Phrase power) {
    buffer_text(writer->out, writer->dialect->brackets.close);
    buffer_append(writer->out, power.bytes, power.length);
    buffer_text(writer->out, writer->dialect->is_tree ? "]" : "");
}

void write_variable(Writer *writer, Variable variable) {
    char room[POWER_ROOM];
    Phrase name = phrase_of_variable(room, writer->dialect, writer->letters, variable, 1);
    buffer_append(writer->out, name.bytes + 1, name.length - 1);
}

void write_series(Writer *writer, Series series) {
    open_sum(writer, series.length);
    for (size_t i = 0; i < series.length && budget_spend(writer->out->budget, 16); i++) {
        char room[POWER_ROOM];
        Phrase power = phrase_of_symbol(room, writer->dialect, 't', series.terms[i].order);
        write_term(writer, i == 0, (Term){series.terms[i].coefficient, &power, 1});
    }
    close_sum(writer, series.length);
}
