// Aligns rows of cells. A row ends in a newline, and has a tab after each cell but the last.
#ifndef PUNCTUAL_API_LAYOUT_COLUMNS_H
#define PUNCTUAL_API_LAYOUT_COLUMNS_H

#include "api/base/buffer.h"

#define CELL_WORDS "\2" // before a last cell that is a few words, not a formula

enum {
    MOST_COLUMNS = 32
};

// Part of a string.
typedef struct {
    const char *start, *end;
} Rows;

typedef size_t CellWidth(const char *cell, size_t length);

static inline size_t cell_length(const char *cell) {
    return strcspn(cell, "\t\n");
}

// In a terminal.
size_t cell_characters(const char *cell, size_t length);

// Widens the columns to hold these rows too. Returns how many come before the last.
size_t columns_widen(size_t *widths, Rows rows, CellWidth *width);

// Nothing is wrapped, so that formulas can be copied. The last column is always flush left.
void columns_write(Buffer *out, Rows rows, const size_t *widths, bool flush_right);

#endif
