// Every new row is multiplied by x, the multiplier of least order; that mostly gives a new order
// with nothing to reduce. The space is then a k[x]-module, so only the few rows that did not arise
// in this way need multiplying by the other multipliers.
#include "compute/ring/span.h"

#include <assert.h>

static Series *slot_of(const Span *span, Order order) {
    size_t mask = span->slot_count - 1;
    size_t slot = (size_t)(((uint64_t)order * 0x9E3779B97F4A7C15U) >> 32) & mask;
    while (span->slots[slot].length && series_order(span->slots[slot]) != order)
        slot = (slot + 1) & mask;
    return &span->slots[slot];
}

Series span_row(const Span *span, Order order) {
    return span->slot_count ? *slot_of(span, order) : (Series){0};
}

void span_add_row(Span *span, Series row, Arena *arena) {
    assert(rational_is_one(row.terms[0].coefficient) || !budget_ok(arena->budget));
    if (2 * span->orders.count >= span->slot_count) {
        Span larger = {.orders = span->orders};
        larger.slot_count = span->slot_count ? 4 * span->slot_count : 32;
        larger.slots = ARENA_NEW(arena, Series, larger.slot_count);
        if (!larger.slots)
            return;
        for (size_t i = 0; i < span->slot_count; i++)
            if (span->slots[i].length)
                *slot_of(&larger, series_order(span->slots[i])) = span->slots[i];
        *span = larger;
    }
    *slot_of(span, series_order(row)) = row;
    LIST_PUSH(arena, span->orders, series_order(row));
}

// Reduces the sum by leading terms; what is left, if anything, is the new row returned.
static Series absorb(Span *span, SeriesSum *sum, Arena *arena) {
    while (sum->value.length) {
        Rational leading = sum->value.terms[0].coefficient;
        Series row = span_row(span, series_order(sum->value));
        if (!row.length) {
            row = series_scale(sum->value, rational_divide(rational_of(1), leading, arena), arena);
            sum->value = (Series){0};
            if (row.length)
                span_add_row(span, row, arena);
            return row;
        }
        series_sum_subtract(sum, leading, row);
    }
    return (Series){0};
}

static void absorb_with_multiples(Span *span, SeriesList *pending, SeriesSum *sum, Series least,
                                  Arena *arena) {
    Series row = absorb(span, sum, arena);
    if (row.length)
        LIST_PUSH(arena, *pending, row);
    while (row.length) {
        series_sum_add_product(sum, row, least);
        row = absorb(span, sum, arena);
    }
}

Status span_close(Span *span, SeriesList seeds, SeriesList multipliers, Order precision,
                  Arena *arena) {
    *span = (Span){0};
    Series least = {0};
    for (size_t i = 0; i < multipliers.count; i++) {
        Series multiplier = multipliers.items[i];
        assert(!multiplier.length || series_order(multiplier) > 0); // or multiples never end
        if (multiplier.length && (!least.length || series_order(multiplier) < series_order(least)))
            least = multiplier;
    }
    SeriesList pending = {0};
    SeriesSum sum = series_sum_make(precision, arena->budget);
    for (size_t i = 0; i < seeds.count; i++) {
        series_sum_add(&sum, rational_of(1), 0, seeds.items[i]);
        absorb_with_multiples(span, &pending, &sum, least, arena);
    }
    for (size_t next = 0; next < pending.count && budget_ok(arena->budget); next++)
        for (size_t i = 0; i < multipliers.count; i++)
            if (multipliers.items[i].terms != least.terms) {
                series_sum_add_product(&sum, pending.items[next], multipliers.items[i]);
                absorb_with_multiples(span, &pending, &sum, least, arena);
            }
    series_sum_clear(&sum);
    orders_sort(&span->orders, arena);
    return arena->budget->status;
}

Status span_reduce(Span *span, Order precision, Arena *arena) {
    SeriesSum sum = series_sum_make(precision, arena->budget);
    // From the top down, so that the rows subtracted are already reduced.
    for (size_t i = orders_below(span->orders, precision); i-- > 0 && budget_ok(arena->budget);) {
        Series *row = slot_of(span, span->orders.items[i]);
        sum.value = (Series){0};
        series_sum_add(&sum, rational_of(1), 0, *row);
        for (size_t j = 1; j < row->length && row->terms[j].order < precision; j++)
            series_sum_subtract(&sum, row->terms[j].coefficient,
                                span_row(span, row->terms[j].order));
        Series reduced = series_copy(sum.value, arena);
        if (reduced.length)
            *row = reduced;
    }
    series_sum_clear(&sum);
    return arena->budget->status;
}
