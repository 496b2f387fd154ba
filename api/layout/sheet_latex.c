// Each block is a tabular. Its last column takes the width that the others leave, and a long
// formula there takes several rows.
#include "api/layout/latex_lines.h"
#include "api/layout/sheet.h"

#include <ctype.h>

// In hundredths of an em.
enum {
    TABLE_WIDTH = 3200,
    COLUMN_GAP = 120,
    CONTINUED_WIDTH = 520
};

typedef struct {
    Buffer *out;
    const Block *block;
    int last_width;
    size_t rows; // in the open tabular
} Table;

// No less than the true width.
static size_t typeset_width(const char *cell, size_t length) {
    size_t width = 0;
    for (size_t i = 0; i < length; i++)
        width += isupper((unsigned char)cell[i]) ? 80 : strchr("$\\", cell[i]) ? 0 : 50;
    return width;
}

// Writes the cells before the last, and returns that.
static const char *write_leading_cells(const Table *table, const char *cell) {
    for (size_t i = 0; i < table->block->columns; i++) {
        size_t length = cell_length(cell);
        buffer_format(table->out, "%.*s & ", (int)length, cell);
        cell += length + 1;
    }
    return cell;
}

static void open_table(Table *table) {
    const Block *block = table->block;
    buffer_text(table->out, LATEX_OPEN_TABLE "{@{}");
    for (size_t i = 0; i < block->columns; i++)
        buffer_text(table->out, block->has_heading ? "r" : "l");
    buffer_text(table->out, "l@{}}\n");
    if (block->has_heading) {
        const char *last = write_leading_cells(table, block->rows.start);
        buffer_format(table->out, "%.*s \\\\\n\\hline\n", (int)cell_length(last), last);
    }
    table->rows = 0;
}

// Whether the row starts a further tabular.
static bool start_row(Table *table) {
    bool full = table->rows == LATEX_ROWS_PER_TABLE;
    if (full) {
        buffer_text(table->out, LATEX_CLOSE_TABLE);
        open_table(table);
    }
    table->rows++;
    return full;
}

static void write_formula_rows(Table *table, const char *cell) {
    Buffer *out = table->out, formula = buffer_make(out->budget);
    buffer_append(&formula, cell, cell_length(cell) + 1);
    LatexLines lines = latex_lines_make(&formula, table->last_width);
    latex_lines_write(out, &lines);
    while (latex_lines_left(&lines) && budget_spend(out->budget, 256)) {
        buffer_text(out, " \\\\\n");
        if (start_row(table) && !table->block->has_heading)
            buffer_text(out, "(continued)");
        for (size_t i = 0; i < table->block->columns; i++)
            buffer_text(out, " & ");
        latex_lines_write(out, &lines);
    }
    buffer_clear(&formula);
}

static void write_block(Buffer *out, const Block *block) {
    Table table = {out, block, TABLE_WIDTH, 0};
    for (size_t i = 0; i < block->columns; i++)
        table.last_width -= COLUMN_GAP + (int)max_int64((int64_t)block->widths[i],
                                                        block->has_heading ? 0 : CONTINUED_WIDTH);
    open_table(&table);
    const char *row = block->has_heading ? strchr(block->rows.start, '\n') + 1 : block->rows.start;
    for (; row < block->rows.end && budget_spend(out->budget, 64); row = strchr(row, '\n') + 1) {
        start_row(&table);
        const char *last = write_leading_cells(&table, row);
        if (*last == CELL_WORDS[0])
            buffer_append(out, last + 1, cell_length(last + 1));
        else
            write_formula_rows(&table, last);
        buffer_text(out, " \\\\\n");
    }
    buffer_text(out, LATEX_CLOSE_TABLE);
}

void sheet_write_latex(Buffer *out, const char *sheet) {
    for (Block block; sheet_next_block(&sheet, &block, typeset_width);)
        write_block(out, &block);
}
