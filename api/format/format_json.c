// A page as JSON, with one item to a line.
#include "api/format/json.h"
#include "api/format/page.h"

static void write_item(Buffer *out, Item *item) {
    Emitter json;
    emitter_init(&json, out, item->query, item->ring, item_letters(item), item->arena);
    buffer_text(out, "\n");
    emit_fields(&json, item);
}

static void open_page(Buffer *out, const Page *page, Arena *arena) {
    Emitter json;
    emitter_init(&json, out, &page->query, page->ring, NULL, arena);
    buffer_text(out, "{\"ring\":");
    emit_ring(&json, NULL);
    buffer_number(emit_key(&json, "tau"), page->codimension);
    int64_t count = page->level ? page->level->count : 0;
    emit_number_or_null(emit_key(&json, "count"), count, count > 0);
    buffer_number(emit_key(&json, "offset"), (int64_t)page->query.offset);
    buffer_text(emit_key(&json, "items"), "[");
}

static void close_page(Buffer *out, const Page *page, Arena *arena) {
    (void)arena;
    buffer_text(out, page->shown ? "\n],\"next\":" : "],\"next\":");
    if (page->next)
        buffer_format(out, "\"%s\"}\n", page->next);
    else
        buffer_text(out, "null}\n");
}

static void write_record(Emitter *json, void *subject) {
    emit_fields(json, subject);
    buffer_text(json->out, "\n");
}

const OutputFormat FORMAT_JSON = {
    .name = "json",
    .content_type = "application/json",
    .has_fields = true,
    .separator = ",",
    .write_item = write_item,
    .open = open_page,
    .close = close_page,
    .write_record = write_record,
};
