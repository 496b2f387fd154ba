#include "api/layout/sheet.h"

bool sheet_next_block(const char **sheet, Block *block, CellWidth *width) {
    const char *start = *sheet + strspn(*sheet, "\n"), *gap = strstr(start, "\n\n");
    bool has_heading = *start == SHEET_HEADING[0];
    *sheet = gap ? gap + 1 : start + strlen(start);
    *block = (Block){.rows = {start + has_heading, *sheet}, .has_heading = has_heading};
    block->columns = columns_widen(block->widths, block->rows, width);
    return start != *sheet;
}

void sheet_write_text(Buffer *out, const char *sheet) {
    Block block;
    for (bool first = true; sheet_next_block(&sheet, &block, cell_characters); first = false) {
        buffer_text(out, first ? "" : "\n");
        columns_write(out, block.rows, block.widths, block.has_heading);
    }
}
