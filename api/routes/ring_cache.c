#include "api/routes/ring_cache.h"

#include <assert.h>

typedef struct {
    Shared shared;
    union {
        Ring ring;
        Level level;
    };
} Stored;

static Stored *hold(Handler *handler, Counted *counted) {
    assert(handler->held_count < MOST_HELD);
    if (counted)
        handler->held[handler->held_count++] = counted;
    return (Stored *)counted;
}

static Stored *publish(Handler *handler, Stored *stored, const char *key) {
    if (!shared_publish(&stored->shared, handler->api->memory))
        return NULL;
    cache_put(handler->api->cache, key, &stored->shared.counted);
    return hold(handler, &stored->shared.counted);
}

static const Ring *fetch_in_detail(Handler *handler, RingDetail detail) {
    Arena *arena = handler->context.arena;
    Order degree =
        handler->query->ring.kind->has_variables ? handler->query->last_codimension + 1 : 0;
    const char *key = arena_format(arena, "ring in detail %d to %d %s", (int)detail, (int)degree,
                                   handler->query->ring.path);
    if (!context_ok(&handler->context))
        return NULL;
    Stored *stored = hold(handler, cache_get(handler->api->cache, key));
    if (!stored && (stored = shared_begin(sizeof *stored, arena->budget))) {
        handler->query->ring.kind->build(&stored->ring, &handler->query->ring, detail, degree,
                                         &stored->shared.arena);
        stored = publish(handler, stored, key);
    }
    return stored ? &stored->ring : NULL;
}

extern const OutputFormat FORMAT_TEXT, FORMAT_CSV;

// Tables have items alone. Every other page starts with the ring.
static bool shows_series(const Query *query) {
    if (query->route->listing)
        return query->in_coordinates ||
               (query->format != &FORMAT_TEXT && query->format != &FORMAT_CSV);
    for (Bits left = query->fields; left; left &= left - 1) {
        const Field *field = &query->route->fields[__builtin_ctz(left)];
        if (field->has_series)
            return true;
    }
    return false;
}

const Ring *fetch_ring(Handler *handler) {
    Bits needs = handler->query->needs;
    const NamedRing *named = &handler->query->ring;
    if (needs & NEEDS_POLYNOMIALS ||
        (!named->curve.by_equation && curve_is_monomial(named->curve.coordinates)))
        return fetch_in_detail(handler, RING_WITH_BASIS);
    bool polygons_suffice = named->curve.by_equation && !shows_series(handler->query);
    const Ring *ring =
        fetch_in_detail(handler, polygons_suffice ? RING_WITHOUT_SERIES : RING_SEMIGROUP_ONLY);
    bool enough = !ring || !(needs & NEEDS_STRATA) || semigroup_is_torus(&ring->semigroup);
    return enough ? ring : fetch_in_detail(handler, RING_WITH_BASIS);
}

static const Level *fetch_with_reach(Handler *handler, Order codimension, size_t reach) {
    Arena *arena = handler->context.arena;
    const Semigroup *semigroup = &handler->ring->semigroup;
    Buffer text = buffer_make(arena->budget);
    buffer_format(&text, "level %d to %zu of ", (int)codimension, reach);
    buffer_numbers(&text, semigroup->generators, ",");
    const char *key = buffer_finish(&text, arena);
    if (!context_ok(&handler->context))
        return NULL;
    Stored *stored = hold(handler, cache_get(handler->api->cache, key));
    handler->level_reused = stored;
    if (!stored && (stored = shared_begin(sizeof *stored, arena->budget))) {
        level_init(&stored->level, semigroup, codimension, reach, &stored->shared.arena);
        stored = publish(handler, stored, key);
    }
    return stored ? &stored->level : NULL;
}

// A level that is too large or too slow is walked only about as far as it is read, to the next
// power of 2.
const Level *fetch_level(Handler *handler, Order codimension, size_t offset) {
    enum {
        SHORT_SKIP = 1024
    };
    const Level *level = fetch_with_reach(handler, codimension, 0);
    if (!level || offset <= level->bookmarked + SHORT_SKIP || offset >= level->listed)
        return level;
    size_t reach = SHORT_SKIP;
    while (reach < offset)
        reach *= 2;
    return fetch_with_reach(handler, codimension, reach);
}
