// Text for a terminal. A page has a column for each short field, and its formulas stand under each
// other last.
#include "api/format/export.h"
#include "api/layout/sheet.h"
#include "api/value/record.h"

// Unless `fields` chooses, strata have the paper's columns.
static Bits text_fields(const Query *query, bool formulas) {
    bool brief =
        query->route->listing != LISTS_ORDERS && query->fields == query_default_fields(query);
    Bits chosen = fields_of(query, formulas);
    for (Bits left = chosen; left && brief; left &= left - 1)
        if (first_field(query, left)->detail)
            chosen ^= left & -left;
    return chosen;
}

static void write_item(Buffer *out, Item *item) {
    FieldSource source = item_source(item);
    Plain plain = plain_make(out, &STYLE_CELL, &source, item_letters(item));
    char next_line[MOST_COLUMNS + 2] = "\n";
    size_t columns = 0;
    if (item->query->by_range) {
        buffer_number(out, item->order_set.codimension);
        buffer_text(out, "\t");
        next_line[++columns] = '\t';
    }
    for (Bits left = text_fields(item->query, false); left && budget_ok(out->budget);
         left &= left - 1) {
        plain_write(&plain, first_field(item->query, left)->get(&source));
        buffer_text(out, "\t");
        next_line[++columns] = '\t';
    }
    plain.next_line = next_line;
    size_t start = out->length;
    for (Bits left = text_fields(item->query, true); left && budget_ok(out->budget);
         left &= left - 1) {
        size_t before = out->length;
        buffer_text(out, before > start ? next_line : "");
        size_t after = out->length;
        plain_write(&plain, first_field(item->query, left)->get(&source));
        if (out->length == after) // an empty field takes no line
            out->length = before;
    }
    buffer_text(out, "\n");
}

static void write_titles(Buffer *out, const Query *query) {
    buffer_text(out, query->by_range ? "tau\t" : "");
    for (Bits left = text_fields(query, false); left; left &= left - 1)
        buffer_format(out, "%s\t", first_field(query, left)->name);
    for (Bits left = text_fields(query, true); left; left &= left - 1)
        buffer_format(out, "%s%s", first_field(query, left)->name, left & (left - 1) ? ", " : "");
    buffer_text(out, "\n");
}

static void align(Buffer *out, Page *page, Arena *arena) {
    Buffer rows = *out, titles = buffer_make(arena->budget);
    *out = buffer_make(rows.budget);
    if (page->batch == 0 && rows.length)
        write_titles(&titles, &page->query);
    buffer_prepend(&rows, &titles);
    buffer_append(&rows, "", 1);
    if (budget_spend(rows.budget, rows.length)) {
        Rows all = {rows.bytes, rows.bytes + rows.length - 1};
        columns_widen(page->widths, all, cell_characters);
        columns_write(out, all, page->widths, false);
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

static void write_answer(Buffer *out, const Value *answer, const FieldSource *source,
                         const char *base_path) {
    (void)base_path;
    sheet_write_text(out, record_sheet(answer, &STYLE_ROW, source));
}

const OutputFormat FORMAT_TEXT = {
    .name = "text",
    .content_type = EXPORT_CONTENT_TYPE,
    .extension = "txt",
    .has_fields = true,
    .takes_families = true,
    .separator = "",
    .write_item = write_item,
    .takes_ranges = true,
    .close = close_text,
    .arrange = align,
    .write_answer = write_answer,
};
