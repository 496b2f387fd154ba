// The one order set that `order_set` names.
#ifndef PUNCTUAL_API_ROUTES_GIVEN_ORDER_SET_H
#define PUNCTUAL_API_ROUTES_GIVEN_ORDER_SET_H

#include "api/format/page.h"
#include "api/routes/handler.h"

// Gives the page its minimal generators and its codimension, and a ring that is true far enough.
void find_order_set(Page *page, Handler *handler);

#endif
