// Values for people: as a cell of a table, or as the right side of a labelled row.
#ifndef PUNCTUAL_API_VALUE_PLAIN_H
#define PUNCTUAL_API_VALUE_PLAIN_H

#include "api/value/value.h"

typedef struct {
    const Dialect *dialect;
    Frame numbers, orders, span; // no middles
    const char *words;           // goes before words, as opposed to a formula
} Style;

// A cell is ASCII, and its brackets keep a spreadsheet from reading a list as a date or a number.
extern const Style STYLE_CELL, STYLE_LATEX_CELL, STYLE_ROW, STYLE_LATEX_ROW;

// Like its writer, it serves one stratum.
typedef struct {
    Writer writer;
    const Style *style;
    const char *next_line; // between things that stand under each other
} Plain;

static inline Plain plain_make(Buffer *out, const Style *style, const FieldSource *source,
                               const Letters *letters) {
    Plain plain = {writer_make(out, style->dialect, letters, source->arena), style, "\n"};
    plain.writer.symbols = named_ring_symbols(&source->query->ring);
    return plain;
}

// Of any type but a record, which the format takes apart.
void plain_write(Plain *plain, Value value);

#endif
