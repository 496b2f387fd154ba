// A page as LaTeX tables that need no package.
//
// A tabular cannot run over a page break, nor can a row. So a long formula takes several rows, each
// one line of the source, and the rows are then dealt into tables that each fit on a page.
#include "api/export.h"

#include <inttypes.h>

enum {
    ROW_BYTES = 600,
    BYTES_PER_TYPESET_LINE = 80,
    TYPESET_LINES_PER_TABLE = 34
};

#define END_ROW " \\tabularnewline\n"
#define RULE "\\hline\n"
#define LEFT "\\raggedright "
#define COMMA ",\\allowbreak "

static void write_label(Buffer *out, const char *symbol, const Item *item) {
    buffer_text(out, symbol);
    if (item->index)
        buffer_format(out, "_{%" PRId64 ",%zu}", item->order_set.codimension, item->index);
    buffer_text(out, " = ");
}

static void write_dimension(Buffer *out, const Item *item) {
    if (item->query->closure)
        return;
    if (item_dimension(item) >= 0)
        buffer_format(out, "$%" PRId64 "$", item_dimension(item));
    else
        buffer_text(out, item->shape.kind == STRATUM_EMPTY ? "empty" : "unknown");
}

static void write_generators(Writer *writer, Item *item) {
    write_label(writer->out, "\\mathcal{I}", item);
    buffer_text(writer->out, item->basis.count ? "(" : "\\emptyset");
    for (size_t i = 0; i < item->basis.count && budget_ok(writer->out->budget); i++) {
        Formula formula = item_normal_form(item, item->basis.items[i]);
        buffer_text(writer->out, i ? COMMA "\\; " : "");
        allow_line_break(writer);
        write_formula(writer, &formula);
    }
    buffer_text(writer->out, item->basis.count ? ")" : "");
}

static void write_condition_row(void *context, const Condition *condition) {
    Writer *writer = context;
    start_line(writer, "$" END_ROW " & & " LEFT "\\quad $");
    write_condition(writer, condition);
}

static void write_item(Buffer *out, Item *item, bool first) {
    (void)first;
    bool orders_only = item->query->route == ROUTE_ORDERS;
    Writer writer = writer_make(out, &DIALECT_LATEX, item_letters(item), item->arena);
    buffer_text(out, RULE LEFT "$");
    write_label(out, "S", item);
    buffer_text(out, "\\langle ");
    export_write_numbers(&writer, item->order_set.generators, COMMA);
    buffer_text(out, "\\rangle$ & ");
    writer.line_length = ROW_BYTES;
    if (orders_only) {
        writer.line_break = "$" END_ROW " & " LEFT "$";
        start_line(&writer, LEFT "$\\{");
        export_write_numbers(&writer, order_set_complement_above(&item->order_set, -1, item->arena),
                             COMMA);
        buffer_text(out, "\\}");
    } else {
        write_dimension(out, item);
        writer.line_break = "$" END_ROW " & & " LEFT "${}";
        start_line(&writer, " & " LEFT "$");
        write_generators(&writer, item);
        if (item->basis.count)
            item_visit_conditions(item, write_condition_row, &writer);
    }
    buffer_text(out, "$" END_ROW);
}

static void open_table(Buffer *out, RouteKind route) {
    buffer_text(out, "\\begin{center}\n\\renewcommand{\\arraystretch}{1.2}\n"
                     "\\begin{tabular}{p{0.25\\linewidth}|");
    if (route == ROUTE_ORDERS)
        buffer_text(out, "p{0.65\\linewidth}}\norder set & complement" END_ROW);
    else
        buffer_format(out, "c|p{0.5\\linewidth}}\norder set & $\\dim$ & %s" END_ROW,
                      route == ROUTE_IDEALS ? "generators" : "normal forms and conditions");
}

#define CLOSE_TABLE "\\end{tabular}\n\\end{center}\n"

static void finish(Buffer *out, const Page *page, Arena *arena) {
    Buffer rows = *out;
    *out = buffer_make(rows.budget);
    export_write_heading(out, page, "%", arena);
    open_table(out, page->query.route);
    for (size_t start = 0, height = 0; start < rows.length && budget_spend(out->budget, 32);) {
        const char *line = rows.bytes + start;
        size_t length = (size_t)((const char *)memchr(line, '\n', rows.length - start) - line) + 1;
        // A full table ends before a stratum if it can, and within one if it must.
        bool is_rule = length == strlen(RULE);
        if (height >= TYPESET_LINES_PER_TABLE - (is_rule ? 6 : 0)) {
            buffer_text(out, CLOSE_TABLE);
            open_table(out, page->query.route);
            height = 0;
        }
        buffer_append(out, line, length);
        height += is_rule ? 0 : 1 + length / BYTES_PER_TYPESET_LINE;
        start += length;
    }
    buffer_text(out, CLOSE_TABLE);
    buffer_clear(&rows);
}

const PageFormat PAGE_AS_LATEX = {"text/plain; charset=utf-8", "tex", write_item, NULL, finish};
