// The routes that give a page of a level: orders, ideals and conditions.
#include "api/base/parallel.h"
#include "api/format/item_fields.h"
#include "api/format/page.h"
#include "api/query/query_url.h"
#include "api/routes/enough_terms.h"
#include "api/routes/item_cache.h"
#include "api/routes/ring_cache.h"
#include "api/routes/selection.h"

#include <inttypes.h>

// How many order sets are taken at a time.
enum {
    FILTER_BATCH = 64,
    STRATA_BATCH = 256,
    ORDERS_BATCH = 8192
};

typedef struct {
    Page page;
    const OutputFormat *format;
    Level unlisted;       // for a stream from the start of a level, which needs no bookmarks
    bool out_of_reach;    // the entries end where pages do, and the level goes on
    Entries entries;      // that are being written
    size_t written;       // before them
    ItemCache item_cache; // zeroed if the page can have none
    Lift lift;            // zeroed for generators in t
} Paging;

static void select_order_set(Paging *paging, Context *context) {
    Page *page = &paging->page;
    const Semigroup *semigroup = &page->ring->semigroup;
    Orders given = page->query.order_set;
    for (size_t i = 0; i < given.count; i++)
        if (!semigroup_contains(semigroup, given.items[i]))
            context_reject(context, PROBLEM_NOT_IN_SEMIGROUP,
                           "order_set holds %" PRId64
                           ", which is a gap of the semigroup: no element "
                           "of the ring has that order. %.200s lists the gaps.",
                           given.items[i], page->query.ring.path);
    Orders minimal = order_set_minimal_generators(semigroup, given, context->arena);
    OrderSet order_set;
    if (!context_ok(context) || order_set_init(&order_set, semigroup, minimal, context->arena))
        return;
    page->codimension = order_set.codimension;
    if (page->query.codimension != NO_CODIMENSION && page->query.codimension != page->codimension)
        context_reject(context, PROBLEM_WRONG_CODIMENSION,
                       "That order set has codimension %" PRId64 ", not %" PRId64
                       ". Leave tau out.",
                       page->codimension, page->query.codimension);
    else if (page->codimension > MAX_CODIMENSION)
        context_reject(context, PROBLEM_LIMIT_EXCEEDED,
                       "That order set has codimension %" PRId64 ", and the limit is %d. Give one "
                       "with smaller generators, or more of them.",
                       page->codimension, MAX_CODIMENSION);
    page->query.order_set = minimal;
    page->query.codimension = NO_CODIMENSION;
    LIST_PUSH(context->arena, paging->entries, (Entry){minimal, 0});
}

static void find_level(Paging *paging, Handler *handler) {
    Page *page = &paging->page;
    const Query *query = handler->query;
    const Level *level = &paging->unlisted;
    if (page->whole && !query->offset)
        paging->unlisted = level_measure(&page->ring->semigroup, query->codimension,
                                         handler->context.arena->budget);
    else
        level = fetch_level(handler, query->codimension, query->offset);
    if (!level)
        return;
    page->level = level;
    page->codimension = query->codimension;
    if (query->by_index && query->offset >= level->listed && !level_is_too_large(level))
        context_reject(&handler->context, PROBLEM_NO_SUCH_INDEX,
                       "There is no index %zu: at tau = %" PRId64 " it runs from 1 to %zu.",
                       query->offset + 1, query->codimension, level->listed);
}

static void reject_out_of_reach(const Paging *paging, Context *context) {
    if (paging->page.query.needs & NEED_FILTER)
        context_reject(context, PROBLEM_LEVEL_TOO_LARGE,
                       "The filter reached the end of the pages, not of the level: pages reach "
                       "only its first %d order sets, and later ones may pass. Ask for one by its "
                       "generators, with order_set=. The commands `punctual ideals` and `punctual "
                       "conditions` search the whole level if they are given no limit.",
                       LEVEL_MAX_ORDER_SETS);
    else
        budget_fail(context->arena->budget, STATUS_LEVEL_TOO_LARGE);
}

// With filters, one more than the limit is sought, to know whether another page follows.
static void select_page(Paging *paging, Handler *handler) {
    const Query *query = handler->query;
    Arena *arena = handler->context.arena;
    Selection selection;
    selection_start(&selection, handler, paging->page.level,
                    query->by_index ? query->offset + 1 : paging->page.level->listed);
    size_t batch = query->needs & NEED_FILTER ? FILTER_BATCH : query->limit + 1;
    Arena scratch = arena_make(arena->budget);
    while (paging->entries.count <= query->limit && selection.position < selection.end &&
           budget_ok(arena->budget)) {
        arena_reset(&scratch);
        Entries found = selection_take(&selection, batch, &scratch);
        filter_entries(&found, handler);
        for (size_t i = 0; i < found.count; i++)
            LIST_PUSH(arena, paging->entries,
                      (Entry){orders_copy(found.items[i].generators, arena), found.items[i].index});
        if (filter_is_quick(handler) && batch < ORDERS_BATCH)
            batch *= 2;
        if (handler->api->stream)
            handler->api->stream->done = selection.seen;
    }
    paging->out_of_reach = !query->by_index && level_is_too_large(paging->page.level) &&
                           selection.position >= selection.end;
    if (paging->out_of_reach && !paging->entries.count && context_ok(&handler->context))
        reject_out_of_reach(paging, &handler->context);
    arena_clear(&scratch);
    selection_clear(&selection);
}

static bool needs_lift(const Query *query) {
    return query->in_coordinates && query->needs & NEED_FORMS;
}

static Order precision_for(Entries entries, const Ring *ring, Arena *arena) {
    Order least = 1;
    for (size_t i = 0; i < entries.count; i++) {
        ArenaMark mark = arena_mark(arena);
        OrderSet set;
        if (order_set_init(&set, &ring->semigroup, entries.items[i].generators, arena))
            break;
        least = max_int64(least, lifted_precision(&set));
        arena_rewind(arena, mark);
    }
    return least;
}

static void prepare_lift(Paging *paging, Order precision, Context *context) {
    const NamedRing *named = &paging->page.query.ring;
    const Ring *ring = paging->page.ring;
    check_coordinate_terms(&named->curve, ring, precision, context);
    paging->page.lift = &paging->lift;
    lift_init(&paging->lift, ring, named_ring_coordinates(named, ring, precision, context->arena),
              precision, context->arena);
}

static void keep_item(void *context, size_t task, Buffer *bytes) {
    const Paging *paging = context;
    item_cache_keep(paging->item_cache, paging->entries.items[task].index, bytes);
}

static bool reuse_item(const Paging *paging, size_t task, Buffer *out, Arena *scratch) {
    if (!paging->item_cache.api || !paging->page.query.offset)
        return false;
    Answer *kept = item_cache_find(paging->item_cache, paging->entries.items[task].index, scratch);
    if (!kept)
        return false;
    size_t separator =
        strlen(paging->format->separator); // a cached item was never its page's first
    buffer_append(out, kept->body + separator, kept->length - separator);
    answer_release(kept);
    return true;
}

static void produce_item(void *context, size_t task, Buffer *out, Arena *scratch) {
    const Paging *paging = context;
    const Page *page = &paging->page;
    if (paging->written + task)
        buffer_text(out, paging->format->separator);
    if (reuse_item(paging, task, out, scratch))
        return;
    Item item;
    if (!item_init(&item, &page->query, page->ring, paging->entries.items[task].generators,
                   paging->entries.items[task].index, scratch)) {
        item.lift = paging->lift.ring ? &paging->lift : NULL;
        paging->format->write_item(out, &item);
    }
    item_clear(&item);
}

// Appends as many of the first `count` entries as take the body past PAGE_BYTES, and returns how
// many.
static size_t write_items(Paging *paging, Handler *handler, Buffer *out, size_t count) {
    size_t room = out->length < PAGE_BYTES ? PAGE_BYTES - out->length : 0;
    // An order set alone is written faster than it can be passed between threads.
    Helpers *helpers = handler->query->needs & NEEDS_STRATA ? handler->helpers : NULL;
    Tasks tasks = {count,        room, paging,
                   produce_item, out,  paging->item_cache.api ? keep_item : NULL};
    return parallel_run(tasks, helpers, out->budget);
}

static const char *next_url(const Page *page, Arena *arena) {
    Query next = page->query;
    next.offset = page->next_offset;
    Buffer url = buffer_make(arena->budget);
    buffer_text(&url, page->base_path);
    buffer_text(&url, query_url(&next, arena));
    return buffer_finish(&url, arena);
}

// The parts of a level differ in name, so that they can be saved side by side.
static const char *file_name(const Page *page, const char *extension, Arena *arena) {
    enum {
        MOST_GENERATORS = 8
    };
    const Query *query = &page->query;
    Buffer name = buffer_make(arena->budget);
    buffer_format(&name, "%s-tau%" PRId64, query->route->name, page->codimension);
    if (query->by_range)
        buffer_format(&name, "-%" PRId64, query->last_codimension);
    if (query->by_index || query->offset)
        buffer_format(&name, query->by_index ? "-index%zu" : "-from%zu", query->offset + 1);
    for (size_t i = 0; i < query->order_set.count && i < MOST_GENERATORS; i++)
        buffer_format(&name, "-%s%" PRId64, i ? "" : "set", query->order_set.items[i]);
    buffer_format(&name, ".%s", extension);
    return buffer_finish(&name, arena);
}

static void write_page(Paging *paging, Handler *handler) {
    Arena *arena = handler->context.arena;
    const Query *query = handler->query;
    const OutputFormat *format = paging->format;
    Page *page = &paging->page;
    Entries wanted = paging->entries;
    if (wanted.count > query->limit)
        wanted.count = query->limit;
    if (needs_lift(query))
        prepare_lift(paging, precision_for(wanted, page->ring, arena), &handler->context);
    if (!context_ok(&handler->context))
        return;
    if (format->open)
        format->open(&handler->body, page, arena);
    if (page->level && query->needs & NEEDS_POLYNOMIALS)
        paging->item_cache = item_cache_of(handler->api, query, arena);
    page->shown = write_items(paging, handler, &handler->body, wanted.count);
    if (!context_ok(&handler->context))
        return;
    if (wanted.items && page->shown && page->shown < paging->entries.count)
        page->next_offset = wanted.items[page->shown - 1].index;
    else if (paging->out_of_reach) // that page is the refusal
        page->next_offset = page->level->listed;
    if (page->next_offset)
        handler->next = page->next = next_url(page, arena);
    if (handler->api->stream && page->shown < wanted.count)
        handler->api->stream->resume = page->next_offset;
    if (format->arrange)
        format->arrange(&handler->body, page, arena);
    Buffer heading = buffer_make(arena->budget);
    if (format->heading)
        format->heading(&heading, page, arena);
    buffer_prepend(&handler->body, &heading);
    buffer_clear(&heading);
}

static void pass_to_stream(Handler *handler) {
    Stream *stream = handler->api->stream;
    if (!stream || !handler->body.length || !context_ok(&handler->context))
        return;
    if (!stream->write(stream->context, handler->body.bytes, handler->body.length))
        budget_fail(handler->body.budget, STATUS_CANCELLED);
    handler->body.length = 0;
}

// Adds a batch to the body. A stream then takes all that is there.
static void deliver(Paging *paging, Handler *handler, Buffer *batch, Arena *scratch) {
    if (paging->format->arrange && context_ok(&handler->context))
        paging->format->arrange(batch, &paging->page, scratch);
    paging->page.batch++;
    buffer_append(&handler->body, batch->bytes, batch->length);
    batch->length = 0;
    pass_to_stream(handler);
}

// Whole levels, batch by batch, so that a stream needs memory for only one.
static void write_whole(Paging *paging, Handler *handler) {
    const Query *query = handler->query;
    Arena *arena = handler->context.arena, scratch = arena_make(arena->budget);
    Page *page = &paging->page;
    Buffer batch = buffer_make(arena->budget);
    if (!page->level)
        announce_total(handler, query->codimension, query->last_codimension);
    else if (handler->api->stream)
        handler->api->stream->total = (size_t)page->level->count;
    if (needs_lift(query))
        prepare_lift(
            paging,
            level_highest_generator(&page->ring->semigroup, query->last_codimension, &scratch) + 1,
            &handler->context);
    if (paging->format->heading && context_ok(&handler->context))
        paging->format->heading(&handler->body, page, arena);
    if (paging->format->open && context_ok(&handler->context))
        paging->format->open(&handler->body, page, arena);
    Selection selection;
    selection_start(&selection, handler, page->level, SIZE_MAX);
    while (selection.position < selection.end && context_ok(&handler->context)) {
        arena_reset(&scratch);
        paging->entries = selection_take(
            &selection, query->needs & NEEDS_STRATA ? STRATA_BATCH : ORDERS_BATCH, &scratch);
        filter_entries(&paging->entries, handler);
        while (paging->entries.count && context_ok(&handler->context)) {
            size_t count = write_items(paging, handler, &batch, paging->entries.count);
            page->shown = paging->written += count;
            paging->entries =
                (Entries){paging->entries.items + count, paging->entries.count - count, 0};
            deliver(paging, handler, &batch, &scratch);
        }
        if (handler->api->stream)
            handler->api->stream->done = selection.seen;
    }
    if (!page->batch)
        deliver(paging, handler, &batch, &scratch);
    selection_clear(&selection);
    buffer_clear(&batch);
    arena_clear(&scratch);
}

static void answer_page(Handler *handler) {
    Arena *arena = handler->context.arena;
    const Query *query = handler->query;
    bool whole = query->by_range || (handler->api->stream && !query->limited);
    Paging paging = {.page = {.query = *query,
                              .base_path = handler->api->base_path,
                              .ring = handler->ring,
                              .codimension = query->codimension,
                              .whole = whole,
                              .for_command = handler->api->stream},
                     .format = query->format};
    if (query->order_set.count) {
        select_order_set(&paging, &handler->context);
        filter_entries(&paging.entries, handler);
    } else if (!query->by_range) {
        find_level(&paging, handler);
    }
    if (paging.page.level && !whole && context_ok(&handler->context))
        select_page(&paging, handler);
    if (context_ok(&handler->context))
        (whole ? write_whole : write_page)(&paging, handler);
    if (!context_ok(&handler->context))
        return;
    if (query->format->close)
        query->format->close(&handler->body, &paging.page, arena);
    if (query->format->extension)
        handler->file_name = file_name(&paging.page, query->format->extension, arena);
    // A command that is short of its limit prints what it found, and then fails.
    if (paging.page.for_command && paging.out_of_reach &&
        paging.page.shown == paging.entries.count && paging.page.shown < query->limit) {
        pass_to_stream(handler);
        reject_out_of_reach(&paging, &handler->context);
    }
}

static const char *advise_on_orders(const Query *query) {
    (void)query;
    return "Try a smaller tau or limit, or one order set with order_set=";
}

static const char *advise_on_strata(const Query *query) {
    bool solved = !query->equations->lacks;
    bool can_count =
        query->format->has_fields && solved && query->needs & ~(Bits)(NEED_SHAPE | NEED_OWN_KIND);
    bool expands = solved && query->needs & NEEDS_POLYNOMIALS;
    if (query->limit > 1 && !expands)
        return "Try a smaller limit or tau, or one order set with order_set=";
    if (query->limit > 1)
        return can_count ? "Try a smaller limit or tau, one order set with order_set=, fewer "
                           "polynomials, as with fields=order_set,dimension, or conditions with "
                           "equations=triangular"
                         : "Try a smaller limit or tau, one order set with order_set=, or "
                           "conditions with equations=triangular";
    if (!solved)
        return "Try a smaller codimension";
    if (query->route->listing == LISTS_CONDITIONS && expands)
        return can_count ? "Try equations=triangular, fields=order_set,dimension or basis=minimal"
                         : "Try equations=triangular, or a smaller codimension";
    return can_count ? "Try fields=order_set,dimension, or conditions with equations=triangular"
                     : "Try a smaller codimension, or conditions with equations=triangular";
}

#define PAGE_PARAMETERS                                                                            \
    (BIT(PARAMETER_TAU) | BIT(PARAMETER_OFFSET) | BIT(PARAMETER_LIMIT) | BIT(PARAMETER_INDEX) |    \
     BIT(PARAMETER_ORDER_SET) | BIT(PARAMETER_FIELDS) | BIT(PARAMETER_NOTATION) |                  \
     BIT(PARAMETER_BASIS) | BIT(PARAMETER_NAMES) | BIT(PARAMETER_FORMAT))

#define FILTERS (BIT(PARAMETER_STATUS) | BIT(PARAMETER_DIMENSION))

const Route ROUTE_ORDERS = {
    .name = "orders",
    .summary = "the order sets of one codimension",
    .example = "E6 --tau 6",
    .parameters = PAGE_PARAMETERS,
    .fields = ITEM_FIELDS,
    .listing = LISTS_ORDERS,
    .answer = answer_page,
    .advice = advise_on_orders,
};

const Route ROUTE_IDEALS = {
    .name = "ideals",
    .summary = "the strata of ideals, with their generators in normal form",
    .example = "E6 --tau 1..6 --names letters",
    .parameters = PAGE_PARAMETERS | FILTERS | BIT(PARAMETER_GENERATORS),
    .fields = ITEM_FIELDS,
    .listing = LISTS_IDEALS,
    .answer = answer_page,
    .advice = advise_on_strata,
};

const Route ROUTE_CONDITIONS = {
    .name = "conditions",
    .summary = "the strata, with the conditions on their coefficients",
    .example = "'y^3=x^7+x^5*y' --tau 8 --format singular",
    .parameters = PAGE_PARAMETERS | FILTERS | BIT(PARAMETER_EQUATIONS),
    .fields = ITEM_FIELDS,
    .listing = LISTS_CONDITIONS,
    .answer = answer_page,
    .advice = advise_on_strata,
};
