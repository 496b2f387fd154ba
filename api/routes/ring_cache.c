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

static const Ring *fetch_built(Handler *handler, RingDetail detail, Order degree) {
    Arena *arena = handler->context.arena;
    const char *key = arena_format(arena, "ring in detail %d to degree %d %s", (int)detail,
                                   (int)degree, handler->query->ring.path);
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

static const Ring *fetch_in_detail(Handler *handler, RingDetail detail) {
    return fetch_built(handler, detail, 0);
}

// Neighbouring levels share a ring. A standard basis gets dear quickly with its degree, so that is
// rounded up by a quarter at most.
static const Ring *fetch_to_degree(Handler *handler, Order degree) {
    const Singularity *singularity = &handler->query->ring.singularity;
    Order step = 2, most = packing_max_degree(packing_for(singularity->variable_count));
    while (8 * step <= degree)
        step *= 2;
    // One equation is its own standard basis.
    bool exact = singularity->equations.count <= 1;
    return fetch_built(handler, RING_WITH_BASIS,
                       exact ? most : min_int64(most, (degree + step - 1) / step * step));
}

// One above every corner of the staircases asked for, as far as the query tells.
static Order degree_of_query(const Query *query) {
    Packing packing = packing_for(query->ring.singularity.variable_count);
    Order degree = query->by_order_set ? 1 : max_int64(1, query->last_codimension);
    for (size_t i = 0; i < query->order_set.count; i++)
        degree = max_int64(degree, monomial_degree(packing, query->order_set.items[i]));
    return degree + 1;
}

bool deepen_ring(Handler *handler) {
    const StandardMonomials *monomials = handler->ring->semigroup.monomials;
    Order degree = monomials->degree;
    if (degree >= packing_max_degree(monomials->packing)) {
        budget_fail(handler->context.arena->budget, STATUS_DEGREE_TOO_LARGE);
        return false;
    }
    assert(handler->held_count == 1);
    counted_release(handler->held[--handler->held_count]);
    handler->ring = fetch_to_degree(handler, 2 * degree);
    return handler->ring;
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
    if (named->singularity.variable_count)
        return fetch_to_degree(handler, degree_of_query(handler->query));
    if (needs & NEEDS_POLYNOMIALS ||
        (!named->curve.by_equation && curve_is_monomial(named->curve.coordinates)))
        return fetch_in_detail(handler, RING_WITH_BASIS);
    bool polygons_suffice = named->curve.by_equation && !shows_series(handler->query);
    const Ring *ring =
        fetch_in_detail(handler, polygons_suffice ? RING_WITHOUT_SERIES : RING_SEMIGROUP_ONLY);
    bool enough = !ring || !(needs & NEEDS_STRATA) || semigroup_is_torus(&ring->semigroup);
    return enough ? ring : fetch_in_detail(handler, RING_WITH_BASIS);
}

// All that a level depends on. No lead above degree τ touches a staircase of τ monomials.
static void write_level_source(Buffer *key, const Semigroup *semigroup, Order codimension) {
    const StandardMonomials *monomials = semigroup->monomials;
    if (!monomials) {
        buffer_numbers(key, semigroup->generators, ",");
        return;
    }
    Orders leads = monomials->leads;
    while (leads.count &&
           monomial_degree(monomials->packing, leads.items[leads.count - 1]) > codimension)
        leads.count--;
    buffer_format(key, "%zu variables with leads ", monomials->packing.variables);
    buffer_numbers(key, leads, ",");
}

static const Level *fetch_with_reach(Handler *handler, Order codimension, size_t reach) {
    Arena *arena = handler->context.arena;
    const Semigroup *semigroup = &handler->ring->semigroup;
    Buffer text = buffer_make(arena->budget);
    buffer_format(&text, "level %d to %zu of ", (int)codimension, reach);
    write_level_source(&text, semigroup, codimension);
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
