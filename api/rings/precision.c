#include "api/rings/precision.h"

// Lower bounds for the orders of a value and of its unknown part.
typedef struct {
    Order whole, unknown;
} Bounds;

// Finite bounds stop at the greatest degree that can be written, so a canonical URL can be read.
static Order add(Order a, Order b) {
    return a == SERIES_EXACT || b == SERIES_EXACT ? SERIES_EXACT
                                                  : min_int64(a + b, EXPRESSION_MAX_DEGREE);
}

static Order times(Order count, Order order) {
    return !count ? 0 : order == SERIES_EXACT ? order : add(0, count * add(0, order));
}

static Bounds letter_bounds(const Token *letter, const NamedRing *named) {
    size_t i = coordinate_of_letter(&named->curve, letter);
    // The coordinates of an equation's branch are exact, but not expanded yet.
    if (i >= named->curve.coordinates.count || named->equation.count)
        return (Bounds){1, SERIES_EXACT};
    Series given = named->curve.coordinates.items[i];
    Order precision = i < named->precisions.count ? named->precisions.items[i] : SERIES_EXACT;
    return (Bounds){given.length ? series_order(given) : precision, precision};
}

// NOLINTNEXTLINE(misc-no-recursion): the depth is capped by EXPRESSION_MAX_NESTING
static Bounds bounds_of(const Node *node, const NamedRing *named) {
    if (node->kind == NODE_LETTER)
        return letter_bounds(node->token, named);
    Bounds all = {node->kind == NODE_SUM ? SERIES_EXACT : 0, SERIES_EXACT};
    for (size_t i = 0; i < node->operands.count; i++) {
        Bounds next = bounds_of(&node->operands.items[i], named);
        if (node->kind == NODE_SUM)
            all = (Bounds){min_int64(all.whole, next.whole), min_int64(all.unknown, next.unknown)};
        else
            all = (Bounds){add(all.whole, next.whole),
                           min_int64(add(all.unknown, next.whole), add(all.whole, next.unknown))};
    }
    if (node->kind == NODE_BIG_O)
        return (Bounds){all.whole, all.whole};
    if (node->kind != NODE_POWER)
        return all;
    return (Bounds){times(node->exponent, all.whole),
                    node->exponent ? add(all.unknown, times(node->exponent - 1, all.whole))
                                   : SERIES_EXACT};
}

Order trees_precision(Trees trees, const NamedRing *named) {
    Order least = SERIES_EXACT;
    for (size_t i = 0; i < trees.count; i++)
        least = min_int64(least, bounds_of(&trees.items[i], named).unknown);
    return least;
}

void named_ring_set_precisions(NamedRing *named, Context *context) {
    bool any_term = false;
    for (size_t i = 0; i < named->curve.trees.count && context_ok(context); i++) {
        Order precision =
            max_int64(1, bounds_of(&named->curve.trees.items[i], &(NamedRing){0}).unknown);
        Series *given = &named->curve.coordinates.items[i];
        while (given->length && series_degree(*given) >= precision)
            given->length--;
        any_term |= given->length > 0;
        LIST_PUSH(context->arena, named->precisions, precision);
    }
    if (!any_term)
        context_reject(context, PROBLEM_NOT_ENOUGH_TERMS,
                       "No term of the curve comes before its O(t^n). Give more terms.");
}

Order named_ring_precision(const NamedRing *named) {
    Order least = SERIES_EXACT;
    for (size_t i = 0; i < named->precisions.count; i++)
        least = min_int64(least, named->precisions.items[i]);
    return least;
}

void url_write_precision(Buffer *url, Order precision) {
    if (precision == SERIES_EXACT)
        return;
    buffer_text(url, "%2BO%28t%5E");
    buffer_number(url, precision);
    buffer_text(url, "%29");
}
