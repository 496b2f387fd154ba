// Walks the order sets of one codimension in the paper's numbering, in constant memory and
// without visiting the levels below.
#ifndef PUNCTUAL_COMPUTE_SEMIGROUP_LEVEL_CURSOR_H
#define PUNCTUAL_COMPUTE_SEMIGROUP_LEVEL_CURSOR_H

#include "compute/semigroup/order_set.h"

typedef struct LevelFrame LevelFrame;

typedef struct {
    const Semigroup *semigroup;
    Arena *arena; // grows as the cursor moves: do not rewind it meanwhile
    LevelFrame *frames;
    size_t depth;
    Orders generators; // of the current order set; overwritten by the next move
} LevelCursor;

// Starts before the first order set.
Status level_cursor_init(LevelCursor *cursor, const Semigroup *semigroup, Order codimension,
                         Arena *arena);

// False at the end of the level, and when the budget fails.
bool level_cursor_next(LevelCursor *cursor);

// Moves a fresh cursor onto an order set of its level.
void level_cursor_seek(LevelCursor *cursor, Orders minimal_generators);

#endif
