#include "compute/semigroup/level.h"

#include "compute/semigroup/level_count.h"
#include "compute/semigroup/level_cursor.h"

enum {
    BOOKMARK_INTERVAL = 128
};

Status level_init(Level *level, const Semigroup *semigroup, Order codimension, size_t reach,
                  Arena *arena) {
    LevelCount count = level_count(semigroup, codimension, codimension,
                                   (CountingEffort){LEVEL_MAX_ORDER_SETS + 1, 0}, arena->budget);
    *level = (Level){.codimension = codimension,
                     .listed = (size_t)min_int64(count.least, LEVEL_MAX_ORDER_SETS),
                     .count = count.exact ? count.least : 0};
    size_t end = level_is_too_large(level) && reach < level->listed ? reach + 1 : level->listed;
    Arena scratch = arena_make(arena->budget);
    LevelCursor cursor;
    level_cursor_init(&cursor, semigroup, codimension, &scratch);
    for (size_t offset = 0; offset < end && level_cursor_next(&cursor); offset++)
        if (offset % BOOKMARK_INTERVAL == 0)
            LIST_PUSH(arena, level->bookmarks, orders_copy(cursor.generators, arena));
    arena_clear(&scratch);
    return arena->budget->status;
}

Status level_list(OrderLists *page, const Level *level, const Semigroup *semigroup, size_t offset,
                  size_t limit, Arena *arena) {
    *page = (OrderLists){0};
    if (offset >= level->listed)
        return budget_fail(arena->budget,
                           level_is_too_large(level) ? STATUS_LEVEL_TOO_LARGE : STATUS_OK);
    size_t bookmark = offset / BOOKMARK_INTERVAL;
    if (bookmark >= level->bookmarks.count)
        bookmark = level->bookmarks.count - 1;
    Arena scratch = arena_make(arena->budget);
    LevelCursor cursor;
    level_cursor_init(&cursor, semigroup, level->codimension, &scratch);
    level_cursor_seek(&cursor, level->bookmarks.items[bookmark]);
    for (size_t skipped = bookmark * BOOKMARK_INTERVAL; skipped < offset; skipped++)
        level_cursor_next(&cursor);
    do
        LIST_PUSH(arena, *page, orders_copy(cursor.generators, arena));
    while (page->count < limit && offset + page->count < level->listed &&
           level_cursor_next(&cursor));
    arena_clear(&scratch);
    return arena->budget->status;
}
