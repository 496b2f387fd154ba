// Rings and levels, which many requests share through the cache.
#ifndef PUNCTUAL_API_ROUTES_RING_CACHE_H
#define PUNCTUAL_API_ROUTES_RING_CACHE_H

#include "api/routes/handler.h"
#include "compute/semigroup/level.h"

// From the cache, or computed and then cached. NULL exactly when the budget has failed.
const Ring *fetch_ring(Handler *handler);
// Replaces the handler's ring, which is given by equations, with one that is true to about twice
// the degree. Fails with STATUS_DEGREE_TOO_LARGE if there is none.
bool deepen_ring(Handler *handler);
// The level has a bookmark near the offset.
const Level *fetch_level(Handler *handler, Order codimension, size_t offset);

#endif
