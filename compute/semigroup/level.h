// A counted level. It keeps a bookmark every few order sets, from which a cursor lists any page.
#ifndef PUNCTUAL_COMPUTE_SEMIGROUP_LEVEL_H
#define PUNCTUAL_COMPUTE_SEMIGROUP_LEVEL_H

#include "compute/semigroup/order_set.h"

enum {
    LEVEL_MAX_ORDER_SETS = 3000000
};

typedef struct {
    Order codimension;
    size_t listed; // the order sets that pages reach: all, or the first LEVEL_MAX_ORDER_SETS
    int64_t count; // 0 if none is listed, past the ring's length; or if too many are to count
    OrderLists bookmarks;
    size_t bookmarked; // the order sets that were walked for them
} Level;

static inline bool level_is_too_large(const Level *level) {
    return level->count != (int64_t)level->listed;
}

// Its size alone. It has no bookmarks, so it cannot be given to level_list.
Level level_measure(const Semigroup *semigroup, Order codimension, Budget *budget);

// A level that is too large, or of staircases and slow to walk, gets bookmarks only as far as the
// offset `reach`, and any other all through. The level does not refer to the semigroup afterwards,
// and serves every ring that has it.
Status level_init(Level *level, const Semigroup *semigroup, Order codimension, size_t reach,
                  Arena *arena);

// The minimal generators of up to `limit` order sets, starting after the first `offset`.
// In a level that is too large, an offset past those listed is STATUS_LEVEL_TOO_LARGE.
Status level_list(OrderLists *page, const Level *level, const Semigroup *semigroup, size_t offset,
                  size_t limit, Arena *arena);

// The greatest minimal generator of any order set of the level, found without walking it. No
// complement goes above it, and it does not fall as τ grows. Among monomials it is only a bound.
Order level_highest_generator(const Semigroup *semigroup, Order codimension, Arena *arena);

#endif
