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

// `skipped` is 1 to leave out the first factor's sign for multiplication.
static inline char *put_factors(char *out, Term term, size_t skipped) {
    for (size_t i = 0; i < term.count; i++, skipped = 0) {
        const Phrase *phrase = term.factors[i];
        memcpy(out, phrase->bytes + skipped, PHRASE_BLOCK);
        if (phrase->length > PHRASE_BLOCK)
            memcpy(out, phrase->bytes + skipped, phrase->length - skipped);
        out += phrase->length - skipped;
    }
    return out;
}

static inline size_t room_for(Term term) {
    return TERM_FRAME_BYTES + term.count * PHRASE_SIZE;
}

// Writes the coefficient at `out`, and returns a place with room for the rest of the term.
static inline char *put_coefficient(Writer *writer, char *out, Term term, bool with_sign) {
    Integer n = term.coefficient.numerator;
    if (term.coefficient.denominator == 1 && n < JSON_EXACT_BOUND && n > -JSON_EXACT_BOUND) {
        *out = '-';
        return put_digits(out + (with_sign && n < 0), (uint64_t)(n < 0 ? -n : n));
    }
    buffer_advance(writer->out, out);
    write_number(writer, term.coefficient, with_sign);
    return buffer_reserve(writer->out, room_for(term));
}

static inline bool hides_coefficient(Term term) {
    Rational c = term.coefficient;
    return term.count && c.denominator == 1 && (c.numerator == 1 || c.numerator == -1);
}

static inline char *put_sign(char *out, const Dialect *dialect, bool first, bool negative) {
    char sign = negative ? '-' : '+';
    if (first || !dialect->spaced) {
        *out = sign;
        return out + (negative || !first);
    }
    out[0] = out[2] = ' ';
    out[1] = sign;
    return out + 3;
}

static char *put_infix_term(Writer *writer, char *out, bool first, Term term) {
    Integer n = term.coefficient.numerator;
    out = put_sign(out, writer->dialect, first, integer_is_small(n) ? n < 0 : integer_sign(n) < 0);
    bool hidden = hides_coefficient(term);
    if (!hidden)
        out = put_coefficient(writer, out, term, false);
    return out ? put_factors(out, term, hidden) : NULL;
}

static char *put_tree_term(Writer *writer, char *out, bool first, Term term) {
    bool hidden = hides_coefficient(term), negated = hidden && term.coefficient.numerator < 0;
    bool product = term.count + !hidden > 1;
    *out = ',';
    out += !first;
    if (negated)
        out = put_literal(out, "[\"Negate\",");
    if (product)
        out = put_literal(out, "[\"Multiply\",");
    if (!hidden)
        out = put_coefficient(writer, out, term, true);
    if (!out)
        return NULL;
    out = put_factors(out, term, hidden);
    out[0] = out[1] = ']';
    return out + negated + product;
}

void write_term(Writer *writer, bool first, Term term) {
    if (!first)
        allow_line_break(writer);
    char *out = buffer_reserve(writer->out, room_for(term));
    if (out)
        out = writer->dialect->is_tree ? put_tree_term(writer, out, first, term)
                                       : put_infix_term(writer, out, first, term);
    if (out)
        buffer_advance(writer->out, out);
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

void close_sum_times(Writer *writer, const Phrase *power) {
    buffer_text(writer->out, writer->dialect->brackets.close);
    buffer_append(writer->out, power->bytes, power->length);
    buffer_text(writer->out, writer->dialect->is_tree ? "]" : "");
}

void write_variable(Writer *writer, Variable variable) {
    Phrase name;
    phrase_of_variable(&name, writer->dialect, writer->letters, variable, 1);
    buffer_append(writer->out, name.bytes + 1, name.length - 1);
}

void write_series(Writer *writer, Series series) {
    open_sum(writer, series.length);
    for (size_t i = 0; i < series.length && budget_spend(writer->out->budget, 16); i++) {
        Phrase power;
        phrase_of_symbol(&power, writer->dialect, 't', series.terms[i].order);
        write_term(writer, i == 0,
                   (Term){series.terms[i].coefficient, &(const Phrase *){&power},
                          series.terms[i].order > 0});
    }
    close_sum(writer, series.length);
}
