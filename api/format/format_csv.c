// CSV, with a column for each field: a row for each item of a page, a level or a member of a
// family.
#include "api/format/page.h"
#include "api/value/plain.h"

// Formulas go in brackets, so that a spreadsheet takes none for its own. No cell has a quotation
// mark. An empty one is quoted: alone in its row it would be a blank line, which readers skip.
static void write_cell(Plain *plain, Value value, bool formulas) {
    Buffer *out = plain->writer.out;
    buffer_text(out, formulas ? "\"[" : "\"");
    size_t start = out->length;
    plain_write(plain, value);
    size_t length = out->length - start;
    if (formulas || !length || memchr(out->bytes + start, ',', length)) {
        buffer_text(out, formulas ? "]\"," : "\",");
    } else {
        memmove(out->bytes + start - 1, out->bytes + start, length);
        out->bytes[out->length - 1] = ',';
    }
}

// In place of the comma after the last cell.
static void end_row(Buffer *out) {
    out->length -= out->length > 0;
    buffer_text(out, "\r\n");
}

static void open_page(Buffer *out, const Page *page, Arena *arena) {
    (void)arena;
    buffer_text(out, page->query.by_range ? "tau," : "");
    for (Bits left = page->query.fields; left; left &= left - 1)
        buffer_format(out, "%s,", first_field(&page->query, left)->name);
    end_row(out);
}

static void write_item(Buffer *out, Item *item) {
    FieldSource source = item_source(item);
    Plain plain = plain_make(out, &STYLE_CELL, &source, item_letters(item));
    plain.next_line = "; ";
    if (item->query->by_range)
        write_cell(&plain, value_number(item->order_set.codimension), false);
    for (Bits left = item->query->fields; left && budget_ok(out->budget); left &= left - 1) {
        const Field *field = first_field(item->query, left);
        write_cell(&plain, field->get(&source), field->formulas);
    }
    end_row(out);
}

// The members of a record within the row get columns too, named as strata_total.
// NOLINTNEXTLINE(misc-no-recursion): records nest
static void write_members(Plain *plain, Record row, const char *outer, bool titles) {
    for (size_t i = 0; i < row.count; i++) {
        const Member *member = &row.items[i];
        if (member->value.type == VALUE_RECORD)
            write_members(plain, member->value.record, member->key, titles);
        else if (member->key && titles)
            buffer_format(plain->writer.out, "%s%s%s,", outer, *outer ? "_" : "", member->key);
        else if (member->key)
            write_cell(plain, member->value, false);
    }
}

static void write_row(void *context, const Value *row) {
    Plain *plain = context;
    if (!plain->writer.out->length) {
        write_members(plain, row->record, "", true);
        end_row(plain->writer.out);
    }
    write_members(plain, row->record, "", false);
    end_row(plain->writer.out);
}

static void write_rows(Buffer *out, const Value *rows, const FieldSource *source,
                       const char *base_path) {
    (void)base_path;
    Plain plain = plain_make(out, &STYLE_CELL, source, NULL);
    rows->list->each(rows->source, write_row, &plain);
    if (out->length)
        return;
    for (const TableColumn *column = rows->list->columns; column && column->key; column++)
        buffer_format(out, "%s,", column->key);
    end_row(out);
}

const OutputFormat FORMAT_CSV = {
    .name = "csv",
    .content_type = "text/csv; charset=utf-8",
    .extension = "csv",
    .has_fields = true,
    .takes_families = true,
    .separator = "",
    .write_item = write_item,
    .takes_ranges = true,
    .open = open_page,
    .write_answer = write_rows,
    .rows_only = true,
};
