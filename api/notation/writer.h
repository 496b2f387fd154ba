// Writes sums of terms in one dialect, straight to bytes.
#ifndef PUNCTUAL_API_NOTATION_WRITER_H
#define PUNCTUAL_API_NOTATION_WRITER_H

#include "api/base/buffer.h"
#include "api/notation/power_text.h"
#include "compute/ring/series.h"

#define JSON_EXACT_BOUND ((int64_t)1 << 53)

// The open sum, if it is to be grouped once it proves long. Such a sum holds no other.
typedef struct {
    bool active;
    size_t breaks;
    size_t start, first_group_end; // offsets in the output
} Grouping;

typedef struct {
    Buffer *out;
    const Dialect *dialect;
    const Letters *letters; // NULL for indexed names
    Symbols symbols;        // of the ring, if orders are monomials; set it after writer_make
    Arena *arena;
    // If set, this goes between two terms once the line is that long.
    const char *line_break;
    size_t line_length, line_start;
    Grouping grouping;
    struct PowerTables *tables; // of one stratum; see poly_terms.c
} Writer;

static inline Writer writer_make(Buffer *out, const Dialect *dialect, const Letters *letters,
                                 Arena *arena) {
    return (Writer){.out = out,
                    .dialect = dialect,
                    .letters = letters,
                    .arena = arena,
                    .line_start = out->length};
}

// A sum is opened and closed with its number of terms, which may be 0.
void open_sum(Writer *writer, size_t terms);
void close_sum(Writer *writer, size_t terms);

// A term that is a sum times a power: between these two goes the sum.
void open_sum_times(Writer *writer, bool first);
void close_sum_times(Writer *writer, PowerText power);

void write_variable(Writer *writer, Variable variable);
void write_rational(Writer *writer, Rational number);
void write_number(Writer *writer, Rational number, bool with_sign);

// Writes text that ends a line, or follows the start of one.
void start_line(Writer *writer, const char *text);

void break_line(Writer *writer);

static inline bool line_is_full(const Writer *writer) {
    return writer->line_break && writer->out->length - writer->line_start > writer->line_length;
}

// Call it where a line may end.
static inline void allow_line_break(Writer *writer) {
    if (line_is_full(writer))
        break_line(writer);
}

#endif
