// The smallest space of series modulo t^precision that holds some seeds and is closed under some
// multipliers, in echelon form. From the seed 1 that is a ring; from others, an ideal.
#ifndef PUNCTUAL_COMPUTE_RING_SPAN_H
#define PUNCTUAL_COMPUTE_RING_SPAN_H

#include "compute/ring/series.h"

typedef struct {
    Orders orders; // of the rows, ascending
    Series *slots; // the rows, each with leading coefficient 1, hashed by order
    size_t slot_count;
} Span;

// There must be a multiplier that is not 0, and none may have a constant term.
Status span_close(Span *span, SeriesList seeds, SeriesList multipliers, Order precision,
                  Arena *arena);

// Borrows a monic row of a new order. The caller sorts `orders` after the last.
void span_add_row(Span *span, Series row, Arena *arena);

// The row of that order; 0 if there is none.
Series span_row(const Span *span, Order order);

// Cuts the rows at t^precision, and clears from each the terms at the orders of the others.
Status span_reduce(Span *span, Order precision, Arena *arena);

#endif
