// Walks the order sets of one codimension in the paper's numbering, in constant memory and
// without visiting the levels below.
#ifndef PUNCTUAL_COMPUTE_SEMIGROUP_LEVEL_CURSOR_H
#define PUNCTUAL_COMPUTE_SEMIGROUP_LEVEL_CURSOR_H

#include "compute/semigroup/order_set.h"
#include "compute/staircase/walk.h"

typedef struct LevelFrame LevelFrame;

typedef struct {
    const Semigroup *semigroup;
    Arena *arena; // grows as the cursor moves: do not rewind it meanwhile
    LevelFrame *frames;
    size_t depth, width;       // the generators chosen so far, and the most that there can be
    Orders generators;         // of the current order set; overwritten by the next move
    size_t dealt;              // how many pieces of the search have gone to a part
    StaircaseWalk *staircases; // makes every move among monomials; NULL for a branch
} LevelCursor;

// Starts before the first order set.
Status level_cursor_init(LevelCursor *cursor, const Semigroup *semigroup, Order codimension,
                         Arena *arena);

// Each order set is in one of the parts. False at the end of the level, and when the budget fails.
bool level_cursor_next_in_part(LevelCursor *cursor, size_t part, size_t parts);

static inline bool level_cursor_next(LevelCursor *cursor) {
    return level_cursor_next_in_part(cursor, 0, 1);
}

// Moves a fresh cursor onto an order set of its level.
void level_cursor_seek(LevelCursor *cursor, Orders minimal_generators);

// The search by smaller steps, for counting; `generators` then means nothing. A branch is all the
// order sets that begin with the same `depth` generators, or staircases with as many layers.
LevelStep level_cursor_step(LevelCursor *cursor);

static inline void level_cursor_leave_branch(LevelCursor *cursor) {
    if (cursor->staircases)
        staircase_walk_leave_branch(cursor->staircases);
    cursor->depth--;
}

// Writes at most width + 1 words, and returns how many. Two branches with the same key, in any
// levels of one semigroup, hold equally many order sets.
size_t level_cursor_branch_key(const LevelCursor *cursor, uint64_t *key);

#endif
