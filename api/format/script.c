#include "api/format/script.h"

#include "api/notation/plane_poly.h"

#include <inttypes.h>

enum {
    SCRIPT_LINE_LENGTH = 90,
    SINGULAR_EXPONENT_BOUND = 32767,
    CHEAP_CUTOFF = 100 // a kernel modulo this power of t takes moments
};

void script_write_summary(Buffer *out, const Item *item) {
    if (!item_has_shape(item)) {
        buffer_text(out, item->query->equations->title);
        return;
    }
    buffer_text(out, item_status(item));
    if (item_dimension(item) >= 0)
        buffer_format(out, " of dimension %" PRId64, item_dimension(item));
    else if (item->shape.kind != STRATUM_EMPTY)
        buffer_text(out, " of unknown dimension");
}

static void separate(Writer *writer, bool first) {
    if (first)
        return;
    buffer_text(writer->out, ",");
    allow_line_break(writer);
    buffer_text(writer->out, " ");
}

void script_write_orders(Writer *writer, Orders orders, Frame exponents) {
    for (size_t i = 0; i < orders.count && budget_spend(writer->out->budget, 4); i++) {
        separate(writer, i == 0);
        if (writer->symbols.count)
            write_exponents(writer, orders.items[i], exponents);
        else
            buffer_number(writer->out, orders.items[i]);
    }
}

typedef struct {
    Writer *writer;
    size_t count;
} ConditionList;

static void list_condition(void *context, const Condition *condition) {
    ConditionList *list = context;
    Writer *writer = list->writer;
    start_line(writer, list->count++ ? ",\n  " : "\n  ");
    if (condition->solved) {
        write_variable(writer, condition->variable);
        if (formula_is_zero(&condition->formula))
            return;
        buffer_text(writer->out, " - (");
    }
    write_formula(writer, &condition->formula);
    buffer_text(writer->out, condition->solved ? ")" : "");
}

void script_write_conditions(Writer *writer, Item *item, const char *none) {
    ConditionList list = {writer, 0};
    item_visit_conditions(item, list_condition, &list);
    buffer_text(writer->out, list.count ? "" : none);
}

void script_write_generators(Writer *writer, Item *item, const char *none) {
    for (size_t i = 0; i < item->basis.count && budget_ok(writer->out->budget); i++) {
        Formula formula = item_normal_form(item, item->basis.items[i]);
        start_line(writer, i ? ",\n  " : "\n  ");
        write_formula(writer, &formula);
    }
    buffer_text(writer->out, item->basis.count ? "" : none);
}

ScriptVariables script_variables(Item *item) {
    Variables all = item->names.variables;
    if (item->query->equations->lacks & NEED_PARAMETERS)
        return (ScriptVariables){.others = all};
    ScriptVariables variables = {.others = item->names.parameters};
    const Triangular *triangular = &item->triangular;
    if (triangular->chart.ring) {
        for (size_t i = triangular->solved.count; i-- > 0;)
            LIST_PUSH(item->arena, variables.solved,
                      triangular->chart.variables[triangular->solved.items[i]]);
        variables.lexicographic = variables.solved.count > 0;
        variables.is_basis = variables.lexicographic && !triangular->forest.cycles.count;
        return variables;
    }
    for (size_t i = 0; i < all.count && budget_spend(item->arena->budget, 8); i++)
        if (!stratum_is_parameter(&item->stratum, all.items[i]))
            LIST_PUSH(item->arena, variables.solved, all.items[i]);
    return variables;
}

void script_write_variables(Writer *writer, ScriptVariables variables, const char *prefix) {
    size_t solved = variables.solved.count;
    for (size_t i = 0; i < solved + variables.others.count && budget_spend(writer->out->budget, 8);
         i++) {
        separate(writer, i == 0);
        buffer_text(writer->out, prefix);
        write_variable(writer,
                       i < solved ? variables.solved.items[i] : variables.others.items[i - solved]);
    }
}

void script_write_coordinates(Writer *writer, const Query *query, size_t count, const char *open,
                              const char *close) {
    for (size_t i = 0; i < count && budget_spend(writer->out->budget, 16); i++) {
        char room[POWER_ROOM];
        if (writer->symbols.count)
            *put_symbol(room + 1, writer->dialect, writer->symbols, i) = '\0';
        else
            room[power_text_of_coordinate(room, writer->dialect, query->coordinate_letters, i,
                                          count, 1)
                     .length] = '\0';
        const char *name = room + 1;
        int stem = (int)strcspn(name, "_");
        separate(writer, i == 0);
        buffer_format(writer->out, "%s%.*s%s%s", open, stem, name, close, name + stem);
    }
}

void script_write_renamings(Writer *writer, const char *comment) {
    for (size_t i = 0; i < writer->symbols.count; i++)
        if (symbol_is_renamed(writer->dialect, writer->symbols, i)) {
            buffer_format(writer->out, "%s The variable %s is written ", comment,
                          writer->symbols.names[i]);
            write_symbol(writer, i);
            buffer_text(writer->out, " here, since its name may be taken.\n");
        }
}

void script_write_equations(Writer *writer, const Query *query) {
    PlainPolys equations = query->ring.singularity.equations;
    for (size_t i = 0; i < equations.count && budget_ok(writer->out->budget); i++) {
        start_line(writer, i ? ",\n  " : "");
        write_lowest_terms(writer, equations.items[i], equations.items[i].length);
    }
    buffer_text(writer->out, equations.count ? "" : "0");
}

// Terms too high for Singular are left out, unless the page needs them.
void script_write_curve(Writer *writer, const Lift *lift) {
    for (size_t i = 0; i < lift->coordinates.count; i++) {
        Series series = lift->coordinates.items[i];
        while (series.length &&
               series_degree(series) >= max_int64(lift->precision, SINGULAR_EXPONENT_BOUND))
            series.length--;
        separate(writer, i == 0);
        write_series(writer, series);
    }
}

void script_write_equation(Writer *writer, const Query *query, const char *between) {
    const char *letters = *query->coordinate_letters ? query->coordinate_letters : "xy";
    write_plane_poly(writer, query->ring.curve.equation, letters);
    buffer_format(writer->out, ";\n%sF, %c^N, %c^N", between, letters[0], letters[1]);
}

// An ideal of codimension τ holds m^τ.
Order script_cutoff(const Page *page) {
    if (!page->lift)
        return max_int64(page->codimension, 1);
    return max_int64(page->lift->precision,
                     min_int64(page->ring->semigroup.conductor, CHEAP_CUTOFF));
}

Writer script_writer(Buffer *out, const Dialect *dialect, const Item *item) {
    Writer writer = writer_make(out, dialect, item_letters(item), item->arena);
    writer.line_break = "\n   ";
    writer.line_length = SCRIPT_LINE_LENGTH;
    writer.symbols = named_ring_symbols(&item->query->ring);
    return writer;
}

Writer script_heading_writer(Buffer *out, const Dialect *dialect, const Page *page, Arena *arena) {
    Writer writer = writer_make(out, dialect, NULL, arena);
    writer.symbols = named_ring_symbols(&page->query.ring);
    return writer;
}

void script_close(Buffer *out, const Page *page, Arena *arena) {
    (void)arena;
    export_write_emptiness(out, page, page->query.format->comment);
}
