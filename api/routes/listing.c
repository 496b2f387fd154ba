// The routes that give a page of a level: orders, ideals and conditions.
#include "api/format/item_fields.h"
#include "api/routes/given_order_set.h"
#include "api/routes/paging.h"
#include "api/routes/picker.h"
#include "api/routes/ring_cache.h"

#include <inttypes.h>

// A stream from the start of a level needs no bookmarks, and keeps its level in `unlisted`.
static void find_level(Page *page, Level *unlisted, Handler *handler) {
    const Query *query = handler->query;
    const Level *level = unlisted;
    if (page->whole && !query->offset)
        *unlisted = level_measure(&page->ring->semigroup, query->codimension,
                                  handler->context.arena->budget);
    else
        level = fetch_level(handler, query->codimension, query->offset);
    if (!level)
        return;
    page->level = level;
    if (page->whole)
        handler->api->stream->total = (size_t)level->count;
    if (query->by_index && !level->listed)
        context_reject(&handler->context, PROBLEM_NO_SUCH_INDEX,
                       "There is no index %zu: the ring's length is below %" PRId64
                       ", so no ideal has that codimension.",
                       query->offset + 1, query->codimension);
    else if (query->by_index && query->offset >= level->listed && !level_is_too_large(level))
        context_reject(&handler->context, PROBLEM_NO_SUCH_INDEX,
                       "There is no index %zu: at tau = %" PRId64 " it runs from 1 to %zu.",
                       query->offset + 1, query->codimension, level->listed);
}

static void answer_page(Handler *handler) {
    const Query *query = handler->query;
    Page page = {.query = *query,
                 .base_path = handler->api->base_path,
                 .ring = handler->ring,
                 .codimension = query->codimension,
                 .whole = query->by_range || (handler->api->stream && !query->limited),
                 .for_command = handler->api->stream};
    Level unlisted;
    if (query->by_order_set)
        find_order_set(&page, handler);
    else if (query->by_range)
        announce_total(handler, handler->ring, query->codimension, query->last_codimension);
    else
        find_level(&page, &unlisted, handler);
    if (context_ok(&handler->context))
        write_listing(&page, handler);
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
