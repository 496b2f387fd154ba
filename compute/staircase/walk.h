// Walks the staircases of one size in ascending order, without visiting the smaller ones. This is
// what a LevelCursor does among monomials; semigroup/level_cursor.h describes each move.
#ifndef PUNCTUAL_COMPUTE_STAIRCASE_WALK_H
#define PUNCTUAL_COMPUTE_STAIRCASE_WALK_H

#include "compute/staircase/standard.h"

typedef enum {
    LEVEL_ORDER_SET,
    LEVEL_BRANCH_BEGUN,
    LEVEL_BRANCH_ENDED, // the caller must leave it
    LEVEL_ENDED         // also when the budget fails
} LevelStep;

typedef struct StaircaseWalk StaircaseWalk;

// NULL if the budget fails.
StaircaseWalk *staircase_walk_new(const StandardMonomials *standard, size_t size, Arena *arena);

// These overwrite `generators`, which grows in the walk's arena.
bool staircase_walk_next(StaircaseWalk *walk, size_t part, size_t parts, Orders *generators);
void staircase_walk_seek(StaircaseWalk *walk, Orders sought, Orders *generators);

// A branch is all the staircases that agree below some degree, which is its depth.
LevelStep staircase_walk_step(StaircaseWalk *walk, size_t *depth);
void staircase_walk_leave_branch(StaircaseWalk *walk);

// Writes at most variables · size + 2 words.
size_t staircase_walk_branch_key(const StaircaseWalk *walk, uint64_t *key);

#endif
