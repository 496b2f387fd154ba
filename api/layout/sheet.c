#include "api/layout/sheet.h"

bool sheet_next_block(const char **sheet, Block *block, CellWidth *width) {
    const char *cell = *sheet + strspn(*sheet, "\n");
    *block = (Block){.has_heading = *cell == SHEET_HEADING[0]};
    cell += block->has_heading;
    block->start = cell;
    for (size_t column = 0; *cell && (column || *cell != '\n');) {
        size_t length = sheet_cell_length(cell);
        if (cell[length] == '\t') {
            if (width(cell, length) > block->widths[column])
                block->widths[column] = width(cell, length);
            block->columns = ++column;
        } else {
            column = 0;
        }
        cell += length + 1;
    }
    *sheet = block->end = cell;
    return block->start != block->end;
}

static size_t count_characters(const char *cell, size_t length) {
    size_t count = 0;
    for (size_t i = 0; i < length; i++)
        count += (cell[i] & 0xC0) != 0x80;
    return count;
}

// Formulas are not wrapped, so that they can be copied. Returns the next row.
static const char *write_row(Buffer *out, const Block *block, const char *cell) {
    for (size_t i = 0; i < block->columns; i++) {
        size_t length = sheet_cell_length(cell);
        int padding = (int)(block->widths[i] - count_characters(cell, length));
        int before = block->has_heading ? padding : 0;
        buffer_format(out, "%*s%.*s%*s  ", before, "", (int)length, cell, padding - before, "");
        cell += length + 1;
    }
    cell += *cell == SHEET_WORDS[0];
    size_t length = sheet_cell_length(cell) + 1;
    buffer_append(out, cell, length);
    return cell + length;
}

void sheet_write_text(Buffer *out, const char *sheet) {
    Block block;
    for (bool first = true; sheet_next_block(&sheet, &block, count_characters); first = false) {
        buffer_text(out, first ? "" : "\n");
        for (const char *row = block.start; row < block.end && budget_spend(out->budget, 64);)
            row = write_row(out, &block, row);
    }
}
