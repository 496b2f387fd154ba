// Refuses an answer unless it is the same for all values of the terms hidden in an O(t^n).
#ifndef PUNCTUAL_API_ROUTES_ENOUGH_TERMS_H
#define PUNCTUAL_API_ROUTES_ENOUGH_TERMS_H

#include "api/routes/handler.h"
#include "compute/semigroup/order_set.h"

// Follows fetch_ring, even if that failed. False unless there is a ring to answer with.
bool check_ring_terms(Handler *handler);

// `set` has the orders of the ideal of the given terms. It is NULL before they are known.
void check_ideal_terms(Handler *handler, const OrderSet *set);

// For generators in x and y, which need the coordinates modulo t^needed.
void check_coordinate_terms(const NamedRing *named, Order needed, Context *context);

#endif
