// A page as a script for Macaulay2.
#include "api/format/script.h"

#include <inttypes.h>

static void write_list(Writer *writer, char name, const Item *item, Orders numbers) {
    buffer_format(writer->out, "%c%zu = ", name, script_number(item));
    start_line(writer, "{");
    script_write_orders(writer, numbers, (Frame){"{", ",", "}"});
    buffer_text(writer->out, "};\n");
}

static void write_stratum(Writer *writer, Item *item) {
    Buffer *out = writer->out;
    size_t number = script_number(item);
    ScriptVariables variables = script_variables(item);
    buffer_format(out, "A%zu = QQ", number);
    start_line(writer, "[");
    // A bare letter would stand for whatever value the session has given it.
    script_write_variables(writer, variables, item->query->letters ? "symbol " : "");
    if (variables.lexicographic)
        buffer_format(out, ", MonomialOrder => {Lex => %zu}", variables.solved.count);
    else if (variables.solved.count && variables.others.count)
        buffer_format(out, ", MonomialOrder => {%zu, %zu}", variables.solved.count,
                      variables.others.count);
    buffer_format(out, "];\nH%zu = ideal matrix(A%zu, {{", number, number);
    script_write_conditions(writer, item, "0");
    buffer_format(out, "}});\nR%zu = A%zu[", number, number);
    size_t coordinates = script_coordinate_count(item->query, item->lift);
    if (coordinates) {
        script_write_coordinates(writer, item->query, coordinates, "(symbol ", ")");
        buffer_format(out, "];\nC%zu = (map(R%zu, P, gens R%zu)) C;\n", number, number, number);
    } else {
        buffer_text(out, "symbol t];\n");
    }
    buffer_format(out, "I%zu = ideal matrix(R%zu, {{", number, number);
    script_write_generators(writer, item, "0");
    buffer_text(out, "}});\n");
}

static void write_item(Buffer *out, Item *item) {
    bool orders_only = item->query->route->listing == LISTS_ORDERS;
    if (!orders_only) {
        buffer_format(out, "\n-- Stratum %zu: ", script_number(item));
        script_write_summary(out, item);
    }
    buffer_text(out, "\n");
    Writer writer = script_writer(out, &DIALECT_MACAULAY2, item);
    write_list(&writer, 'S', item, item->order_set.generators);
    if (orders_only)
        write_list(&writer, 'G', item,
                   order_set_complement_above(&item->order_set, -1, item->arena));
    else
        write_stratum(&writer, item);
}

static void write_curve(Buffer *out, const Page *page, Arena *arena) {
    Writer writer = script_heading_writer(out, &DIALECT_MACAULAY2, page, arena);
    buffer_format(out, "N = %" PRId64 ";\nx = symbol x;\nP = QQ[", script_cutoff(page));
    script_write_coordinates(&writer, &page->query, page->lift->coordinates.count, "(symbol ", ")");
    if (page->query.ring.curve.equation.count) {
        buffer_text(out, "];\nF = ");
        script_write_equation(&writer, &page->query, "C = ideal(");
        buffer_text(out, ");\n");
    } else {
        buffer_text(out, "];\nT = QQ[symbol t];\nT = T/t^N;\nC = kernel map(T, P, matrix(T, {{");
        script_write_curve(&writer, page->lift);
        buffer_text(out, "}}));\n");
    }
}

static void write_singularity(Buffer *out, const Page *page, Arena *arena) {
    Writer writer = script_heading_writer(out, &DIALECT_MACAULAY2, page, arena);
    Symbols symbols = writer.symbols;
    buffer_text(out, "-- A monomial in a list is its exponents e; P_e is the monomial itself.\n");
    script_write_renamings(&writer, "--");
    for (size_t i = 0; i < symbols.count; i++)
        if (symbols.names[i][1] == '_' && !symbol_is_renamed(writer.dialect, symbols, i))
            buffer_format(out, "%c = symbol %c;\n", symbols.names[i][0], symbols.names[i][0]);
    buffer_format(out, "N = %" PRId64 ";\nP = QQ[", script_cutoff(page));
    script_write_coordinates(&writer, &page->query, symbols.count, "(symbol ", ")");
    buffer_text(out, "];\nF = ideal matrix(P, {{");
    script_write_equations(&writer, &page->query);
    buffer_text(out, "}});\nC = F + ideal apply(gens P, v -> v^N);\n");
}

static void write_heading(Buffer *out, const Page *page, Arena *arena) {
    bool by_equations = page->query.ring.singularity.variable_count;
    export_write_heading(out, page, arena);
    if (page->query.route->listing == LISTS_ORDERS)
        buffer_text(out,
                    "-- Si lists the minimal generators of order set i, and Gi its complement.\n");
    else
        buffer_format(
            out,
            "-- For stratum i: Si lists the minimal generators of its order set. Ai is its\n"
            "-- coefficient ring, with the conditions Hi. %s\n"
            "-- For example: dim H%zu\n%s",
            by_equations
                ? "Ri adds the variables, and has the\n"
                  "-- generators Ii. F is the ideal of the equations. C, and Ci in Ri, adds each\n"
                  "-- variable to the N, which leaves only the origin; raise N to see further."
            : page->lift ? "Ri adds the coordinates, and has the\n"
                           "-- generators Ii. C, and Ci in Ri, is the ideal of the curve at the "
                           "origin, cut off at\n"
                           "-- order N; raise N to see further."
                         : "Ri = Ai[t] has the generators Ii.",
            page->query.offset + 1, page->query.letters ? "" : "a = symbol a;\n");
    if (by_equations)
        write_singularity(out, page, arena);
    else if (page->lift)
        write_curve(out, page, arena);
}

const OutputFormat FORMAT_MACAULAY2 = {
    .name = "macaulay2",
    .content_type = EXPORT_CONTENT_TYPE,
    .extension = "m2",
    .separator = "",
    .comment = "--",
    .reserved = "aCFNP",
    .write_item = write_item,
    .close = script_close,
    .heading = write_heading,
};
