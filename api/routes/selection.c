#include "api/routes/selection.h"

#include "api/base/parallel.h"
#include "compute/semigroup/level_count.h"
#include "compute/stratum/shape.h"

enum {
    BY_FORMULA_PER_TASK = 256,
    STEPS_FOR_A_TOTAL = 30000000 // about a tenth of a second
};

static void open_level(Selection *selection, Order codimension) {
    arena_reset(&selection->walk);
    selection->codimension = codimension;
    selection->position = 0;
    level_cursor_init(&selection->cursor, &selection->handler->ring->semigroup, codimension,
                      &selection->walk);
}

void selection_start(Selection *selection, Handler *handler, const Level *level, size_t end) {
    const Query *query = handler->query;
    Arena *arena = handler->context.arena;
    *selection = (Selection){.handler = handler, .end = end, .walk = arena_make(arena->budget)};
    open_level(selection, query->codimension);
    OrderLists first;
    if (!query->offset ||
        level_list(&first, level, &handler->ring->semigroup, query->offset, 1, arena))
        return;
    selection->position = first.count ? query->offset : end;
    selection->seen = query->offset;
    selection->waiting = first.count;
    if (first.count)
        level_cursor_seek(&selection->cursor, first.items[0]);
}

void selection_clear(Selection *selection) {
    arena_clear(&selection->walk);
}

Entries selection_take(Selection *selection, size_t count, Arena *arena) {
    Entries entries = {0};
    while (entries.count < count && selection->position < selection->end &&
           budget_ok(arena->budget)) {
        if (selection->waiting || level_cursor_next(&selection->cursor)) {
            selection->waiting = false;
            selection->seen++;
            selection->position++;
            LIST_PUSH(
                arena, entries,
                (Entry){orders_copy(selection->cursor.generators, arena), selection->position});
        } else if (selection->codimension < selection->handler->query->last_codimension) {
            open_level(selection, selection->codimension + 1);
        } else {
            selection->end = selection->position;
        }
    }
    return entries;
}

typedef struct {
    const Handler *handler;
    Entries entries;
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
         i < (task + 1) * filtering->per_task && i < filtering->entries.count; i++) {
        arena_reset(scratch);
        char kept =
            (char)passes(filtering->handler, filtering->entries.items[i].generators, scratch);
        buffer_append(out, &kept, 1);
    }
}

void filter_entries(Entries *entries, Handler *handler) {
    if (!(handler->query->needs & NEED_FILTER))
        return;
    Budget *budget = handler->context.arena->budget;
    Buffer verdicts = buffer_make(budget);
    Filtering filtering = {handler, *entries, filter_is_quick(handler) ? BY_FORMULA_PER_TASK : 1};
    size_t tasks = (entries->count + filtering.per_task - 1) / filtering.per_task;
    parallel_run((Tasks){tasks, SIZE_MAX, &filtering, judge, &verdicts, NULL}, handler->helpers,
                 budget);
    entries->count = 0;
    for (size_t i = 0; i < verdicts.length && budget_ok(budget); i++)
        if (verdicts.bytes[i])
            entries->items[entries->count++] = entries->items[i];
    buffer_clear(&verdicts);
}

void announce_total(Handler *handler, Order first, Order last) {
    Stream *stream = handler->api->stream;
    if (!stream)
        return;
    LevelCount count = level_count(&handler->ring->semigroup, first, last,
                                   (CountingEffort){LEVEL_COUNT_BOUND, STEPS_FOR_A_TOTAL},
                                   handler->context.arena->budget);
    stream->total = count.exact ? (size_t)count.least : 0;
}
