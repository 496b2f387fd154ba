// The order sets that a listing shows, in turn: those of its levels that pass its filters.
#ifndef PUNCTUAL_API_ROUTES_SELECTION_H
#define PUNCTUAL_API_ROUTES_SELECTION_H

#include "api/routes/handler.h"
#include "compute/semigroup/level.h"
#include "compute/semigroup/level_cursor.h"

typedef struct {
    Orders generators;
    size_t index; // in its level, from 1; 0 if the level was not listed
} Entry;

typedef LIST(Entry) Entries;

// Points into itself, so it must stay where it was started.
typedef struct {
    Handler *handler;
    Order codimension;
    size_t position, end; // in the level: how many are behind, and how many may be
    size_t seen;          // in all levels
    bool waiting;         // the cursor is on an order set that has not been given out
    LevelCursor cursor;
    Arena walk;
} Selection;

// `level` is NULL for a range. Call selection_clear afterwards.
void selection_start(Selection *selection, Handler *handler, const Level *level, size_t end);
void selection_clear(Selection *selection);

// The next so many, whatever the filters say; fewer only at the end.
Entries selection_take(Selection *selection, size_t count, Arena *arena);

// With two generators a stratum's shape is a formula, quicker than passing it between threads.
static inline bool filter_is_quick(const Handler *handler) {
    return semigroup_is_torus(&handler->ring->semigroup);
}

// Drops, in place, those that the query's filters do not keep.
void filter_entries(Entries *entries, Handler *handler);

// Tells a command's stream, if there is one, how many order sets those levels have, if they are
// quickly counted.
void announce_total(Handler *handler, Order first, Order last);

#endif
