#include "api/format/export.h"

#include "api/format/brief.h"
#include "api/notation/plane_poly.h"
#include "api/query/query_url.h"

#include <inttypes.h>

enum {
    SCRIPT_LINE_LENGTH = 90,
    SINGULAR_EXPONENT_BOUND = 32767,
    CHEAP_CUTOFF = 100 // a kernel modulo this power of t takes moments
};

static void write_reach(Buffer *out, const Level *level, const char *comment) {
    if (level_is_too_large(level))
        buffer_format(out, "%s Pages reach only the first %zu.\n", comment, level->listed);
}

static void write_extent(Buffer *out, const Page *page, const char *comment) {
    const Level *level = page->level;
    size_t first = page->query.offset + 1, last = first + page->shown - 1;
    if (page->query.needs & NEED_FILTER) {
        buffer_text(out, page->next || page->query.offset
                             ? "One page of the strata that pass the filters.\n"
                             : "The strata that pass the filters.\n");
        if (!page->whole)
            write_reach(out, level, comment);
        return;
    }
    if (page->whole && (page->query.offset || !level->count)) {
        buffer_format(out, "The level from order set %zu on.\n", first);
        return;
    }
    if (page->whole || page->shown == level->listed) {
        buffer_format(out, "The whole level: %" PRId64 " order set%s.\n", level->count,
                      level->count == 1 ? "" : "s");
        return;
    }
    if (page->shown == 0)
        buffer_text(out, "No order sets: this page is past the end of the level's ");
    else if (page->query.by_index)
        buffer_format(out, "Only order set %zu of the level's ", first);
    else
        buffer_format(out, "This is one page of several: order sets %zu to %zu of ", first, last);
    if (level->count)
        buffer_format(out, "%" PRId64 ".\n", level->count);
    else
        buffer_format(out, "more than %zu.\n", level->listed);
    write_reach(out, level, comment);
}

static void write_ring(Buffer *out, const Page *page, bool by_equation, Arena *arena) {
    Writer writer = writer_make(out, &DIALECT_COMPACT, NULL, arena);
    buffer_text(out, "k[[");
    if (by_equation) {
        const char *letters =
            *page->query.ring.curve.letters ? page->query.ring.curve.letters : "xy";
        buffer_format(out, "%c, %c]]/(", letters[0], letters[1]);
        write_brief_equation(&writer, &page->query.ring);
    } else {
        write_brief_coordinates(&writer, page->ring->coordinates);
    }
    buffer_text(out, by_equation ? ")" : "]]");
}

void export_write_emptiness(Buffer *out, const Page *page, const char *comment) {
    const Query *query = &page->query;
    if (page->shown)
        return;
    buffer_format(out, "%s%sNothing matched: ", comment, *comment ? " " : "");
    if (page->level && query->offset >= page->level->listed)
        buffer_format(out, "the level ends at order set %zu, before this offset.\n",
                      page->level->listed);
    else if (query->by_index || query->order_set.count)
        buffer_text(out, "that stratum does not pass the filters.\n");
    else
        buffer_format(out, "no %sstratum passes the filters.\n", query->offset ? "later " : "");
}

void export_write_heading(Buffer *out, const Page *page, const char *comment, Arena *arena) {
    bool by_equation = page->query.ring.curve.equation.count;
    buffer_format(out, "%s Punctual %s: GET %s%s\n%s The ring ", comment, PUNCTUAL_VERSION,
                  page->base_path, query_url(&page->query, arena), comment);
    write_ring(out, page, by_equation, arena);
    buffer_format(out, " at codimension %" PRId64, page->codimension);
    if (page->query.by_range)
        buffer_format(out, " to %" PRId64, page->query.last_codimension);
    if (by_equation && page->query.needs & NEED_FORMS && !page->lift) {
        buffer_format(out, ".\n%s In t it is ", comment);
        write_ring(out, page, false, arena);
    }
    buffer_format(out, ".\n%s ", comment);
    if (page->query.by_range)
        buffer_text(out, page->query.needs & NEED_FILTER ? "The strata that pass the filters.\n"
                                                         : "The whole levels.\n");
    else if (page->level)
        write_extent(out, page, comment);
    else
        buffer_text(out, "One order set of the level, which was not listed.\n");
    if (page->next && page->for_command)
        buffer_format(out, "%s The next page: --offset %zu\n", comment, page->next_offset);
    else if (page->next)
        buffer_format(out, "%s The next page: %s\n", comment, page->next);
}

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

void script_write_numbers(Writer *writer, Orders numbers) {
    for (size_t i = 0; i < numbers.count && budget_spend(writer->out->budget, 4); i++) {
        separate(writer, i == 0);
        buffer_number(writer->out, numbers.items[i]);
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
        PowerText name =
            power_text_of_coordinate(room, writer->dialect, query->coordinate_letters, i, count, 1);
        separate(writer, i == 0);
        buffer_format(writer->out, "%s%c%s%.*s", open, name.bytes[1], close, (int)name.length - 2,
                      name.bytes + 2);
    }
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

Order script_cutoff(const Page *page) {
    return max_int64(page->lift->precision,
                     min_int64(page->ring->semigroup.conductor, CHEAP_CUTOFF));
}

Writer script_writer(Buffer *out, const Dialect *dialect, const Item *item) {
    Writer writer = writer_make(out, dialect, item_letters(item), item->arena);
    writer.line_break = "\n   ";
    writer.line_length = SCRIPT_LINE_LENGTH;
    return writer;
}
