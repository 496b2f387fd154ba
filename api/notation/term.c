#include "api/notation/term.h"

// Writes the coefficient at `out`, and returns its end, with `room` bytes after it; or NULL.
static char *put_coefficient(Writer *writer, char *out, Rational coefficient, bool with_sign,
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

static char *put_powers(char *out, PowerText powers) {
    memcpy(out, powers.bytes, POWER_BLOCK);
    if (powers.length > POWER_BLOCK)
        memcpy(out, powers.bytes, powers.length);
    return out + powers.length;
}

void write_term(Writer *writer, bool first, Term term) {
    bool tree = writer->dialect->is_tree;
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

void write_series(Writer *writer, Series series) {
    open_sum(writer, series.length);
    for (size_t i = 0; i < series.length && budget_spend(writer->out->budget, 16); i++) {
        char room[POWER_ROOM];
        PowerText power =
            power_text_of_order(room, writer->dialect, writer->symbols, series.terms[i].order);
        write_term(writer, i == 0, (Term){series.terms[i].coefficient, &power, 1});
    }
    close_sum(writer, series.length);
}

void write_orders(Writer *writer, Orders orders, const char *separator) {
    if (!writer->symbols.count) {
        buffer_numbers(writer->out, orders, separator);
        return;
    }
    for (size_t i = 0; i < orders.count && budget_spend(writer->out->budget, 16); i++) {
        char room[POWER_ROOM];
        PowerText power =
            power_text_of_order(room, writer->dialect, writer->symbols, orders.items[i]);
        buffer_text(writer->out, i ? separator : "");
        write_term(writer, true, (Term){rational_of(1), &power, 1});
    }
}

void write_exponents(Writer *writer, Order monomial, Frame frame) {
    int32_t exponents[MAX_VARIABLES] = {0};
    symbols_unpack(writer->symbols, monomial, exponents);
    for (size_t i = 0; i < writer->symbols.count; i++) {
        buffer_text(writer->out, i ? frame.middle : frame.open);
        buffer_number(writer->out, exponents[i]);
    }
    buffer_text(writer->out, frame.close);
}

void write_symbol(Writer *writer, size_t place) {
    char *out = buffer_reserve(writer->out, SYMBOL_ROOM);
    if (out)
        buffer_advance(writer->out, put_symbol(out, writer->dialect, writer->symbols, place));
}

void write_symbols(Writer *writer, const char *separator) {
    for (size_t i = 0; i < writer->symbols.count; i++) {
        buffer_text(writer->out, i ? separator : "");
        write_symbol(writer, i);
    }
}
