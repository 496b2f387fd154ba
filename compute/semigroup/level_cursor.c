// A depth-first search over minimal generators α1 < α2 < ..., each tried in descending order.
//
// Once some are chosen, the elements of Γ that they do not generate are either below the last one,
// and so in G, or above it and "open". If G still needs n elements, the choice extends to an order
// set exactly when 0 <= n <= the number of open elements: put the lowest n in G and the rest in S.
// So the search has no dead ends, and it is at an order set when the two numbers are equal.
#include "compute/semigroup/level_cursor.h"

#include <assert.h>

// The open elements of one column: rows foot, ..., top - 1.
typedef struct {
    Order foot, top;
    int32_t residue;
    bool exhausted; // a generator here left too few open, and a lower one would leave fewer
} Strip;

struct LevelFrame {
    Strip *strips; // by residue
    size_t count;
    Order needed;
    Order row;       // the next generator is sought in this row,
    size_t position; // in the strips before this one
};

typedef enum {
    CHOICE_TOO_LOW,
    CHOICE_PARTIAL,
    CHOICE_FORCED, // G is complete, so every open element is in S
    CHOICE_COMPLETE
} Choice;

// An element of G, or a minimal generator of S, has at most τ + 1 divisors in Γ. The root holds
// every such element, and few others, which is why the cost follows τ rather than Γ.
//
// The divisors of an Apéry element w are Apéry elements, so each is in a column of its own. If w
// has d of them, w + k·m has at least (k + 1)·d, so only the lowest (τ + 1)/d rows of w's column
// can matter. Missing a divisor only makes that strip taller.
static void open_root(LevelFrame *root, const Semigroup *semigroup, Order codimension,
                      Arena *arena) {
    Order multiplicity = semigroup->multiplicity, most = codimension + 1;
    Orders candidates = {0}, accepted = {0}, keys = {0};
    LIST_PUSH(arena, candidates, 0);
    for (size_t i = 0; i < candidates.count && budget_spend(arena->budget, accepted.count); i++) {
        Order element = candidates.items[i], divisors = 1;
        for (size_t j = 0; j < accepted.count && divisors <= most; j++)
            divisors += semigroup_contains(semigroup, element - accepted.items[j]);
        if (divisors > most)
            continue;
        LIST_PUSH(arena, accepted, element);
        // The residue and the height as two digits in base most + 1, to sort strips as numbers.
        LIST_PUSH(arena, keys, element % multiplicity * (most + 1) + most / divisors);
        semigroup_push_apery_children(&candidates, semigroup, element, arena);
    }
    orders_sort(&keys, arena);
    *root = (LevelFrame){.strips = ARENA_RAW(arena, Strip, keys.count), .needed = codimension};
    for (; root->strips && root->count < keys.count; root->count++) {
        Order residue = keys.items[root->count] / (most + 1);
        Order height = keys.items[root->count] % (most + 1), foot = semigroup->apery_row[residue];
        root->strips[root->count] = (Strip){foot, foot + height, (int32_t)residue, false};
    }
}

static Order open_below_row(const LevelFrame *frame, Order row) {
    Order count = 0;
    for (size_t i = 0; i < frame->count; i++)
        count += max_int64(0, min_int64(row, frame->strips[i].top) - frame->strips[i].foot);
    return count;
}

static bool strip_holds(const Strip *strip, Order row) {
    return (strip->foot <= row) & (row < strip->top);
}

// The highest possible generator is the open element with `needed` open elements below it.
static void start_scan(LevelFrame *frame) {
    assert(0 <= frame->needed && frame->needed < open_below_row(frame, INT64_MAX));
    Order low = INT64_MAX, high = 0, below = 0;
    for (size_t i = 0; i < frame->count; i++) {
        low = min_int64(low, frame->strips[i].foot);
        high = max_int64(high, frame->strips[i].top);
    }
    while (high - low > 1) {
        Order middle = low + (high - low) / 2, count = open_below_row(frame, middle);
        if (count <= frame->needed) {
            low = middle;
            below = count;
        } else {
            high = middle;
        }
    }
    frame->row = low;
    for (frame->position = 0; below <= frame->needed; frame->position++)
        below += strip_holds(&frame->strips[frame->position], low);
}

// Moves down to the next open element worth trying as a generator.
static bool advance_scan(LevelFrame *frame) {
    for (;;) {
        while (frame->position > 0) {
            const Strip *strip = &frame->strips[--frame->position];
            if (!strip->exhausted & strip_holds(strip, frame->row))
                return true;
        }
        Order next = -1;
        for (size_t i = 0; i < frame->count; i++) {
            const Strip *strip = &frame->strips[i];
            Order row = min_int64(strip->top, frame->row) - 1;
            next = max_int64(next, (!strip->exhausted & (row >= strip->foot)) ? row : -1);
        }
        if (next < 0)
            return false;
        frame->row = next;
        frame->position = frame->count;
    }
}

// Takes the element under the scan as the next generator, and fills the frame below.
//
// In each column, what lies below the generator α goes to G. The first row that does not is α's
// own, or the next in a column left of α's: that is the carry. α + Γ enters the column at α + w,
// for the Apéry element w of the difference of the residues, and adding the residues of α and w
// carries in just the same columns. The rows between stay open.
static Choice choose(LevelCursor *cursor) {
    LevelFrame *frame = &cursor->frames[cursor->depth], *next = frame + 1;
    // Each generator closes its own column, so deeper frames need fewer strips.
    if (!next->strips)
        next->strips = ARENA_RAW(cursor->arena, Strip, cursor->width - cursor->depth);
    if (!next->strips)
        return CHOICE_TOO_LOW;
    Order multiplicity = cursor->semigroup->multiplicity, row = frame->row;
    Order residue = frame->strips[frame->position].residue, needed = frame->needed, open = 0;
    const int32_t *apery_row = cursor->semigroup->apery_row;
    size_t count = 0;
    for (size_t i = 0, end = frame->count; i < end; i++) {
        Strip strip = frame->strips[i];
        Order offset = strip.residue - residue, carry = offset < 0, above = row + carry;
        Order foot = max_int64(strip.foot, above);
        Order top = min_int64(strip.top, above + apery_row[offset + carry * multiplicity]);
        needed -= min_int64(foot, strip.top) - strip.foot;
        open += max_int64(0, top - foot);
        next->strips[count] = (Strip){foot, top, strip.residue, false};
        count += top > foot;
    }
    if (open < needed)
        return CHOICE_TOO_LOW;
    assert(needed >= 0 && count < frame->count); // the generator closes its own column
    next->count = count;
    next->needed = needed;
    cursor->generators.items[cursor->depth] = row * multiplicity + residue;
    cursor->generators.count = cursor->depth + 1;
    return open == needed ? CHOICE_COMPLETE : needed ? CHOICE_PARTIAL : CHOICE_FORCED;
}

// After a forced choice, the remaining generators are the feet that no lower foot generates. Two in
// one row cannot generate each other, so a row is taken at once.
static void add_forced_generators(LevelCursor *cursor) {
    LevelFrame *frame = &cursor->frames[cursor->depth + 1];
    Order multiplicity = cursor->semigroup->multiplicity, lowest = INT64_MAX;
    const int32_t *apery_row = cursor->semigroup->apery_row;
    Orders *generators = &cursor->generators;
    for (size_t i = 0; i < frame->count; i++)
        lowest = min_int64(lowest, frame->strips[i].foot);
    while (frame->count) {
        Order row = lowest;
        size_t first = generators->count, kept = 0;
        for (size_t i = 0; i < frame->count; i++)
            if (frame->strips[i].foot == row)
                generators->items[generators->count++] =
                    row * multiplicity + frame->strips[i].residue;
        lowest = INT64_MAX;
        size_t steps = frame->count;
        for (size_t i = 0; i < frame->count; i++) {
            Strip strip = frame->strips[i];
            bool open = strip.foot != row;
            for (size_t j = first; open && j < generators->count; j++, steps++) {
                Order offset = row * multiplicity + strip.residue - generators->items[j],
                      carry = offset < 0;
                open = strip.foot < row + carry + apery_row[offset + carry * multiplicity];
            }
            frame->strips[kept] = strip;
            kept += open;
            lowest = open ? min_int64(lowest, strip.foot) : lowest;
        }
        frame->count = budget_spend(cursor->arena->budget, steps) ? kept : 0;
    }
}

Status level_cursor_init(LevelCursor *cursor, const Semigroup *semigroup, Order codimension,
                         Arena *arena) {
    *cursor = (LevelCursor){.semigroup = semigroup, .arena = arena};
    if (codimension > MAX_CODIMENSION)
        return budget_fail(arena->budget, STATUS_CODIMENSION_TOO_LARGE);
    if (semigroup->monomials) {
        cursor->width = semigroup->generators.count * (size_t)codimension + 1;
        cursor->staircases = staircase_walk_new(semigroup->monomials, (size_t)codimension, arena);
        return arena->budget->status;
    }
    LevelFrame root;
    open_root(&root, semigroup, codimension, arena);
    cursor->width = root.count;
    cursor->frames = ARENA_NEW(arena, LevelFrame, root.count + 1);
    cursor->generators.items = ARENA_RAW(arena, Order, root.count);
    if (cursor->frames && cursor->generators.items) {
        start_scan(&root);
        cursor->frames[0] = root;
    }
    return arena->budget->status;
}

static inline LevelStep step(LevelCursor *cursor, bool with_generators) {
    Budget *budget = cursor->arena->budget;
    while (budget_ok(budget)) {
        LevelFrame *frame = &cursor->frames[cursor->depth];
        budget_spend(budget, 2 * frame->count);
        if (!advance_scan(frame))
            return cursor->depth ? LEVEL_BRANCH_ENDED : LEVEL_ENDED;
        Choice choice = choose(cursor);
        if (choice == CHOICE_TOO_LOW) {
            frame->strips[frame->position].exhausted = true;
            continue;
        }
        if (choice == CHOICE_PARTIAL) {
            start_scan(&cursor->frames[++cursor->depth]);
            return LEVEL_BRANCH_BEGUN;
        }
        if (choice == CHOICE_FORCED && with_generators)
            add_forced_generators(cursor);
        return budget_ok(budget) ? LEVEL_ORDER_SET : LEVEL_ENDED;
    }
    return LEVEL_ENDED;
}

// Branches of one depth are dealt out in turn, and so are the order sets that end above it. They
// are many enough to even out, and a part never enters another's.
bool level_cursor_next_in_part(LevelCursor *cursor, size_t part, size_t parts) {
    if (cursor->staircases)
        return staircase_walk_next(cursor->staircases, part, parts, &cursor->generators);
    // Every part walks down to it, so it is a small share of the most generators there can be.
    size_t depth = (size_t)min_int64(4, max_int64(1, ((int64_t)cursor->width + 1) / 3));
    for (;;) {
        bool above = cursor->depth < depth;
        LevelStep made = step(cursor, true);
        if (made == LEVEL_ENDED)
            return false;
        bool dealt = above && (made == LEVEL_ORDER_SET || cursor->depth == depth);
        bool own = !dealt || cursor->dealt++ % parts == part;
        if (made == LEVEL_ORDER_SET && own)
            return true;
        if (made == LEVEL_BRANCH_ENDED || (made == LEVEL_BRANCH_BEGUN && !own))
            level_cursor_leave_branch(cursor);
    }
}

LevelStep level_cursor_step(LevelCursor *cursor) {
    return cursor->staircases ? staircase_walk_step(cursor->staircases, &cursor->depth)
                              : step(cursor, false);
}

// A branch is the ways to take `needed` open elements, each with all its open divisors. That
// depends only on their differences, and no strip can give more than `needed`. So the key has each
// strip's distance from the lowest open element, and its height up to that bound.
size_t level_cursor_branch_key(const LevelCursor *cursor, uint64_t *key) {
    enum {
        RESIDUE_BITS = 20,
        HEIGHT_BITS = 14
    };
    _Static_assert(
        SEMIGROUP_MAX_MULTIPLICITY <= 1 << RESIDUE_BITS && MAX_CODIMENSION < 1 << HEIGHT_BITS &&
            SEMIGROUP_MAX_GENERATOR + MAX_CODIMENSION < 1 << (64 - RESIDUE_BITS - HEIGHT_BITS),
        "a strip fits a word");
    if (cursor->staircases)
        return staircase_walk_branch_key(cursor->staircases, key);
    const LevelFrame *frame = &cursor->frames[cursor->depth];
    size_t count = frame->count, lowest = 0;
    for (size_t i = 1; i < count; i++)
        if (frame->strips[i].foot < frame->strips[lowest].foot)
            lowest = i;
    Strip origin = frame->strips[lowest];
    for (size_t i = 0; i < count; i++) {
        Strip strip = frame->strips[i];
        Order carry = i < lowest, row = strip.foot - origin.foot - carry;
        Order residue = strip.residue - origin.residue + carry * cursor->semigroup->multiplicity;
        key[carry ? i + count - lowest : i - lowest] =
            ((uint64_t)row << RESIDUE_BITS | (uint64_t)residue) << HEIGHT_BITS |
            (uint64_t)min_int64(strip.top - strip.foot, frame->needed);
    }
    key[count] = (uint64_t)frame->needed;
    return count + 1;
}

void level_cursor_seek(LevelCursor *cursor, Orders minimal_generators) {
    if (cursor->staircases) {
        staircase_walk_seek(cursor->staircases, minimal_generators, &cursor->generators);
        return;
    }
    Order multiplicity = cursor->semigroup->multiplicity;
    for (size_t i = 0; i < minimal_generators.count && budget_ok(cursor->arena->budget); i++) {
        LevelFrame *frame = &cursor->frames[i];
        cursor->depth = i;
        frame->row = minimal_generators.items[i] / multiplicity;
        frame->position = 0;
        while (frame->strips[frame->position].residue != minimal_generators.items[i] % multiplicity)
            frame->position++;
        if (choose(cursor) == CHOICE_FORCED) {
            add_forced_generators(cursor);
            return;
        }
    }
}
