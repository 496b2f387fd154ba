// Sums over levels that cannot finish in time, by their number of order sets alone.
#ifndef PUNCTUAL_API_ROUTES_HOPELESS_H
#define PUNCTUAL_API_ROUTES_HOPELESS_H

#include "api/routes/handler.h"

// True if a sum that walks those levels must not begin: it has been refused, or the budget has
// failed.
bool refuse_if_hopeless(Handler *handler, Order first, Order last);

#endif
