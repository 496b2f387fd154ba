#include "api/layout/columns.h"

enum {
    GAP = 2,
    LONGEST_ALIGNED = 60 // bytes; a longer cell does not widen the others
};

size_t cell_characters(const char *cell, size_t length) {
    size_t count = 0;
    for (size_t i = 0; i < length; i++)
        count += (cell[i] & 0xC0) != 0x80;
    return count;
}

size_t columns_widen(size_t *widths, Rows rows, CellWidth *width) {
    size_t column = 0, count = 0, length;
    for (const char *cell = rows.start; cell < rows.end; cell += length + 1) {
        cell += *cell == CELL_WORDS[0];
        length = cell_length(cell);
        if (cell[length] != '\t') {
            count = column;
            column = 0;
            continue;
        }
        if (length <= LONGEST_ALIGNED && width(cell, length) > widths[column])
            widths[column] = width(cell, length);
        column++;
    }
    return count;
}

void columns_write(Buffer *out, Rows rows, const size_t *widths, bool flush_right) {
    size_t column = 0, padding = 0, length; // padding is written only if something follows it
    for (const char *cell = rows.start; cell < rows.end; cell += length + 1) {
        cell += *cell == CELL_WORDS[0];
        length = cell_length(cell);
        bool last = cell[length] != '\t';
        size_t spare =
            last || length > LONGEST_ALIGNED ? 0 : widths[column] - cell_characters(cell, length);
        padding += flush_right ? spare : 0;
        if (length) {
            buffer_format(out, "%*s", (int)padding, "");
            buffer_append(out, cell, length);
            padding = 0;
        }
        padding += GAP + (flush_right ? 0 : spare);
        column++;
        if (last) {
            buffer_text(out, "\n");
            column = padding = 0;
        }
    }
}
