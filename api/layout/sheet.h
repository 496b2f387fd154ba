// Rows of cells for people to read, and their layout as text or as LaTeX.
//
// A sheet is a string. A row ends in a newline, and has a tab after each cell but the last, which
// alone may be long. Rows are aligned within a block, and an empty line ends a block. The first
// cell of a row is its label, unless the block is a table of numbers under a heading.
#ifndef PUNCTUAL_API_LAYOUT_SHEET_H
#define PUNCTUAL_API_LAYOUT_SHEET_H

#include "api/base/buffer.h"

#define SHEET_HEADING "\1" // before the first row of a table
#define SHEET_WORDS "\2"   // before a last cell that is a few words, not a formula

enum {
    SHEET_MOST_COLUMNS = 8 // before the last
};

typedef struct {
    const char *start, *end; // of its rows, without the mark of a heading
    bool has_heading;
    size_t columns; // before the last
    size_t widths[SHEET_MOST_COLUMNS];
} Block;

typedef size_t CellWidth(const char *cell, size_t length);

// Measures the next block, and moves the sheet past it. False if none is left.
bool sheet_next_block(const char **sheet, Block *block, CellWidth *width);

static inline size_t sheet_cell_length(const char *cell) {
    return strcspn(cell, "\t\n");
}

void sheet_write_text(Buffer *out, const char *sheet);
void sheet_write_latex(Buffer *out, const char *sheet);

#endif
