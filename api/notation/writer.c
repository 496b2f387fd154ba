#include "api/notation/writer.h"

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

static void insert_text(Buffer *out, size_t offset, const char *text) {
    size_t length = strlen(text), moved = out->length - offset;
    if (!buffer_reserve(out, length))
        return;
    memmove(out->bytes + offset + length, out->bytes + offset, moved);
    // NOLINTNEXTLINE(bugprone-not-null-terminated-result): not a string
    memcpy(out->bytes + offset, text, length);
    out->length += length;
}

// a + b + c + d becomes (a + b) + (+ c + d), since within a sum a line breaks only before a sign.
// The first group gets its brackets late, when the sum has proved long.
static void group_at_break(Writer *writer) {
    static const char between[] = ") + (";
    Grouping *grouping = &writer->grouping;
    size_t lines = writer->dialect->lines_per_group, breaks = ++grouping->breaks;
    if (breaks == lines) {
        grouping->first_group_end = writer->out->length;
    } else if (breaks == lines + 1) {
        insert_text(writer->out, grouping->first_group_end, between);
        insert_text(writer->out, grouping->start, "(");
    } else if (breaks % lines == 0) {
        buffer_text(writer->out, between);
    }
}

void break_line(Writer *writer) {
    if (writer->grouping.active)
        group_at_break(writer);
    start_line(writer, writer->line_break);
}

static bool follows_bracket(const Buffer *out) {
    return out->length && out->bytes[out->length - 1] == '(';
}

void open_sum(Writer *writer, size_t terms) {
    if (writer->dialect->lines_per_group && follows_bracket(writer->out))
        writer->grouping = (Grouping){.active = true, .start = writer->out->length};
    if (terms == 0)
        buffer_text(writer->out, "0");
    else if (terms > 1 && writer->dialect->is_tree)
        buffer_text(writer->out, "[\"Add\",");
}

void close_sum(Writer *writer, size_t terms) {
    if (writer->grouping.breaks > writer->dialect->lines_per_group) {
        buffer_text(writer->out, ")");
        writer->line_start++; // grouping moves no line break
    }
    writer->grouping = (Grouping){0};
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
    PowerText name = power_text_of_variable(room, writer->dialect, writer->letters, writer->symbols,
                                            variable, 1);
    buffer_append(writer->out, name.bytes + 1, name.length - 1);
}
