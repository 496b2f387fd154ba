// Rings and levels, which many requests share through the cache.
#include "api/routes/handler.h"

#include <stdlib.h>

typedef struct {
    Shared shared;
    Arena arena;
    union {
        Ring ring;
        Level level;
    };
} Stored;

static void destroy(Shared *shared) {
    arena_clear(&((Stored *)shared)->arena);
    free(shared);
}

static Stored *hold(Job *job, Shared *shared) {
    if (shared)
        job->held[job->held_count++] = shared;
    return (Stored *)shared;
}

static Stored *begin(Budget *budget) {
    Stored *stored = calloc(1, sizeof *stored);
    if (stored)
        stored->arena = arena_make(budget);
    else
        budget_fail(budget, STATUS_OUT_OF_MEMORY);
    return stored;
}

// Moves the memory from the request's account to the server's.
static Stored *publish(Job *job, Stored *stored, const char *key) {
    Budget *budget = stored->arena.budget;
    arena_detach(&stored->arena);
    if (budget_ok(budget) && !shared_init(&stored->shared, sizeof *stored + stored->arena.bytes,
                                          job->api->memory, destroy))
        budget_fail(budget, STATUS_CROWDED_OUT);
    if (!budget_ok(budget)) {
        destroy(&stored->shared);
        return NULL;
    }
    cache_put(job->api->cache, key, &stored->shared);
    return hold(job, &stored->shared);
}

static const Ring *fetch_ring(Job *job, RingDetail detail) {
    Arena *arena = job->context.arena;
    Buffer text = buffer_make(arena->budget);
    buffer_text(&text, detail == RING_WITH_BASIS ? "ring " : "semigroup ");
    buffer_text(&text, job->query->ring_path);
    const char *key = buffer_finish(&text, arena);
    if (!context_ok(&job->context))
        return NULL;
    Stored *stored = hold(job, cache_get(job->api->cache, key));
    if (!stored && (stored = begin(arena->budget))) {
        ring_init(&stored->ring, job->query->curve.coordinates, detail, &stored->arena);
        stored = publish(job, stored, key);
    }
    return stored ? &stored->ring : NULL;
}

const Ring *job_fetch_ring(Job *job, Need need) {
    if (need == NEED_POLYNOMIALS || curve_is_monomial(job->query->curve.coordinates))
        return fetch_ring(job, RING_WITH_BASIS);
    const Ring *ring = fetch_ring(job, RING_SEMIGROUP_ONLY);
    bool enough = !ring || need == NEED_ORDERS || ring->semigroup.generators.count <= 2;
    return enough ? ring : fetch_ring(job, RING_WITH_BASIS);
}

const Level *job_fetch_level(Job *job, Order codimension) {
    Arena *arena = job->context.arena;
    const Semigroup *semigroup = &job->ring->semigroup;
    Buffer text = buffer_make(arena->budget);
    buffer_format(&text, "level %d of ", (int)codimension);
    buffer_numbers(&text, semigroup->generators, ",");
    const char *key = buffer_finish(&text, arena);
    if (!context_ok(&job->context))
        return NULL;
    Stored *stored = hold(job, cache_get(job->api->cache, key));
    job->level_reused = stored;
    if (!stored && (stored = begin(arena->budget))) {
        level_init(&stored->level, semigroup, codimension, &stored->arena);
        stored = publish(job, stored, key);
    }
    return stored ? &stored->level : NULL;
}
