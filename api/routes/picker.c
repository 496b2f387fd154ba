#include "api/routes/picker.h"

#include "api/base/parallel.h"
#include "compute/semigroup/level_count.h"
#include "compute/stratum/shape.h"

enum {
    // How many order sets are taken at a time.
    FILTER_BATCH = 64,
    STRATA_BATCH = 256,
    ORDERS_BATCH = 8192,
    BY_FORMULA_PER_TASK = 256,
    STEPS_FOR_A_TOTAL = 30000000 // about a tenth of a second
};

static void open_level(Picker *picker, Order codimension) {
    arena_reset(&picker->walk);
    picker->codimension = codimension;
    picker->position = 0;
    level_cursor_init(&picker->cursor, &picker->handler->ring->semigroup, codimension,
                      &picker->walk);
}

void picker_start(Picker *picker, Handler *handler, const Page *page) {
    const Query *query = handler->query;
    Arena *arena = handler->context.arena;
    *picker = (Picker){.handler = handler, .page = page, .walk = arena_make(arena->budget)};
    if (query->by_order_set)
        return;
    picker->end = page->whole       ? SIZE_MAX
                  : query->by_index ? query->offset + 1
                                    : page->level->listed;
    open_level(picker, query->codimension);
    OrderLists first;
    if (!query->offset ||
        level_list(&first, page->level, &handler->ring->semigroup, query->offset, 1, arena))
        return;
    picker->position = first.count ? query->offset : picker->end;
    picker->seen = query->offset;
    picker->waiting = first.count;
    if (first.count)
        level_cursor_seek(&picker->cursor, first.items[0]);
}

static void report_progress(const Picker *picker) {
    if (picker->handler->api->stream)
        picker->handler->api->stream->done = picker->seen;
}

void picker_clear(Picker *picker) {
    report_progress(picker);
    arena_clear(&picker->walk);
}

// The next so many, whatever the filters say; fewer only at the end.
static Picks take(Picker *picker, size_t count, Arena *arena) {
    Picks picks = {0};
    report_progress(picker);
    while (picks.count < count && picker->position < picker->end && budget_ok(arena->budget)) {
        if (picker->waiting || level_cursor_next(&picker->cursor)) {
            picker->waiting = false;
            picker->seen++;
            picker->position++;
            LIST_PUSH(arena, picks,
                      (Pick){orders_copy(picker->cursor.generators, arena), picker->position});
        } else if (picker->codimension < picker->handler->query->last_codimension) {
            open_level(picker, picker->codimension + 1);
        } else {
            picker->end = picker->position;
        }
    }
    return picks;
}

typedef struct {
    const Handler *handler;
    Picks picks;
    size_t per_task;
} Filtering;

static bool passes(const Handler *handler, Orders generators, Arena *scratch) {
    static const Want WANTS[] = {[STRATUM_AFFINE] = WANT_AFFINE,
                                 [STRATUM_CONSTRAINED] = WANT_CONSTRAINED,
                                 [STRATUM_EMPTY] = WANT_EMPTY};
    const Query *query = handler->query;
    const Ring *ring = handler->ring;
    // Only to tell affine from constrained must the stratum itself be solved.
    bool own_kind =
        query->statuses & (BIT(WANT_AFFINE) | BIT(WANT_CONSTRAINED) | BIT(WANT_UNKNOWN));
    OrderSet set;
    Shape shape;
    if (order_set_init(&set, &ring->semigroup, generators, scratch) ||
        (own_kind ? stratum_own_shape : stratum_shape)(&shape, ring, &set, scratch))
        return false;
    Bits statuses = BIT(WANTS[shape.kind]) | (shape.class.known ? 0 : BIT(WANT_UNKNOWN));
    return (!query->statuses || query->statuses & statuses) &&
           (query->dimension == ANY_DIMENSION ||
            (shape.class.known && class_degree(shape.class) == query->dimension));
}

static void judge(void *context, size_t task, Buffer *out, Arena *scratch) {
    const Filtering *filtering = context;
    for (size_t i = task * filtering->per_task;
         i < (task + 1) * filtering->per_task && i < filtering->picks.count; i++) {
        arena_reset(scratch);
        char kept = (char)passes(filtering->handler, filtering->picks.items[i].generators, scratch);
        buffer_append(out, &kept, 1);
    }
}

// A shape that is a formula is quicker than passing it between threads.
static bool filter_is_quick(const Handler *handler) {
    return shapes_come_from_formula(&handler->ring->semigroup);
}

// Drops, in place, those that the query's filters do not keep.
static void filter(Picks *picks, Handler *handler) {
    if (!picks->items || !(handler->query->needs & NEED_FILTER))
        return;
    Budget *budget = handler->context.arena->budget;
    Buffer verdicts = buffer_make(budget);
    Filtering filtering = {handler, *picks, filter_is_quick(handler) ? BY_FORMULA_PER_TASK : 1};
    size_t tasks = (picks->count + filtering.per_task - 1) / filtering.per_task;
    parallel_run((Tasks){tasks, SIZE_MAX, &filtering, judge, &verdicts, NULL}, handler->helpers,
                 budget);
    picks->count = 0;
    for (size_t i = 0; i < verdicts.length && budget_ok(budget); i++)
        if (verdicts.bytes[i])
            picks->items[picks->count++] = picks->items[i];
    buffer_clear(&verdicts);
}

Picks picker_next(Picker *picker, Arena *arena) {
    Handler *handler = picker->handler;
    const Query *query = &picker->page->query;
    Picks picks = {0};
    if (query->by_order_set) {
        LIST_PUSH(arena, picks, (Pick){query->order_set, 0});
        filter(&picks, handler);
        return picks;
    }
    bool whole = picker->page->whole;
    size_t wanted = whole ? 1 : query->limit + 1;
    size_t batch = !whole                        ? FILTER_BATCH
                   : query->needs & NEEDS_STRATA ? STRATA_BATCH
                                                 : ORDERS_BATCH;
    if (!(query->needs & NEED_FILTER))
        return take(picker, whole ? batch : wanted, arena);
    Arena scratch = arena_make(arena->budget);
    while (picks.count < wanted && picker->position < picker->end && budget_ok(arena->budget)) {
        arena_reset(&scratch);
        Picks found = take(picker, batch, &scratch);
        filter(&found, handler);
        for (size_t i = 0; i < found.count; i++)
            LIST_PUSH(arena, picks,
                      (Pick){orders_copy(found.items[i].generators, arena), found.items[i].index});
        if (!whole && filter_is_quick(handler) && batch < ORDERS_BATCH)
            batch *= 2;
    }
    arena_clear(&scratch);
    return picks;
}

bool picker_is_out_of_reach(const Picker *picker) {
    const Page *page = picker->page;
    return page->level && !page->whole && !page->query.by_index &&
           level_is_too_large(page->level) && picker->position >= picker->end;
}

void announce_total(Handler *handler, const Ring *ring, Order first, Order last) {
    Stream *stream = handler->api->stream;
    if (!stream)
        return;
    LevelCount count = level_count(&ring->semigroup, first, last,
                                   (CountingEffort){LEVEL_COUNT_BOUND, STEPS_FOR_A_TOTAL},
                                   handler->context.arena->budget);
    stream->total = count.exact ? (size_t)count.least : 0;
}
