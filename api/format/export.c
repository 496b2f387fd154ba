#include "api/format/export.h"

#include "api/notation/term.h"
#include "api/query/query_url.h"
#include "api/value/brief.h"

#include <inttypes.h>

static void write_reach(Buffer *out, const Level *level, const char *comment) {
    if (level_is_too_large(level))
        buffer_format(out, "%s Pages reach only the first %zu.\n", comment, level->listed);
}

static void write_extent(Buffer *out, const Page *page, const char *comment) {
    const Level *level = page->level;
    size_t first = page->query.offset + 1, last = first + page->shown - 1;
    if (page_is_past_length(page)) {
        buffer_text(out, "The level has no order sets.\n");
        return;
    }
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

static void write_singularity(Buffer *out, const NamedRing *named, Arena *arena) {
    Writer writer = writer_make(out, &DIALECT_COMPACT, NULL, arena);
    writer.symbols = named_ring_symbols(named);
    bool smooth = !named->singularity.equations.count;
    buffer_text(out, "k[[");
    write_symbols(&writer, ", ");
    buffer_text(out, smooth ? "]]" : "]]/(");
    write_equations(&writer, &named->singularity, ", ", true);
    buffer_text(out, smooth ? "" : ")");
}

static void write_branch(Buffer *out, const Page *page, bool by_equation, Arena *arena) {
    Writer writer = writer_make(out, &DIALECT_COMPACT, NULL, arena);
    buffer_text(out, "k[[");
    if (by_equation) {
        const char *letters =
            *page->query.ring.curve.letters ? page->query.ring.curve.letters : "xy";
        buffer_format(out, "%c, %c]]/(", letters[0], letters[1]);
        write_brief_equation(&writer, &page->query.ring);
    } else {
        write_coordinates(&writer, page->ring->coordinates, true);
    }
    buffer_text(out, by_equation ? ")" : "]]");
}

void export_write_emptiness(Buffer *out, const Page *page, const char *comment) {
    const Query *query = &page->query;
    if (page->shown)
        return;
    buffer_format(out, "%s%sNothing matched: ", comment, *comment ? " " : "");
    if (page_is_past_length(page))
        buffer_text(out, "this codimension is more than the length of the ring.\n");
    else if (query->by_range && !(query->needs & NEED_FILTER))
        buffer_text(out, "these codimensions are more than the length of the ring.\n");
    else if (page->level && query->offset >= page->level->listed)
        buffer_format(out, "the level ends at order set %zu, before this offset.\n",
                      page->level->listed);
    else if (query->by_index || query->by_order_set)
        buffer_text(out, "that stratum does not pass the filters.\n");
    else
        buffer_format(out, "no %sstratum passes the filters.\n", query->offset ? "later " : "");
}

void export_write_heading(Buffer *out, const Page *page, Arena *arena) {
    const char *comment = page->query.format->comment;
    bool by_equation = page->query.ring.curve.equation.count;
    buffer_format(out, "%s Punctual %s: GET %s%s\n%s The ring ", comment, PUNCTUAL_VERSION,
                  page->base_path, query_url(&page->query, arena), comment);
    if (page->query.ring.singularity.variable_count)
        write_singularity(out, &page->query.ring, arena);
    else
        write_branch(out, page, by_equation, arena);
    buffer_format(out, " at codimension %" PRId64, page->codimension);
    if (page->query.by_range)
        buffer_format(out, " to %" PRId64, page->query.last_codimension);
    if (by_equation && page->query.needs & NEED_FORMS && !page->lift) {
        buffer_format(out, ".\n%s In t it is ", comment);
        write_branch(out, page, false, arena);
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
