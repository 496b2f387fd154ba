#include "api/format/latex_columns.h"

#include "api/format/page.h"
#include "api/layout/columns.h"
#include "api/layout/latex_lines.h"
#include "api/value/plain.h"

// In hundredths of an em.
enum {
    TABLE_WIDTH = 3400,
    COLUMN_GAP = 124,
    TAU_WIDTH = 200,
    LEAST_WIDTH = 300
};

// The fields that are never long. Others share what these leave, and formulas take two shares.
static const struct {
    const char *name, *title;
    int width;
} SHORT_FIELDS[] = {{"index", "$i$", 200},
                    {"conductor", "$c(I)$", 200},
                    {"status", "status", 520},
                    {"dimension", "$\\dim$", 170},
                    {0}};

static size_t short_row(const Field *field) {
    size_t row = 0;
    while (SHORT_FIELDS[row].name && strcmp(SHORT_FIELDS[row].name, field->name) != 0)
        row++;
    return row;
}

static int share_of_width(const Query *query) {
    int shares = fields_of(query, true) ? 2 : 0;
    int spare = TABLE_WIDTH - (query->by_range ? TAU_WIDTH + COLUMN_GAP : 0);
    for (Bits left = fields_of(query, false); left; left &= left - 1) {
        int width = SHORT_FIELDS[short_row(first_field(query, left))].width;
        spare -= width + COLUMN_GAP;
        shares += !width;
    }
    return shares && spare / shares > LEAST_WIDTH ? spare / shares : LEAST_WIDTH;
}

static void write_title(Buffer *out, const Field *field) {
    const char *title = SHORT_FIELDS[short_row(field)].title;
    for (title = title ? title : field->name; *title; title++)
        buffer_append(out, *title == '_' ? " " : title, 1);
}

void latex_columns_open(Buffer *out, const Query *query) {
    Bits formulas = fields_of(query, true), others = fields_of(query, false);
    buffer_text(out, "{@{}l");
    for (int more = query->by_range + __builtin_popcount(others) + (formulas != 0); --more;)
        buffer_text(out, "|l");
    buffer_text(out, query->by_range ? "@{}}\n$\\tau$ & " : "@{}}\n");
    for (Bits left = others; left; left &= left - 1) {
        write_title(out, first_field(query, left));
        buffer_text(out, left & (left - 1) || formulas ? " & " : "");
    }
    for (Bits left = formulas; left; left &= left - 1) {
        write_title(out, first_field(query, left));
        buffer_text(out, left & (left - 1) ? ", " : "");
    }
    buffer_text(out, " \\\\\n");
}

// Appends the field as lines of math-mode text. One that is empty takes no line.
static void write_field(Buffer *cell, Item *item, const Field *field) {
    FieldSource source = item_source(item);
    Plain plain = plain_make(cell, &STYLE_LATEX_CELL, &source, item_letters(item));
    Value value = field->get(&source);
    size_t before = cell->length;
    if (value.type != VALUE_TEXT && value.type != VALUE_NULL)
        plain_write(&plain, value);
    else if (*value.text)
        buffer_format(cell, "\\mbox{%s}", value.text);
    buffer_text(cell, cell->length > before ? "\n" : "");
}

void latex_columns_write(Buffer *out, Item *item) {
    const Query *query = item->query;
    Buffer cells[MOST_COLUMNS];
    LatexLines lines[MOST_COLUMNS];
    size_t count = 0;
    int share = share_of_width(query);
    Bits formulas = fields_of(query, true);
    for (Bits left = fields_of(query, false); left; left &= left - 1, count++) {
        const Field *field = first_field(query, left);
        cells[count] = buffer_make(out->budget);
        write_field(&cells[count], item, field);
        lines[count] = latex_lines_make(&cells[count],
                                        SHORT_FIELDS[short_row(field)].width ? TABLE_WIDTH : share);
    }
    if (formulas) {
        cells[count] = buffer_make(out->budget);
        for (Bits left = formulas; left; left &= left - 1)
            write_field(&cells[count], item, first_field(query, left));
        lines[count] = latex_lines_make(&cells[count], 2 * share);
        count++;
    }
    for (bool first = true, more = true; more && budget_spend(out->budget, 256); first = false) {
        if (query->by_range && first)
            buffer_format(out, "$%d$", (int)item->order_set.codimension);
        more = false;
        for (size_t i = 0; i < count; i++) {
            buffer_text(out, i || query->by_range ? " & " : "");
            latex_lines_write(out, &lines[i]);
            more |= latex_lines_left(&lines[i]);
        }
        buffer_text(out, " \\\\\n");
    }
    while (count)
        buffer_clear(&cells[--count]);
}
