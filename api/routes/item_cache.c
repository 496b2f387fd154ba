#include "api/routes/item_cache.h"

Leftovers leftovers_of(const Api *api, const Query *query, Arena *arena) {
    Query first = *query;
    first.by_index = false;
    first.offset = 0;
    first.limit = DEFAULT_LIMIT;
    return (Leftovers){api, query_url(&first, arena)};
}

static const char *key_of(Leftovers leftovers, size_t index, Arena *arena) {
    Buffer key = buffer_make(arena->budget);
    buffer_text(&key, "item ");
    buffer_number(&key, (int64_t)index);
    buffer_text(&key, leftovers.listing);
    return buffer_finish(&key, arena);
}

void leftovers_keep(Leftovers leftovers, size_t index, Buffer *bytes) {
    if (bytes->length < WORTH_ITS_HUGE_PAGES) // keeping a copy does not pay
        return;
    Budget *owners = bytes->budget, own = {.memory = owners->memory};
    Arena arena = arena_make(&own);
    const char *key = key_of(leftovers, index, &arena);
    Body body = {.length = bytes->length};
    bytes->budget = &own;
    body.bytes = buffer_surrender(bytes, &body.block_size);
    bytes->budget = owners;
    Answer *item = body.bytes ? answer_create(body, NULL, NULL, NULL, leftovers.api->memory) : NULL;
    if (item)
        cache_put(leftovers.api->cache, key, &item->shared);
    answer_release(item);
    arena_clear(&arena);
}

Answer *leftovers_find(Leftovers leftovers, size_t index, Arena *arena) {
    const char *key = key_of(leftovers, index, arena);
    return budget_ok(arena->budget) ? (Answer *)cache_get(leftovers.api->cache, key) : NULL;
}
