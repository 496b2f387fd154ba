#include "api/value/record.h"

#include "api/layout/sheet.h"

typedef struct {
    Plain *plain;
    const TableColumn *columns;
} Table;

static bool is_latex(const Plain *plain) {
    return plain->style == &STYLE_LATEX_ROW;
}

// NOLINTBEGIN(misc-no-recursion): records nest
static const Value *find_member(Record record, const char *key) {
    const Value *found = NULL;
    for (const Member *member = record.items; !found && member < record.items + record.count;
         member++)
        if (member->key && strcmp(member->key, key) == 0)
            found = &member->value;
        else if (member->value.type == VALUE_RECORD)
            found = find_member(member->value.record, key);
    return found;
}

// The headings, if the row is NULL. Only the last cell has room to say why it is null.
static void write_table_row(void *context, const Value *row) {
    const Table *table = context;
    Buffer *out = table->plain->writer.out;
    for (const TableColumn *column = table->columns; column->key && budget_ok(out->budget);
         column++) {
        const char *heading = is_latex(table->plain) ? column->heading.latex : column->heading.text;
        if (!heading)
            continue;
        const Value *cell = row ? find_member(row->record, column->key) : NULL;
        if (!cell)
            buffer_text(out, heading);
        else if (cell->type == VALUE_NULL && column[1].key)
            buffer_text(out, *cell->text ? "?" : "");
        else
            plain_write(table->plain, *cell);
        buffer_text(out, column[1].key ? "\t" : "\n");
    }
}

static void write_split_rows(Plain *plain, Split split) {
    for (size_t m = 0; m < split.count; m++)
        if (split.parts[m].length) {
            buffer_format(plain->writer.out, "with %zu generator%s\t", m, m == 1 ? "" : "s");
            plain_write(plain, value_class(split.parts[m]));
            buffer_text(plain->writer.out, "\n");
        }
}

static void write_rows(Plain *plain, Label label, const Value *value);

static void write_block(void *context, const Value *record) {
    Plain *plain = context;
    write_rows(plain, (Label){0}, record);
    buffer_text(plain->writer.out, "\n");
}

static void write_rows(Plain *plain, Label label, const Value *value) {
    Buffer *out = plain->writer.out;
    if (value->type == VALUE_RECORD) {
        for (size_t i = 0; i < value->record.count && budget_ok(out->budget); i++)
            write_rows(plain, value->record.items[i].label, &value->record.items[i].value);
        buffer_text(out, value->record.apart ? "\n" : "");
    } else if (value->type == VALUE_LIST && value->list->columns) {
        Table table = {plain, value->list->columns};
        buffer_text(out, value->list->flush_left ? "" : SHEET_HEADING);
        write_table_row(&table, NULL);
        value->list->each(value->source, write_table_row, &table);
        buffer_text(out, "\n");
        write_rows(plain, label, &(Value){VALUE_RECORD, .record = value->notes});
    } else if (value->type == VALUE_LIST && value->list->rows) {
        value->list->each(value->source, write_block, plain);
    } else if (value->type == VALUE_SPLIT) {
        write_split_rows(plain, value->split);
    } else if (label.text) {
        buffer_format(out, "%s\t", is_latex(plain) && label.latex ? label.latex : label.text);
        plain_write(plain, *value);
        buffer_text(out, "\n");
    }
}
// NOLINTEND(misc-no-recursion)

const char *record_sheet(const Value *record, const Style *style, const FieldSource *source) {
    Arena *arena = source->arena;
    Buffer sheet = buffer_make(arena->budget);
    Plain plain = plain_make(&sheet, style, source, NULL);
    plain.next_line = "\n\t";
    write_rows(&plain, (Label){0}, record);
    return buffer_finish(&sheet, arena);
}
