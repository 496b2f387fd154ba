// A chained hash table whose entries also form a ring, from the most recently used to the least.
#include "api/base/cache.h"

#include "api/base/digest.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <sys/random.h>

enum {
    FIRST_BUCKETS = 64,
    BOOKKEEPING_BYTES = 64 // an entry's share of buckets and of malloc
};

typedef struct CacheEntry {
    struct CacheEntry *newer, *older, *next_in_bucket;
    Counted *value;
    uint64_t hash;
    size_t bytes;
    const char *key; // follows the entry in its block
} CacheEntry;

struct Cache {
    pthread_mutex_t lock;
    CacheEntry ends; // ends.older is the most recent entry, ends.newer the least
    CacheEntry **buckets;
    size_t bucket_count;
    uint64_t seed; // secret, so that visitors cannot aim keys at one bucket
    CacheStatistics statistics;
};

Cache *cache_create(size_t capacity) {
    Cache *cache = calloc(1, sizeof *cache);
    CacheEntry **buckets = calloc(FIRST_BUCKETS, sizeof *buckets);
    if (!cache || !buckets) {
        free(cache);
        free(buckets);
        return NULL;
    }
    pthread_mutex_init(&cache->lock, NULL);
    cache->ends.newer = cache->ends.older = &cache->ends;
    cache->buckets = buckets;
    cache->bucket_count = FIRST_BUCKETS;
    cache->statistics.capacity = capacity;
    if (getrandom(&cache->seed, sizeof cache->seed, GRND_NONBLOCK) < 0)
        cache->seed = (uintptr_t)cache;
    return cache;
}

static CacheEntry **find(Cache *cache, uint64_t hash, const char *key) {
    CacheEntry **link = &cache->buckets[hash & (cache->bucket_count - 1)];
    while (*link && ((*link)->hash != hash || strcmp((*link)->key, key) != 0))
        link = &(*link)->next_in_bucket;
    return link;
}

static void leave_ring(CacheEntry *entry) {
    entry->newer->older = entry->older;
    entry->older->newer = entry->newer;
}

static void join_as_newest(Cache *cache, CacheEntry *entry) {
    entry->newer = &cache->ends;
    entry->older = cache->ends.older;
    entry->older->newer = cache->ends.older = entry;
}

// Returns the evicted entries as a list, to be freed outside the lock.
static CacheEntry *evict_down_to(Cache *cache, size_t bytes) {
    CacheEntry *evicted = NULL;
    while (cache->statistics.bytes > bytes) {
        CacheEntry *oldest = cache->ends.newer;
        cache->ends.newer = oldest->newer;
        oldest->newer->older = &cache->ends;
        *find(cache, oldest->hash, oldest->key) = oldest->next_in_bucket;
        cache->statistics.bytes -= oldest->bytes;
        cache->statistics.entries--;
        cache->statistics.evictions++;
        oldest->next_in_bucket = evicted;
        evicted = oldest;
    }
    return evicted;
}

static void free_entries(CacheEntry *entry) {
    while (entry) {
        CacheEntry *next = entry->next_in_bucket;
        Ledger *memory = entry->value->memory;
        size_t own_bytes = entry->bytes - entry->value->bytes;
        counted_release(entry->value);
        free(entry);
        ledger_refund(memory, own_bytes);
        entry = next;
    }
}

void cache_destroy(Cache *cache) {
    if (!cache)
        return;
    free_entries(evict_down_to(cache, 0));
    pthread_mutex_destroy(&cache->lock);
    free(cache->buckets);
    free(cache);
}

Counted *cache_get(Cache *cache, const char *key) {
    uint64_t hash = digest_of(key, strlen(key), cache->seed).high;
    pthread_mutex_lock(&cache->lock);
    CacheEntry *entry = *find(cache, hash, key);
    Counted *value = entry ? entry->value : NULL;
    if (entry) {
        leave_ring(entry);
        join_as_newest(cache, entry);
        counted_retain(value);
    }
    ++*(entry ? &cache->statistics.hits : &cache->statistics.misses);
    pthread_mutex_unlock(&cache->lock);
    return value;
}

// Entries pay for the buckets, which must therefore shrink with them too. Without memory for more
// buckets the chains only get longer.
static void fit_buckets(Cache *cache) {
    size_t count = cache->bucket_count, entries = cache->statistics.entries;
    if (entries > count)
        count *= 2;
    while (count > FIRST_BUCKETS && entries < count / 4)
        count /= 2;
    CacheEntry **buckets = count == cache->bucket_count ? NULL : calloc(count, sizeof *buckets);
    if (!buckets)
        return;
    free(cache->buckets);
    cache->buckets = buckets;
    cache->bucket_count = count;
    for (CacheEntry *entry = cache->ends.older; entry != &cache->ends; entry = entry->older) {
        CacheEntry **bucket = &buckets[entry->hash & (cache->bucket_count - 1)];
        entry->next_in_bucket = *bucket;
        *bucket = entry;
    }
}

bool cache_put(Cache *cache, const char *key, Counted *value) {
    size_t length = strlen(key), capacity = cache->statistics.capacity;
    size_t own_bytes = sizeof(CacheEntry) + length + BOOKKEEPING_BYTES,
           bytes = value->bytes + own_bytes;
    if (bytes > capacity || ledger_charge(value->memory, own_bytes) != STATUS_OK)
        return false;
    CacheEntry *entry = malloc(sizeof *entry + length + 1);
    if (!entry) {
        ledger_refund(value->memory, own_bytes);
        return false;
    }
    *entry = (CacheEntry){.value = value,
                          .hash = digest_of(key, length, cache->seed).high,
                          .bytes = bytes,
                          .key = memcpy(entry + 1, key, length + 1)};
    counted_retain(value);
    CacheEntry *unwanted = entry;
    pthread_mutex_lock(&cache->lock);
    if (!*find(cache, entry->hash, key)) {
        unwanted = evict_down_to(cache, capacity - bytes);
        *find(cache, entry->hash, key) = entry;
        join_as_newest(cache, entry);
        cache->statistics.bytes += bytes;
        cache->statistics.entries++;
        fit_buckets(cache);
    }
    pthread_mutex_unlock(&cache->lock);
    free_entries(unwanted);
    return true;
}

CacheStatistics cache_statistics(Cache *cache) {
    pthread_mutex_lock(&cache->lock);
    CacheStatistics statistics = cache->statistics;
    pthread_mutex_unlock(&cache->lock);
    return statistics;
}
