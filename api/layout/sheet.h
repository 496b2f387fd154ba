// Rows of cells for people to read, and their layout as text or as LaTeX.
//
// A sheet is a string of rows, in which only the last cell may be long.
// Rows are aligned within a block, and an empty line ends a block. The first
// cell of a row is its label, unless the block is a table of numbers under a heading.
#ifndef PUNCTUAL_API_LAYOUT_SHEET_H
#define PUNCTUAL_API_LAYOUT_SHEET_H

#include "api/layout/columns.h"

#define SHEET_HEADING "\1" // before the first row of a table

typedef struct {
    Rows rows; // without the mark of a heading
    bool has_heading;
    size_t columns; // before the last
    size_t widths[MOST_COLUMNS];
} Block;

// Measures the next block, and moves the sheet past it. False if none is left.
bool sheet_next_block(const char **sheet, Block *block, CellWidth *width);

void sheet_write_text(Buffer *out, const char *sheet);
void sheet_write_latex(Buffer *out, const char *sheet);

#endif
