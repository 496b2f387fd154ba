// A page as LaTeX tables that need no package.
//
// A tabular neither wraps its cells nor runs over a page break. So each typeset line is a row, and
// one line of the source, and the rows are then dealt into tables that each fit on a page.
#include "api/format/export.h"
#include "api/format/item_fields.h"
#include "api/format/latex_columns.h"
#include "api/layout/latex_lines.h"
#include "api/layout/sheet.h"
#include "api/value/record.h"

#include <inttypes.h>

// In hundredths of an em. With the other columns and the rules, a table is at most 32 em wide.
enum {
    TAU_WIDTH = 320,
    ORDER_SET_WIDTH = 950,
    FORMULA_WIDTH = 1820,
    LISTING_WIDTH = 1520 // of each column on /orders
};

#define END_ROW " \\\\\n"
#define RULE "\\hline\n"

static bool shows_dimension(const Query *query) {
    return query->needs & NEED_SHAPE;
}

static void write_label(Buffer *out, const char *symbol, const Item *item) {
    buffer_text(out, symbol);
    if (item->index)
        buffer_format(out, "_{%" PRId64 ",%zu}", item->order_set.codimension, item->index);
    buffer_text(out, " = ");
}

static void write_dimension(Buffer *out, const Item *item) {
    if (item_dimension(item) >= 0)
        buffer_format(out, "$%" PRId64 "$", item_dimension(item));
    else
        buffer_text(out, item->shape.kind == STRATUM_EMPTY ? "--" : "?");
}

// It takes a search, which a whole level would repeat too often.
static bool shows_contradiction(const Query *query) {
    return query->route->listing == LISTS_CONDITIONS && (query->by_order_set || query->by_index);
}

static void write_contradiction(Plain *plain, const FieldSource *source) {
    buffer_text(plain->writer.out, "\\mbox{, as nothing solves}\n");
    Value equations = item_contradiction(source);
    ListType lines = *equations.list;
    lines.separator = NULL;
    plain_write(plain, value_list(&lines, source));
}

static void write_stratum(Buffer *out, Item *item) {
    FieldSource source = item_source(item);
    Plain plain = plain_make(out, &STYLE_LATEX_CELL, &source, item_letters(item));
    if (item->query->route->listing == LISTS_ORDERS) {
        plain_write(&plain, item_complement(&source));
        return;
    }
    write_label(out, "\\mathcal{I}", item);
    if (item->shape.kind == STRATUM_EMPTY) {
        buffer_text(out, "\\emptyset");
        if (shows_contradiction(item->query))
            write_contradiction(&plain, &source);
        return;
    }
    buffer_text(out, "(");
    plain_write(&plain, item_normal_forms(&source));
    buffer_text(out, ")\n");
    size_t before = out->length;
    plain_write(&plain, item_conditions(&source));
    if (before && out->length == before) // no line follows
        out->length--;
}

static void write_rows(Buffer *out, const Item *item, LatexLines left, LatexLines right) {
    buffer_text(out, RULE);
    for (size_t row = 0;
         (latex_lines_left(&left) || latex_lines_left(&right)) && budget_spend(out->budget, 256);
         row++) {
        if (item->query->by_range && row == 0)
            buffer_format(out, "$%" PRId64 "$", item->order_set.codimension);
        buffer_text(out, item->query->by_range ? " & " : "");
        latex_lines_write(out, &left);
        buffer_text(out, " & ");
        if (shows_dimension(item->query)) {
            if (row == 0)
                write_dimension(out, item);
            buffer_text(out, " & ");
        }
        latex_lines_write(out, &right);
        buffer_text(out, END_ROW);
    }
}

static void write_item(Buffer *out, Item *item) {
    if (item->query->has_columns) {
        buffer_text(out, RULE);
        latex_columns_write(out, item);
        return;
    }
    bool orders_only = item->query->route->listing == LISTS_ORDERS;
    Buffer left = buffer_make(out->budget), right = buffer_make(out->budget);
    write_label(&left, "S", item);
    FieldSource source = item_source(item);
    Plain plain = plain_make(&left, &STYLE_LATEX_CELL, &source, NULL);
    plain_write(&plain, (Value){VALUE_SPAN, .numbers = item->order_set.generators});
    buffer_text(&left, "\n");
    write_stratum(&right, item);
    buffer_text(&right, "\n");
    int tau = item->query->by_range ? TAU_WIDTH : 0;
    write_rows(out, item, latex_lines_make(&left, orders_only ? LISTING_WIDTH : ORDER_SET_WIDTH),
               latex_lines_make(&right, (orders_only ? LISTING_WIDTH : FORMULA_WIDTH) - tau));
    buffer_clear(&left);
    buffer_clear(&right);
}

static void open_table(Buffer *out, const Query *query, bool within_item) {
    if (query->has_columns) {
        buffer_text(out, LATEX_OPEN_TABLE);
        latex_columns_open(out, query);
        buffer_text(out, within_item ? RULE : "");
        return;
    }
    Listing listing = query->route->listing;
    const char *title = listing == LISTS_ORDERS   ? "complement"
                        : listing == LISTS_IDEALS ? "generators"
                                                  : query->equations->title;
    buffer_format(out, LATEX_OPEN_TABLE "{@{}%sl|%sl@{}}\n%s%s & %s%s%s" END_ROW "%s",
                  query->by_range ? "c|" : "", shows_dimension(query) ? "c|" : "",
                  query->by_range ? "$\\tau$ & " : "", within_item ? "(continued)" : "order set",
                  shows_dimension(query) ? "$\\dim$ & " : "",
                  listing == LISTS_CONDITIONS ? "normal forms and " : "", title,
                  within_item ? RULE : "");
}

static const char *after_line(const char *line, const char *end) {
    return (const char *)memchr(line, '\n', (size_t)(end - line)) + 1;
}

// Rows start with a dollar sign or a space.
static bool is_rule(const char *line) {
    return *line == RULE[0];
}

// Where the table that starts here ends: before an item, unless that would leave it half empty.
static const char *end_of_table(const char *line, const char *end) {
    const char *last_rule = NULL;
    for (size_t rows = 0; line < end; line = after_line(line, end)) {
        if (is_rule(line) && rows > LATEX_ROWS_PER_TABLE / 2)
            last_rule = line;
        if (!is_rule(line) && ++rows > LATEX_ROWS_PER_TABLE)
            return last_rule ? last_rule : line;
    }
    return end;
}

static void deal_into_tables(Buffer *out, Page *page, Arena *arena) {
    (void)arena;
    Buffer rows = *out;
    *out = buffer_make(rows.budget);
    for (size_t done = 0; done < rows.length && budget_spend(out->budget, 1024);) {
        const char *start = rows.bytes + done;
        size_t length = (size_t)(end_of_table(start, rows.bytes + rows.length) - start);
        open_table(out, &page->query, !is_rule(start));
        buffer_append(out, start, length);
        buffer_text(out, RULE LATEX_CLOSE_TABLE);
        done += length;
    }
    buffer_clear(&rows);
}

static void close_page(Buffer *out, const Page *page, Arena *arena) {
    (void)arena;
    export_write_emptiness(out, page, "");
}

static void write_answer(Buffer *out, const Value *answer, const FieldSource *source,
                         const char *base_path) {
    buffer_format(out, "%% Punctual %s: GET %s%s\n", PUNCTUAL_VERSION, base_path,
                  source->query->key);
    sheet_write_latex(out, record_sheet(answer, &STYLE_LATEX_ROW, source));
}

const OutputFormat FORMAT_LATEX = {
    .name = "latex",
    .content_type = EXPORT_CONTENT_TYPE,
    .extension = "tex",
    .separator = "",
    .comment = "%",
    .takes_columns = true,
    .write_item = write_item,
    .write_answer = write_answer,
    .takes_ranges = true,
    .arrange = deal_into_tables,
    .close = close_page,
    .heading = export_write_heading,
};
