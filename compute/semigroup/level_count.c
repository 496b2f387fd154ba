// Two generators have a formula, and so have plane curves. Otherwise the cursor's search remembers
// the size of each branch, and skips those that it has seen in another place. Its running total is
// a lower bound.
#include "compute/semigroup/level_count.h"

#include "compute/semigroup/level_cursor.h"
#include "compute/staircase/hook_count.h"

#include <string.h>

enum {
    PROBE_DEPTH = 12,
    FIRST_SLOTS = 64,
    MOST_MEMO_BYTES = 64 << 20,
    WORTH_REMEMBERING = 3 // order sets in a branch
};

// The coefficient of T^τ in (1 - T^(q+1))⋯(1 - T^(q+p-1)) / (1 - T)⋯(1 - T^p). It is the
// same for every τ from the conductor on.
//
// After k factors above and below, the series is a Gaussian binomial coefficient. It counts the
// partitions in a box of k by q, so the total only grows with k. Words wrap harmlessly until the
// total itself would. It cannot leap there from below 2^53: that takes k >= 6, and a step
// multiplies it by about τ/k² < 2^11 at most.
static int64_t count_by_formula(Order p, Order q, Order codimension, Arena *arena) {
    uint64_t *series = ARENA_NEW(arena, uint64_t, (size_t)codimension + 1);
    if (!series)
        return 0;
    series[0] = 1;
    for (Order k = 1;; k++) {
        uint64_t total = 0;
        for (Order n = codimension; n >= 0; n -= p)
            total += series[n];
        if (total >= LEVEL_COUNT_BOUND)
            return LEVEL_COUNT_BOUND;
        if (k == p || k > codimension || !budget_spend(arena->budget, (size_t)codimension))
            return (int64_t)total;
        for (Order n = codimension; n >= q + k; n--)
            series[n] -= series[n - q - k];
        for (Order n = k; n <= codimension; n++)
            series[n] += series[n - k];
    }
}

// Removing any k of the g generators of an order set gives C(g, k) order sets k levels on. That
// bound settles the widest levels, which are also the slowest to search, at once.
static int64_t count_by_removals(const Semigroup *semigroup, Order codimension, Arena *scratch) {
    Order removed = min_int64(PROBE_DEPTH, codimension / 2);
    LevelCursor cursor;
    if ((!semigroup->monomials && semigroup->multiplicity <= 2 * removed) ||
        level_cursor_init(&cursor, semigroup, codimension - removed, scratch) ||
        !level_cursor_next(&cursor))
        return 0;
    int64_t choices = 1, generators = (int64_t)cursor.generators.count;
    if (generators < removed)
        return 0;
    for (Order i = 0; i < removed && choices; i++) {
        // The product is exact unless it is huge, and then this only lowers the bound.
        choices = min_int64(choices, INT64_MAX / generators);
        choices = choices * (generators - i) / (i + 1);
    }
    return choices;
}

typedef struct Branch {
    struct Branch *next; // in its slot
    int64_t size;
    size_t length;
    uint64_t hash, key[];
} Branch;

typedef struct {
    Branch *first;
} Slot;

// A hash table that stops growing at `most_bytes`.
typedef struct {
    Arena arena;
    Slot *slots;
    size_t slot_count, count, most_bytes;
} CountMemo;

static void describe(Branch *branch, const LevelCursor *cursor) {
    branch->length = level_cursor_branch_key(cursor, branch->key);
    branch->hash = 0;
    for (size_t i = 0; i < branch->length; i++) {
        branch->hash = (branch->hash + branch->key[i]) * UINT64_C(0x9e3779b97f4a7c15);
        branch->hash ^= branch->hash >> 32;
    }
    budget_spend(cursor->arena->budget, 16 + 2 * branch->length);
}

// 0 if the branch is not known.
static int64_t recall(const CountMemo *memo, const Branch *sought) {
    const Branch *branch =
        memo->count ? memo->slots[sought->hash & (memo->slot_count - 1)].first : NULL;
    for (; branch; branch = branch->next)
        if (branch->hash == sought->hash && branch->length == sought->length &&
            !memcmp(branch->key, sought->key, sought->length * sizeof *sought->key))
            return branch->size;
    return 0;
}

static void insert(Slot *slots, size_t slot_count, Branch *branch) {
    Slot *slot = &slots[branch->hash & (slot_count - 1)];
    branch->next = slot->first;
    slot->first = branch;
}

static void remember(CountMemo *memo, const Branch *branch) {
    if (memo->count == memo->slot_count) {
        size_t slot_count = memo->count ? 4 * memo->count : FIRST_SLOTS;
        Slot *slots = ARENA_NEW(&memo->arena, Slot, slot_count);
        if (!slots)
            return;
        for (size_t i = 0; i < memo->slot_count; i++)
            for (Branch *moved = memo->slots[i].first, *next; moved; moved = next) {
                next = moved->next;
                insert(slots, slot_count, moved);
            }
        memo->slots = slots;
        memo->slot_count = slot_count;
    }
    Branch *copy =
        arena_copy(&memo->arena, branch, 1, sizeof *branch + branch->length * sizeof *branch->key);
    if (copy) {
        insert(memo->slots, memo->slot_count, copy);
        memo->count++;
    }
}

// Adds one level to the total. False if it stopped early; `effort.steps` is the budget's to stop
// at.
static bool count_by_search(int64_t *total, CountMemo *memo, const Semigroup *semigroup,
                            Order codimension, CountingEffort effort, Arena *arena) {
    LevelCursor cursor;
    level_cursor_init(&cursor, semigroup, codimension, arena);
    int64_t *total_before = ARENA_NEW(arena, int64_t, cursor.width + 1); // by depth
    Branch *branch =
        arena_zeroed(arena, 1, sizeof *branch + (cursor.width + 1) * sizeof *branch->key);
    // Even one staircase may take a long descent to find.
    int64_t worth = semigroup->monomials ? 1 : WORTH_REMEMBERING;
    while (total_before && branch && *total < effort.enough &&
           arena->budget->steps < effort.steps) {
        LevelStep step = level_cursor_step(&cursor);
        if (step == LEVEL_ENDED)
            return budget_ok(arena->budget);
        if (step == LEVEL_ORDER_SET) {
            ++*total;
        } else if (step == LEVEL_BRANCH_BEGUN) {
            describe(branch, &cursor);
            int64_t size = recall(memo, branch);
            total_before[cursor.depth] = *total;
            *total += size;
            if (size)
                level_cursor_leave_branch(&cursor);
        } else {
            branch->size = *total - total_before[cursor.depth];
            if (branch->size >= worth && memo->arena.bytes < memo->most_bytes) {
                describe(branch, &cursor);
                remember(memo, branch);
            }
            level_cursor_leave_branch(&cursor);
        }
    }
    return false;
}

LevelCount level_count(const Semigroup *semigroup, Order first, Order last, CountingEffort effort,
                       Budget *budget) {
    Orders generators = semigroup->generators;
    Arena scratch = arena_make(budget);
    CountMemo memo = {.arena = arena_make(budget), .most_bytes = MOST_MEMO_BYTES};
    // The memo only saves time, so it must not be why a request runs out of memory.
    if (budget->memory && budget->memory->limit / 8 < memo.most_bytes)
        memo.most_bytes = budget->memory->limit / 8;
    effort.enough = min_int64(effort.enough, LEVEL_COUNT_BOUND);
    effort.steps = effort.steps ? budget->steps + effort.steps : INT64_MAX;
    if (last > MAX_CODIMENSION)
        budget_fail(budget, STATUS_CODIMENSION_TOO_LARGE);
    LevelCount count = {0, budget_ok(budget)};
    if (count.exact && semigroup->monomials && hook_count_applies(semigroup->monomials, last)) {
        count.least = hook_count(semigroup->monomials, first, last, LEVEL_COUNT_BOUND, &scratch);
        arena_clear(&scratch);
        return (LevelCount){count.least, count.least < LEVEL_COUNT_BOUND && budget_ok(budget)};
    }
    int64_t evident = count.exact && !semigroup_is_torus(semigroup)
                          ? count_by_removals(semigroup, last, &scratch)
                          : 0;
    if (evident >= effort.enough)
        count = (LevelCount){evident, false};
    // The highest levels are the largest.
    for (Order level = last; level >= first && count.exact; level--) {
        arena_reset(&scratch);
        if (semigroup_is_torus(semigroup))
            count.least +=
                count_by_formula(generators.items[0], generators.items[generators.count - 1],
                                 min_int64(level, semigroup->conductor), &scratch);
        else
            count.exact = count_by_search(&count.least, &memo, semigroup, level, effort, &scratch);
        count.exact &= count.least < LEVEL_COUNT_BOUND && budget_ok(budget) &&
                       (level == first || budget->steps < effort.steps);
    }
    arena_clear(&scratch);
    arena_clear(&memo.arena);
    return count;
}
