#include "api/routes/item_cache.h"

#include "api/query/query_url.h"

ItemCache item_cache_of(const Api *api, const Query *query, Arena *arena) {
    Query first = *query;
    first.by_index = false;
    first.offset = 0;
    first.limit = DEFAULT_LIMIT;
    return (ItemCache){api, query_url(&first, arena)};
}

static const char *key_of(ItemCache item_cache, size_t index, Arena *arena) {
    return arena_format(arena, "item %zu%s", index, item_cache.listing);
}

void item_cache_keep(ItemCache item_cache, size_t index, Buffer *bytes) {
    if (bytes->length < WORTH_ITS_HUGE_PAGES) // keeping a copy does not pay
        return;
    Budget *owners = bytes->budget, own = {.memory = owners->memory};
    Arena arena = arena_make(&own);
    const char *key = key_of(item_cache, index, &arena);
    Body body = {.length = bytes->length};
    bytes->budget = &own;
    body.bytes = buffer_surrender(bytes, &body.block_size);
    bytes->budget = owners;
    Answer *item =
        body.bytes ? answer_create(body, NULL, NULL, NULL, item_cache.api->memory) : NULL;
    if (item)
        cache_put(item_cache.api->cache, key, &item->counted);
    answer_release(item);
    arena_clear(&arena);
}

Answer *item_cache_find(ItemCache item_cache, size_t index, Arena *arena) {
    const char *key = key_of(item_cache, index, arena);
    return budget_ok(arena->budget) ? (Answer *)cache_get(item_cache.api->cache, key) : NULL;
}
