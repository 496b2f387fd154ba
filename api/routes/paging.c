#include "api/routes/paging.h"

#include "api/base/parallel.h"
#include "api/query/query_url.h"
#include "api/routes/enough_terms.h"
#include "api/routes/item_cache.h"
#include "api/routes/picker.h"
#include "compute/stratum/lifted.h"

#include <inttypes.h>

typedef struct {
    Page *page;
    Picks picks;          // that are yet to be written
    bool out_of_reach;    // they end where pages do, and the level goes on
    ItemCache item_cache; // zeroed if the page can have none
} Paging;

static void reject_out_of_reach(const Page *page, Context *context) {
    if (page->query.needs & NEED_FILTER)
        context_reject(context, PROBLEM_LEVEL_TOO_LARGE,
                       "The filter reached the end of the pages, not of the level: pages reach "
                       "only its first %d order sets, and later ones may pass. Ask for one by its "
                       "generators, with order_set=. The commands `punctual ideals` and `punctual "
                       "conditions` search the whole level if they are given no limit.",
                       LEVEL_MAX_ORDER_SETS);
    else
        budget_fail(context->arena->budget, STATUS_LEVEL_TOO_LARGE);
}

// Those of a page that its limit lets it show; all of a batch.
static size_t wanted_count(const Paging *paging) {
    size_t limit = paging->page->query.limit;
    return paging->page->whole || paging->picks.count < limit ? paging->picks.count : limit;
}

static Order lift_precision(const Paging *paging, Arena *arena) {
    const Semigroup *semigroup = &paging->page->ring->semigroup;
    if (paging->page->whole)
        return level_highest_generator(semigroup, paging->page->query.last_codimension, arena) + 1;
    Order least = 1;
    for (size_t i = 0; i < wanted_count(paging); i++) {
        ArenaMark mark = arena_mark(arena);
        OrderSet set;
        if (order_set_init(&set, semigroup, paging->picks.items[i].generators, arena))
            break;
        least = max_int64(least, lifted_precision(&set));
        arena_rewind(arena, mark);
    }
    return least;
}

static void prepare_lift(Paging *paging, Context *context) {
    Page *page = paging->page;
    Arena *arena = context->arena;
    if (!page->query.in_coordinates || !(page->query.needs & NEED_FORMS))
        return;
    Order precision = lift_precision(paging, arena);
    const NamedRing *named = &page->query.ring;
    check_coordinate_terms(&named->curve, page->ring, precision, context);
    Lift *lift = ARENA_RAW(arena, Lift, 1);
    if (lift)
        lift_init(lift, page->ring, named_ring_coordinates(named, page->ring, precision, arena),
                  precision, arena);
    page->lift = lift;
}

static void keep_item(void *context, size_t task, Buffer *bytes) {
    const Paging *paging = context;
    item_cache_keep(paging->item_cache, paging->picks.items[task].index, bytes);
}

static bool reuse_item(const Paging *paging, size_t task, Buffer *out, Arena *scratch) {
    if (!paging->item_cache.api || !paging->page->query.offset)
        return false;
    Answer *kept = item_cache_find(paging->item_cache, paging->picks.items[task].index, scratch);
    if (!kept)
        return false;
    // A cached item was never its page's first.
    size_t separator = strlen(paging->page->query.format->separator);
    buffer_append(out, kept->body + separator, kept->length - separator);
    answer_release(kept);
    return true;
}

static void produce_item(void *context, size_t task, Buffer *out, Arena *scratch) {
    const Paging *paging = context;
    const Page *page = paging->page;
    if (page->shown + task)
        buffer_text(out, page->query.format->separator);
    if (reuse_item(paging, task, out, scratch))
        return;
    Item item;
    if (!item_init(&item, &page->query, page->ring, paging->picks.items[task].generators,
                   paging->picks.items[task].index, scratch)) {
        item.lift = page->lift;
        page->query.format->write_item(out, &item);
    }
    item_clear(&item);
}

// Appends the picks that are wanted, or as many as take `out` past PAGE_BYTES, and drops those.
static void write_items(Paging *paging, Handler *handler, Buffer *out) {
    size_t room = out->length < PAGE_BYTES ? PAGE_BYTES - out->length : 0;
    // An order set alone is written faster than it can be passed between threads.
    Helpers *helpers = handler->query->needs & NEEDS_STRATA ? handler->helpers : NULL;
    Tasks tasks = {wanted_count(paging), room, paging,
                   produce_item,         out,  paging->item_cache.api ? keep_item : NULL};
    size_t count = parallel_run(tasks, helpers, out->budget);
    paging->page->shown += count;
    if (count)
        paging->picks = (Picks){paging->picks.items + count, paging->picks.count - count, 0};
}

static void link_next_page(const Paging *paging, Handler *handler) {
    Page *page = paging->page;
    Arena *arena = handler->context.arena;
    if (paging->picks.count) // the next page starts after the last one shown
        page->next_offset = paging->picks.items[-1].index;
    else if (paging->out_of_reach) // that page is the refusal
        page->next_offset = page->level->listed;
    else
        return;
    Query next = page->query;
    next.offset = page->next_offset;
    handler->next = page->next =
        arena_format(arena, "%s%s", page->base_path, query_url(&next, arena));
    if (handler->api->stream && paging->picks.count && page->shown < page->query.limit)
        handler->api->stream->resume = page->next_offset;
}

// A monomial by its exponents, as 2x0x1, since the ring's own letters may not suit a file name.
static void name_order(Buffer *name, Order order, Symbols symbols) {
    int32_t exponents[MAX_VARIABLES] = {0};
    if (symbols.count)
        symbols_unpack(symbols, order, exponents);
    else
        buffer_number(name, order);
    for (size_t i = 0; i < symbols.count; i++)
        buffer_format(name, "%s%d", i ? "x" : "", exponents[i]);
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
    for (size_t i = 0; i < query->order_set.count && i < MOST_GENERATORS; i++) {
        buffer_text(&name, i ? "-" : "-set");
        name_order(&name, query->order_set.items[i], named_ring_symbols(&query->ring));
    }
    buffer_format(&name, ".%s", extension);
    return buffer_finish(&name, arena);
}

static void pass_to_stream(Handler *handler) {
    Stream *stream = handler->api->stream;
    if (!stream || !stream->write || !handler->body.length || !context_ok(&handler->context))
        return;
    if (!stream->write(stream->context, handler->body.bytes, handler->body.length))
        budget_fail(handler->body.budget, STATUS_CANCELLED);
    handler->body.length = 0;
}

// A page is one batch, written in place. Whole levels are many, and a stream takes each in turn,
// so that it needs memory for only one.
static void write_batches(Paging *paging, Handler *handler, Picker *picker, Arena *scratch) {
    Page *page = paging->page;
    Buffer batch = buffer_make(scratch->budget), *out = page->whole ? &batch : &handler->body;
    do {
        write_items(paging, handler, out);
        if (!page->whole && context_ok(&handler->context))
            link_next_page(paging, handler);
        if (page->query.format->arrange && context_ok(&handler->context))
            page->query.format->arrange(out, page, scratch);
        if (!page->whole)
            break;
        page->batch++;
        buffer_append(&handler->body, batch.bytes, batch.length);
        batch.length = 0;
        pass_to_stream(handler);
        if (!paging->picks.count) {
            arena_reset(scratch);
            paging->picks = picker_next(picker, scratch);
        }
    } while (paging->picks.count && context_ok(&handler->context));
    buffer_clear(&batch);
}

static void prepend_heading(const Page *page, Handler *handler) {
    Buffer heading = buffer_make(handler->body.budget);
    if (page->query.format->heading && context_ok(&handler->context))
        page->query.format->heading(&heading, page, handler->context.arena);
    buffer_prepend(&handler->body, &heading);
    buffer_clear(&heading);
}

// A page's lift and heading depend on its items. Those of whole levels must come before any.
static void write_body(Paging *paging, Handler *handler) {
    Page *page = paging->page;
    Context *context = &handler->context;
    Arena scratch = arena_make(context->arena->budget);
    if (page->whole) {
        prepare_lift(paging, context);
        prepend_heading(page, handler);
    }
    Picker picker;
    picker_start(&picker, handler, page);
    paging->picks = picker_next(&picker, &scratch);
    paging->out_of_reach = picker_is_out_of_reach(&picker);
    if (paging->out_of_reach && !paging->picks.count)
        reject_out_of_reach(page, context);
    if (!page->whole && context_ok(context))
        prepare_lift(paging, context);
    if (page->query.format->open && context_ok(context))
        page->query.format->open(&handler->body, page, context->arena);
    if (context_ok(context))
        write_batches(paging, handler, &picker, &scratch);
    if (!page->whole)
        prepend_heading(page, handler);
    if (page->query.format->close && context_ok(context))
        page->query.format->close(&handler->body, page, context->arena);
    picker_clear(&picker);
    arena_clear(&scratch);
}

void write_listing(Page *page, Handler *handler) {
    const Query *query = handler->query;
    Arena *arena = handler->context.arena;
    Paging paging = {.page = page};
    if (!page->whole && page->level && query->needs & NEEDS_POLYNOMIALS)
        paging.item_cache = item_cache_of(handler->api, query, arena);
    write_body(&paging, handler);
    if (query->format->extension)
        handler->file_name = file_name(page, query->format->extension, arena);
    // A command that is short of its limit prints what it found, and then fails.
    if (page->for_command && paging.out_of_reach && !paging.picks.count &&
        page->shown < query->limit) {
        pass_to_stream(handler);
        reject_out_of_reach(page, &handler->context);
    }
}
