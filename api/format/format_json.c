// A page as JSON, with one item to a line.
#include "api/format/page.h"
#include "api/value/json.h"

static void write_item(Buffer *out, Item *item) {
    FieldSource source = item_source(item);
    Value record = value_of_fields(item->query->route->fields, item->query->fields, &source);
    buffer_text(out, "\n");
    json_write(out, &record, &source, item_letters(item));
}

static void open_page(Buffer *out, const Page *page, Arena *arena) {
    FieldSource source = {&page->query, page->ring, arena, NULL};
    int64_t count = page->level ? page->level->count : 0;
    bool counted = count > 0 || page_is_past_length(page);
    Member head[] = {{"ring", .value = value_of_ring(&source)},
                     {"tau", .value = value_number(page->codimension)},
                     {"count", .value = value_if_known(counted, value_number(count))},
                     {"offset", .value = value_number((int64_t)page->query.offset)}};
    json_write(out, &(Value){VALUE_RECORD, .record = {head, .count = COUNT_OF(head)}}, &source,
               NULL);
    out->length -= out->length > 0; // the object stays open
    buffer_text(out, ",\"items\":[");
}

static void close_page(Buffer *out, const Page *page, Arena *arena) {
    (void)arena;
    buffer_text(out, page->shown ? "\n],\"next\":" : "],\"next\":");
    if (page->next)
        buffer_format(out, "\"%s\"}\n", page->next);
    else
        buffer_text(out, "null}\n");
}

static void write_answer(Buffer *out, const Value *answer, const FieldSource *source,
                         const char *base_path) {
    (void)base_path;
    json_write(out, answer, source, NULL);
    buffer_text(out, "\n");
}

const OutputFormat FORMAT_JSON = {
    .name = "json",
    .content_type = "application/json",
    .has_fields = true,
    .takes_families = true,
    .separator = ",",
    .write_item = write_item,
    .open = open_page,
    .close = close_page,
    .write_answer = write_answer,
};
