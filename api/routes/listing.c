// The routes that give a page of a level: orders, ideals and conditions.
#include "api/base/parallel.h"
#include "api/format/item_fields.h"
#include "api/format/page.h"
#include "api/query/query_url.h"
#include "api/routes/enough_terms.h"
#include "api/routes/item_cache.h"
#include "api/routes/ring_cache.h"

#include <inttypes.h>

typedef struct {
    Page page;
    const Format *format;
    OrderLists order_sets;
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
    LIST_PUSH(context->arena, paging->order_sets, minimal);
}

static void select_from_level(Paging *paging, Handler *handler) {
    Page *page = &paging->page;
    const Query *query = handler->query;
    const Level *level = fetch_level(handler, query->codimension, query->offset);
    if (!level)
        return;
    page->level = level;
    page->codimension = query->codimension;
    if (query->by_index && query->offset >= level->listed && !level_is_too_large(level))
        context_reject(&handler->context, PROBLEM_NO_SUCH_INDEX,
                       "There is no index %zu: at tau = %" PRId64 " it runs from 1 to %zu.",
                       query->offset + 1, query->codimension, level->listed);
    else
        level_list(&paging->order_sets, level, &page->ring->semigroup, query->offset, query->limit,
                   handler->context.arena);
}

static void prepare_lift(Paging *paging, Context *context) {
    Arena *arena = context->arena;
    const Ring *ring = paging->page.ring;
    Order precision = 1;
    for (size_t i = 0; i < paging->order_sets.count; i++) {
        ArenaMark mark = arena_mark(arena);
        OrderSet set;
        if (order_set_init(&set, &ring->semigroup, paging->order_sets.items[i], arena))
            return;
        precision = max_int64(precision, lifted_precision(&set));
        arena_rewind(arena, mark);
    }
    check_coordinate_terms(&paging->page.query.ring, precision, context);
    paging->page.lift = &paging->lift;
    lift_init(&paging->lift, ring,
              named_ring_coordinates(&paging->page.query.ring, ring, precision, arena), precision,
              arena);
}

static size_t index_of(const Page *page, size_t task) {
    return page->level ? page->query.offset + task + 1 : 0;
}

static void keep_item(void *context, size_t task, Buffer *bytes) {
    const Paging *paging = context;
    item_cache_keep(paging->item_cache, index_of(&paging->page, task), bytes);
}

static bool reuse_item(const Paging *paging, size_t task, Buffer *out, Arena *scratch) {
    if (!paging->item_cache.api || !paging->page.query.offset)
        return false;
    Answer *kept = item_cache_find(paging->item_cache, index_of(&paging->page, task), scratch);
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
    if (task)
        buffer_text(out, paging->format->separator);
    if (reuse_item(paging, task, out, scratch))
        return;
    Item item;
    if (!item_init(&item, &page->query, page->ring, paging->order_sets.items[task],
                   index_of(page, task), scratch)) {
        item.lift = paging->lift.ring ? &paging->lift : NULL;
        paging->format->write_item(out, &item);
    }
    item_clear(&item);
}

static const char *next_url(const Page *page, Arena *arena) {
    Query next = page->query;
    next.offset += page->shown;
    if (!page->level || next.by_index || next.offset >= page->level->listed)
        return NULL;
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
    if (query->by_index || query->offset)
        buffer_format(&name, query->by_index ? "-index%zu" : "-from%zu", query->offset + 1);
    for (size_t i = 0; i < query->order_set.count && i < MOST_GENERATORS; i++)
        buffer_format(&name, "-%s%" PRId64, i ? "" : "set", query->order_set.items[i]);
    buffer_format(&name, ".%s", extension);
    return buffer_finish(&name, arena);
}

static void answer_page(Handler *handler) {
    Arena *arena = handler->context.arena;
    const Format *format = handler->query->format;
    Paging paging = {.page = {.query = *handler->query,
                              .base_path = handler->api->base_path,
                              .ring = handler->ring},
                     .format = format};
    Page *page = &paging.page;
    if (handler->query->order_set.count)
        select_order_set(&paging, &handler->context);
    else
        select_from_level(&paging, handler);
    if (page->query.in_coordinates && page->query.needs & NEED_FORMS &&
        context_ok(&handler->context))
        prepare_lift(&paging, &handler->context);
    if (!context_ok(&handler->context))
        return;
    if (format->open)
        format->open(&handler->body, page, arena);
    size_t room = handler->body.length < PAGE_BYTES ? PAGE_BYTES - handler->body.length : 0;
    // An order set alone is written faster than it can be passed between threads.
    Helpers *helpers = handler->query->needs & NEEDS_STRATA ? handler->helpers : NULL;
    if (page->level && handler->query->needs & NEEDS_POLYNOMIALS)
        paging.item_cache = item_cache_of(handler->api, handler->query, arena);
    Tasks tasks = {paging.order_sets.count,
                   room,
                   &paging,
                   produce_item,
                   &handler->body,
                   paging.item_cache.api ? keep_item : NULL};
    page->shown = parallel_run(tasks, helpers, arena->budget);
    if (!context_ok(&handler->context))
        return;
    handler->next = page->next = next_url(page, arena);
    if (format->arrange)
        format->arrange(&handler->body, page, arena);
    if (format->close)
        format->close(&handler->body, page, arena);
    Buffer heading = buffer_make(arena->budget);
    if (format->heading)
        format->heading(&heading, page, arena);
    buffer_prepend(&handler->body, &heading);
    buffer_clear(&heading);
    handler->file_name = format->extension ? file_name(page, format->extension, arena) : NULL;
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
    .parameters = PAGE_PARAMETERS | BIT(PARAMETER_GENERATORS),
    .fields = ITEM_FIELDS,
    .listing = LISTS_IDEALS,
    .answer = answer_page,
    .advice = advise_on_strata,
};

const Route ROUTE_CONDITIONS = {
    .name = "conditions",
    .summary = "the strata, with the conditions on their coefficients",
    .example = "'y^3=x^7+x^5*y' --tau 8 --format singular",
    .parameters = PAGE_PARAMETERS | BIT(PARAMETER_EQUATIONS),
    .fields = ITEM_FIELDS,
    .listing = LISTS_CONDITIONS,
    .answer = answer_page,
    .advice = advise_on_strata,
};
