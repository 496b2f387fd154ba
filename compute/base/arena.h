// Bump allocation charged to a budget. Whatever a function builds "in" an arena lives until that
// arena is rewound or cleared, so failure paths have nothing to free.
#ifndef PUNCTUAL_COMPUTE_BASE_ARENA_H
#define PUNCTUAL_COMPUTE_BASE_ARENA_H

#include "compute/base/budget.h"

typedef struct ArenaBlock ArenaBlock;

typedef struct Arena {
    Budget *budget;
    ArenaBlock *blocks; // in use, newest first
    ArenaBlock *spare;  // given back by a rewind, kept for reuse
    char *next, *end;
    size_t bytes; // of all blocks, spare ones included
} Arena;

typedef struct {
    ArenaBlock *block;
    char *next;
} ArenaMark;

static inline Arena arena_make(Budget *budget) {
    return (Arena){.budget = budget};
}

// Frees everything. The arena can be used again.
void arena_clear(Arena *arena);

// Refunds the arena's bytes and forgets its budget, so that its contents can outlive both.
// Only arena_clear may follow.
void arena_detach(Arena *arena);

ArenaMark arena_mark(const Arena *arena);
void arena_rewind(Arena *arena, ArenaMark mark);
// Rewinds to empty.
void arena_reset(Arena *arena);

// These return NULL exactly when the budget has failed, even for a count of 0.
void *arena_allocate(Arena *arena, size_t count, size_t size);
void *arena_zeroed(Arena *arena, size_t count, size_t size);
void *arena_copy(Arena *arena, const void *items, size_t count, size_t size);

// Makes room for one more item in a list that doubles. On failure returns `items` unchanged.
void *arena_grow(Arena *arena, void *items, size_t count, size_t *capacity, size_t size);

#define ARENA_NEW(arena, Type, count) ((Type *)arena_zeroed(arena, count, sizeof(Type)))
#define ARENA_RAW(arena, Type, count) ((Type *)arena_allocate(arena, count, sizeof(Type)))

#define LIST(Type)                                                                                 \
    struct {                                                                                       \
        Type *items;                                                                               \
        size_t count, capacity;                                                                    \
    }

// Appends to a LIST. If the budget fails it does nothing, and does not evaluate the item.
#define LIST_PUSH(arena, list, ...)                                                                \
    do {                                                                                           \
        if ((list).count == (list).capacity)                                                       \
            (list).items = arena_grow(arena, (list).items, (list).count, &(list).capacity,         \
                                      sizeof *(list).items);                                       \
        if ((list).count < (list).capacity) {                                                      \
            (list).items[(list).count] = __VA_ARGS__;                                              \
            (list).count++;                                                                        \
        }                                                                                          \
    } while (0)

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

#endif
