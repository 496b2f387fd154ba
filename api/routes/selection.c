#include "api/routes/selection.h"

#include "api/base/parallel.h"
#include "compute/stratum/shape.h"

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
} Filtering;

static void judge(void *context, size_t task, Buffer *out, Arena *scratch) {
    static const Want WANTS[] = {[STRATUM_AFFINE] = WANT_AFFINE,
                                 [STRATUM_CONSTRAINED] = WANT_CONSTRAINED,
                                 [STRATUM_EMPTY] = WANT_EMPTY};
    const Filtering *filtering = context;
    const Query *query = filtering->handler->query;
    const Ring *ring = filtering->handler->ring;
    // Only to tell affine from constrained must the stratum itself be solved.
    bool own_kind =
        query->statuses & (BIT(WANT_AFFINE) | BIT(WANT_CONSTRAINED) | BIT(WANT_UNKNOWN));
    OrderSet set;
    Shape shape;
    if (order_set_init(&set, &ring->semigroup, filtering->entries.items[task].generators,
                       scratch) ||
        (own_kind ? stratum_own_shape : stratum_shape)(&shape, ring, &set, scratch))
        return;
    Bits statuses = BIT(WANTS[shape.kind]) | (shape.class.known ? 0 : BIT(WANT_UNKNOWN));
    char kept = (char)((!query->statuses || query->statuses & statuses) &&
                       (query->dimension == ANY_DIMENSION ||
                        (shape.class.known && class_degree(shape.class) == query->dimension)));
    buffer_append(out, &kept, 1);
}

void filter_entries(Entries *entries, Handler *handler) {
    if (!(handler->query->needs & NEED_FILTER))
        return;
    Budget *budget = handler->context.arena->budget;
    Buffer verdicts = buffer_make(budget);
    parallel_run(
        (Tasks){entries->count, SIZE_MAX, &(Filtering){handler, *entries}, judge, &verdicts, NULL},
        handler->helpers, budget);
    entries->count = 0;
    for (size_t i = 0; i < verdicts.length && budget_ok(budget); i++)
        if (verdicts.bytes[i])
            entries->items[entries->count++] = entries->items[i];
    buffer_clear(&verdicts);
}

void announce_total(Handler *handler, Order first, Order last) {
    Stream *stream = handler->api->stream;
    Arena scratch = arena_make(handler->context.arena->budget);
    size_t total = 0;
    Level level = {.count = 1};
    for (Order tau = first; stream && tau <= last && level.count &&
                            !level_init(&level, &handler->ring->semigroup, tau, 0, &scratch);
         tau++) {
        total += (size_t)level.count;
        arena_reset(&scratch);
    }
    arena_clear(&scratch);
    if (stream)
        stream->total = level.count ? total : 0;
}
