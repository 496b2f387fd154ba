#include "compute/semigroup/level.h"

#include "compute/semigroup/level_cursor.h"

enum {
    BOOKMARK_INTERVAL = 128,
    PROBE_DEPTH = 12
};

// Removing any k of the g generators of an order set gives C(g, k) order sets k levels on. That
// bound refuses the widest levels, which are also the slowest to count, at once.
static bool evidently_too_large(const Semigroup *semigroup, Order codimension, Arena *scratch) {
    Order removed = min_int64(PROBE_DEPTH, codimension / 2);
    LevelCursor cursor;
    if (semigroup->multiplicity <= 2 * removed ||
        level_cursor_init(&cursor, semigroup, codimension - removed, scratch) ||
        !level_cursor_next(&cursor))
        return false;
    double choices = 1;
    for (Order i = 0; i < removed; i++)
        choices = choices * (double)((Order)cursor.generators.count - i) / (double)(i + 1);
    return choices > (double)LEVEL_MAX_ORDER_SETS;
}

Status level_init(Level *level, const Semigroup *semigroup, Order codimension, Arena *arena) {
    *level = (Level){.codimension = codimension};
    Arena scratch = arena_make(arena->budget);
    if (evidently_too_large(semigroup, codimension, &scratch))
        budget_fail(arena->budget, STATUS_LEVEL_TOO_LARGE);
    arena_reset(&scratch);
    LevelCursor cursor;
    level_cursor_init(&cursor, semigroup, codimension, &scratch);
    while (level_cursor_next(&cursor)) {
        if (level->count % BOOKMARK_INTERVAL == 0)
            LIST_PUSH(arena, level->bookmarks, orders_copy(cursor.generators, arena));
        if (++level->count > LEVEL_MAX_ORDER_SETS)
            budget_fail(arena->budget, STATUS_LEVEL_TOO_LARGE);
    }
    arena_clear(&scratch);
    return arena->budget->status;
}

Status level_list(OrderLists *page, const Level *level, const Semigroup *semigroup, size_t offset,
                  size_t limit, Arena *arena) {
    *page = (OrderLists){0};
    if (offset >= level->count)
        return arena->budget->status;
    Arena scratch = arena_make(arena->budget);
    LevelCursor cursor;
    level_cursor_init(&cursor, semigroup, level->codimension, &scratch);
    level_cursor_seek(&cursor, level->bookmarks.items[offset / BOOKMARK_INTERVAL]);
    for (size_t skipped = 0; skipped < offset % BOOKMARK_INTERVAL; skipped++)
        level_cursor_next(&cursor);
    do
        LIST_PUSH(arena, *page, orders_copy(cursor.generators, arena));
    while (page->count < limit && level_cursor_next(&cursor));
    arena_clear(&scratch);
    return arena->budget->status;
}
