// Items that helpers finished past the end of a page. They wait in the cache for the next page.
#ifndef PUNCTUAL_API_ROUTES_ITEM_CACHE_H
#define PUNCTUAL_API_ROUTES_ITEM_CACHE_H

#include "api/base/buffer.h"
#include "api/base/state.h"
#include "api/query/query.h"

// Those of all the pages of one listing. Any thread may use it.
typedef struct {
    const Api *api;
    const char *listing; // the URL of the first page
} ItemCache;

ItemCache item_cache_of(const Api *api, const Query *query, Arena *arena);

// Empties the buffer if it keeps the bytes. The request does not fail when it cannot.
void item_cache_keep(ItemCache item_cache, size_t index, Buffer *bytes);

// The bytes that were kept for that item, for the caller to release; or NULL.
Answer *item_cache_find(ItemCache item_cache, size_t index, Arena *arena);

#endif
