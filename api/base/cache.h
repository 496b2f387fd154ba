// A least-recently-used cache of shared objects, bounded in bytes. Any thread may use it.
#ifndef PUNCTUAL_API_BASE_CACHE_H
#define PUNCTUAL_API_BASE_CACHE_H

#include "api/base/refcount.h"

typedef struct Cache Cache;

typedef struct {
    size_t capacity, bytes, entries; // bytes include keys and bookkeeping
    uint64_t hits, misses, evictions;
} CacheStatistics;

Cache *cache_create(size_t capacity);
void cache_destroy(Cache *cache);

// A new reference to the entry, which becomes the most recent; or NULL.
Counted *cache_get(Cache *cache, const char *key);

// Takes a reference of its own, evicting as needed. The key and the bookkeeping are charged to
// the value's ledger. False if that has no room, or if the entry alone is over the capacity.
// A key that is already there keeps its value.
bool cache_put(Cache *cache, const char *key, Counted *value);

CacheStatistics cache_statistics(Cache *cache);

#endif
