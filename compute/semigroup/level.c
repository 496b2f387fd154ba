#include "compute/semigroup/level.h"

#include "compute/semigroup/level_count.h"
#include "compute/semigroup/level_cursor.h"

#include <assert.h>

enum {
    BOOKMARK_INTERVAL = 128,
    STEPS_PAST_REACH = 10000000
};

Level level_measure(const Semigroup *semigroup, Order codimension, Budget *budget) {
    LevelCount count = level_count(semigroup, codimension, codimension,
                                   (CountingEffort){LEVEL_MAX_ORDER_SETS + 1, 0}, budget);
    return (Level){.codimension = codimension,
                   .listed = (size_t)min_int64(count.least, LEVEL_MAX_ORDER_SETS),
                   .count = count.exact ? count.least : 0};
}

Status level_init(Level *level, const Semigroup *semigroup, Order codimension, size_t reach,
                  Arena *arena) {
    *level = level_measure(semigroup, codimension, arena->budget);
    size_t end = level_is_too_large(level) && reach < level->listed ? reach + 1 : level->listed;
    Arena scratch = arena_make(arena->budget);
    LevelCursor cursor;
    level_cursor_init(&cursor, semigroup, codimension, &scratch);
    // The move from one thin staircase to the next may cost as much as τ.
    int64_t enough = semigroup->monomials ? arena->budget->steps + STEPS_PAST_REACH : INT64_MAX;
    size_t offset = 0;
    for (; offset < end && (offset <= reach || arena->budget->steps < enough) &&
           level_cursor_next(&cursor);
         offset++)
        if (offset % BOOKMARK_INTERVAL == 0)
            LIST_PUSH(arena, level->bookmarks, orders_copy(cursor.generators, arena));
    level->bookmarked = offset;
    arena_clear(&scratch);
    return arena->budget->status;
}

Status level_list(OrderLists *page, const Level *level, const Semigroup *semigroup, size_t offset,
                  size_t limit, Arena *arena) {
    *page = (OrderLists){0};
    if (offset >= level->listed)
        return budget_fail(arena->budget,
                           level_is_too_large(level) ? STATUS_LEVEL_TOO_LARGE : STATUS_OK);
    assert(level->bookmarks.count > 0);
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

// Whether at most `most` elements of Γ divide this one. In each column they are a stack on an Apéry
// element, and those Apéry elements are a subtree.
static bool has_few_divisors(const Semigroup *semigroup, Order element, Order most, Arena *arena) {
    ArenaMark mark = arena_mark(arena);
    Orders pending = {0};
    LIST_PUSH(arena, pending, 0);
    while (pending.count && most >= 0 && budget_spend(arena->budget, 4)) {
        Order foot = pending.items[--pending.count], rest = element - foot;
        if (!semigroup_contains(semigroup, rest))
            continue;
        most -=
            (rest - semigroup->apery[rest % semigroup->multiplicity]) / semigroup->multiplicity + 1;
        semigroup_push_apery_children(&pending, semigroup, foot, arena);
    }
    arena_rewind(arena, mark);
    return most >= 0 && budget_ok(arena->budget);
}

// α is a minimal generator of S when G holds its other divisors and none of α + Γ, which leaves G
// room for α elements. So the answer is the greatest α with at most τ + 1 divisors, which is at
// least τ.
Order level_highest_generator(const Semigroup *semigroup, Order codimension, Arena *arena) {
    if (semigroup->monomials) {
        Packing packing = semigroup->monomials->packing;
        return min_int64(codimension, packing_max_degree(packing)) *
               monomial_variable(packing, packing.variables - 1);
    }
    Order highest = 0, step = semigroup->multiplicity, most = codimension + 1;
    Orders pending = {0};
    LIST_PUSH(arena, pending, 0);
    while (pending.count) {
        Order foot = pending.items[--pending.count];
        if (!has_few_divisors(semigroup, foot, most, arena))
            continue;
        Order element = foot > highest ? foot : foot + ((highest - foot) / step + 1) * step;
        for (; has_few_divisors(semigroup, element, most, arena); element += step)
            highest = element;
        semigroup_push_apery_children(&pending, semigroup, foot, arena);
    }
    return highest;
}
