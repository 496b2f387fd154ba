#include "api/notation/writer.h"

#include "api/notation/term.h"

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

void write_number(Writer *writer, Rational number, bool with_sign) {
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

void write_term(Writer *writer, bool first, Term term) {
    put_term(writer, first, term, writer->dialect->is_tree);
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

void close_sum_times(Writer *writer, PowerText power) {
    buffer_text(writer->out, writer->dialect->brackets.close);
    buffer_append(writer->out, power.bytes, power.length);
    buffer_text(writer->out, writer->dialect->is_tree ? "]" : "");
}

void write_variable(Writer *writer, Variable variable) {
    char room[POWER_ROOM];
    PowerText name = power_text_of_variable(room, writer->dialect, writer->letters, variable, 1);
    buffer_append(writer->out, name.bytes + 1, name.length - 1);
}

void write_series(Writer *writer, Series series) {
    open_sum(writer, series.length);
    for (size_t i = 0; i < series.length && budget_spend(writer->out->budget, 16); i++) {
        char room[POWER_ROOM];
        PowerText power = power_text_of_symbol(room, writer->dialect, 't', series.terms[i].order);
        write_term(writer, i == 0, (Term){series.terms[i].coefficient, &power, 1});
    }
    close_sum(writer, series.length);
}
