// A page as an aligned table, or as CSV. Both have a column for each field, through its `show`.
#include "api/format/export.h"
#include "api/format/record.h"

#include <inttypes.h>

enum {
    GAP = 2,
    WIDEST_COLUMN = 60 // a longer cell does not widen the others
};

typedef struct {
    Emitter emitter;
    Writer plain;
    Buffer cell;
} Cells;

static void cells_init(Cells *cells, Item *item) {
    cells->cell = buffer_make(item->arena->budget);
    cells->plain = writer_make(&cells->cell, &DIALECT_TEXT, item_letters(item), item->arena);
    emitter_init(&cells->emitter, &cells->cell, item->query, item->ring, item_letters(item),
                 item->arena);
    cells->emitter.plain = &cells->plain;
}

// Leaves the field in the cell, without a last line break.
static void show(Cells *cells, const Field *field, Item *item) {
    cells->cell.length = 0;
    field->show(&cells->emitter, item);
    if (cells->cell.length && cells->cell.bytes[cells->cell.length - 1] == '\n')
        cells->cell.length--;
}

static const Field *first_field(const Query *query, Bits fields) {
    return &query->route->fields[__builtin_ctz(fields)];
}

// ---- CSV ----

static void open_csv(Buffer *out, const Page *page, Arena *arena) {
    (void)arena;
    buffer_text(out, page->query.by_range ? "tau," : "");
    for (Bits left = page->query.fields; left; left &= left - 1)
        buffer_format(out, "%s%s", first_field(&page->query, left)->name,
                      left & (left - 1) ? "," : "\r\n");
}

// Formulas go in brackets, so that a spreadsheet takes none for its own. No cell has a quotation
// mark. An empty one is quoted: alone in its row it would be a blank line, which readers skip.
static void write_csv_cell(Buffer *out, Buffer cell, bool formulas) {
    bool quoted = formulas || !cell.length || memchr(cell.bytes, ',', cell.length);
    buffer_text(out, formulas ? "\"[" : quoted ? "\"" : "");
    for (size_t start = 0; start < cell.length;) {
        const char *end = memchr(cell.bytes + start, '\n', cell.length - start);
        size_t length = end ? (size_t)(end - cell.bytes) - start : cell.length - start;
        buffer_append(out, cell.bytes + start, length);
        buffer_text(out, end ? "; " : "");
        start += length + 1;
    }
    buffer_text(out, formulas ? "]\"" : quoted ? "\"" : "");
}

static void write_csv_row(Buffer *out, Item *item) {
    Cells cells;
    cells_init(&cells, item);
    if (item->query->by_range)
        buffer_format(out, "%" PRId64 ",", item->order_set.codimension);
    for (Bits left = item->query->fields; left; left &= left - 1) {
        const Field *field = first_field(item->query, left);
        show(&cells, field, item);
        write_csv_cell(out, cells.cell, field->formulas);
        buffer_text(out, left & (left - 1) ? "," : "\r\n");
    }
    buffer_clear(&cells.cell);
}

const OutputFormat FORMAT_CSV = {
    .name = "csv",
    .content_type = "text/csv; charset=utf-8",
    .extension = "csv",
    .has_fields = true,
    .separator = "",
    .write_item = write_csv_row,
    .takes_ranges = true,
    .open = open_csv,
};

// ---- Text: a tab ends each short cell, and the formulas stand under each other last ----

// Unless `fields` chooses, strata have the paper's columns.
static Bits text_fields(const Query *query, bool formulas) {
    bool brief =
        query->route->listing != LISTS_ORDERS && query->fields == query_default_fields(query);
    Bits chosen = 0;
    for (Bits left = query->fields; left; left &= left - 1) {
        const Field *field = first_field(query, left);
        if (field->formulas == formulas && !(brief && field->detail))
            chosen |= left & -left;
    }
    return chosen;
}

static void write_text_rows(Buffer *out, Item *item) {
    Cells cells;
    cells_init(&cells, item);
    Bits columns = text_fields(item->query, false);
    if (item->query->by_range)
        buffer_format(out, "%" PRId64 "\t", item->order_set.codimension);
    for (Bits left = columns; left; left &= left - 1) {
        show(&cells, first_field(item->query, left), item);
        buffer_append(out, cells.cell.bytes, cells.cell.length);
        buffer_text(out, "\t");
    }
    bool first = true;
    for (Bits left = text_fields(item->query, true); left; left &= left - 1) {
        show(&cells, first_field(item->query, left), item);
        for (size_t start = 0; start < cells.cell.length; first = false) {
            const char *end = memchr(cells.cell.bytes + start, '\n', cells.cell.length - start);
            size_t length =
                end ? (size_t)(end - cells.cell.bytes) - start : cells.cell.length - start;
            buffer_text(out, first ? "" : "\n");
            for (int i = __builtin_popcount(columns) + item->query->by_range; !first && i > 0; i--)
                buffer_text(out, "\t");
            buffer_append(out, cells.cell.bytes + start, length);
            start += length + 1;
        }
    }
    buffer_text(out, "\n");
    buffer_clear(&cells.cell);
}

static void write_titles(Buffer *out, const Query *query) {
    buffer_text(out, query->by_range ? "tau\t" : "");
    for (Bits left = text_fields(query, false); left; left &= left - 1)
        buffer_format(out, "%s\t", first_field(query, left)->name);
    for (Bits left = text_fields(query, true); left; left &= left - 1)
        buffer_format(out, "%s%s", first_field(query, left)->name, left & (left - 1) ? ", " : "");
    buffer_text(out, "\n");
}

// All is ASCII, so a byte is a column wide. With no output, this only widens the columns.
static void lay_out(Buffer *out, Buffer rows, size_t *widths) {
    size_t column = 0, padding = 0, start = 0;
    for (size_t i = 0; i < rows.length; i++) {
        if (rows.bytes[i] != '\t' && rows.bytes[i] != '\n')
            continue;
        size_t length = i - start;
        if (!out && rows.bytes[i] == '\t' && length <= WIDEST_COLUMN && length > widths[column])
            widths[column] = length;
        if (out && length) {
            buffer_format(out, "%*s", (int)padding, "");
            buffer_append(out, rows.bytes + start, length);
            padding = 0;
        }
        padding += GAP + (length < widths[column] ? widths[column] - length : 0);
        column++;
        start = i + 1;
        if (rows.bytes[i] == '\n') {
            column = padding = 0;
            if (out)
                buffer_text(out, "\n");
        }
    }
}

static void align(Buffer *out, Page *page, Arena *arena) {
    Buffer rows = *out, titles = buffer_make(arena->budget);
    *out = buffer_make(rows.budget);
    if (page->batch == 0 && rows.length)
        write_titles(&titles, &page->query);
    buffer_prepend(&rows, &titles);
    if (budget_spend(rows.budget, rows.length)) {
        lay_out(NULL, rows, page->widths);
        lay_out(out, rows, page->widths);
    }
    buffer_clear(&titles);
    buffer_clear(&rows);
}

static void close_text(Buffer *out, const Page *page, Arena *arena) {
    (void)arena;
    export_write_emptiness(out, page, "");
    if (page->next && page->next_offset == page->level->listed)
        buffer_format(out, "The level goes on, but pages reach only its first %zu order sets.\n",
                      page->next_offset);
    else if (page->next && page->for_command)
        buffer_format(out, "This is one page of several. The next: --offset %zu\n",
                      page->next_offset);
    else if (page->next)
        buffer_format(out, "This is one page of several. The next: %s\n", page->next);
}

const OutputFormat FORMAT_TEXT = {
    .name = "text",
    .content_type = EXPORT_CONTENT_TYPE,
    .extension = "txt",
    .has_fields = true,
    .separator = "",
    .write_item = write_text_rows,
    .takes_ranges = true,
    .close = close_text,
    .arrange = align,
    .write_record = record_write_text,
};
