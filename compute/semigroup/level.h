// A counted level. It keeps a bookmark every few order sets, from which a cursor lists any page.
#ifndef PUNCTUAL_COMPUTE_SEMIGROUP_LEVEL_H
#define PUNCTUAL_COMPUTE_SEMIGROUP_LEVEL_H

#include "compute/semigroup/order_set.h"

enum {
    LEVEL_MAX_ORDER_SETS = 3000000
};

typedef struct {
    Order codimension;
    size_t count;
    OrderLists bookmarks;
} Level;

// The level does not refer to the semigroup afterwards, and serves every ring that has it.
Status level_init(Level *level, const Semigroup *semigroup, Order codimension, Arena *arena);

// The minimal generators of up to `limit` order sets, starting after the first `offset`.
Status level_list(OrderLists *page, const Level *level, const Semigroup *semigroup, size_t offset,
                  size_t limit, Arena *arena);

#endif
