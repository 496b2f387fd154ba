// Refuses an answer unless it is the same for all values of the terms hidden in an O(t^n).
#ifndef PUNCTUAL_API_ROUTES_ENOUGH_TERMS_H
#define PUNCTUAL_API_ROUTES_ENOUGH_TERMS_H

#include "api/routes/handler.h"
#include "compute/ring/ideal.h"

// Call it once the ring is fetched, or has failed. False unless the answer can go on.
bool check_ring_terms(Handler *handler);
// For a singularity's ideals that hold m^power. True for any other ring.
bool check_level_terms(Handler *handler, Order power);
// For what depends on the whole ring of a plane curve. `is_reduced` is of the known terms.
bool check_plane_terms(Handler *handler, PlanePoly f, bool is_reduced);
// For the given ideal. `set` is NULL before it is classified.
void check_ideal_terms(Handler *handler, const OrderSet *set);
// The same in a ring given by equations. `ideal` is NULL if the known terms gave none.
void check_singularity_ideal_terms(Handler *handler, const Ideal *ideal);
// Where the unknown terms of its generators start; SERIES_EXACT if there are none.
Order ideal_precision(const Handler *handler);
// For generators=xy, which needs the coordinates up to that precision.
void check_coordinate_terms(const Curve *curve, const Ring *ring, Order needed, Context *context);

#endif
