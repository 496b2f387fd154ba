// The order sets that a listing shows, in turn: those of its levels that pass its filters.
#ifndef PUNCTUAL_API_ROUTES_PICKER_H
#define PUNCTUAL_API_ROUTES_PICKER_H

#include "api/format/page.h"
#include "api/routes/handler.h"
#include "compute/semigroup/level_cursor.h"

typedef struct {
    Orders generators;
    size_t index; // in its level, from 1; 0 if the level was not listed
} Pick;

typedef LIST(Pick) Picks;

// Points into itself, so it must stay where it was started.
typedef struct {
    Handler *handler;
    const Page *page;
    Order codimension;
    size_t position, end; // in the level: how many are behind, and how many may be
    size_t seen;          // in all levels
    bool waiting;         // the cursor is on an order set that has not been given out
    LevelCursor cursor;
    Arena walk;
} Picker;

// Call picker_clear afterwards.
void picker_start(Picker *picker, Handler *handler, const Page *page);
void picker_clear(Picker *picker);

// For a whole listing, the next batch, which is empty only at the end. For a page, all its items,
// and at least one more if another page follows.
Picks picker_next(Picker *picker, Arena *arena);

// It has come to where pages end, and the level goes on.
bool picker_is_out_of_reach(const Picker *picker);

// Tells a command's stream, if there is one, how many order sets those levels have, if they are
// quickly counted.
void announce_total(Handler *handler, const Ring *ring, Order first, Order last);

#endif
