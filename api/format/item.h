// One item of a page: as much of a stratum as the query needs, whatever format will show it.
#ifndef PUNCTUAL_API_FORMAT_ITEM_H
#define PUNCTUAL_API_FORMAT_ITEM_H

#include "api/value/value.h"
#include "compute/stratum/shape.h"
#include "compute/stratum/triangular.h"

// Points into itself, so it must stay where it was made.
struct Item {
    const Query *query;
    const Ring *ring;
    Arena *arena;
    size_t index; // from 1; 0 when the level was not listed
    OrderSet order_set;
    Shape shape; // means nothing if the equations lack NEED_SHAPE

    // These are empty for an empty stratum, and where the query has no use for them.
    Orders basis, positions; // the γ of the normal forms shown, and the j above min S
    Letters names;
    const Lift *lift; // NULL for generators in t
    Stratum stratum;
    Triangular triangular;
    Chart closure;
    Orders members; // the γ whose coefficients H holds, if it is a chart's
};

// Call item_clear before the arena is cleared, even if this fails.
Status item_init(Item *item, const Query *query, const Ring *ring, Orders generators, size_t index,
                 Arena *arena);
void item_clear(Item *item);

static inline const Letters *item_letters(const Item *item) {
    return item->query->letters ? &item->names : NULL;
}

// The normal form of that order: with H substituted on /ideals, in its own variables otherwise.
Formula item_normal_form(Item *item, Order order);

// H on /conditions, and only its constraints on /ideals.
static inline void item_visit_conditions(Item *item, ConditionVisitor *visit, void *context) {
    item->query->equations->visit(item, visit, context);
}

static inline FieldSource item_source(Item *item) {
    return (FieldSource){item->query, item->ring, item->arena, item};
}

static inline bool item_has_shape(const Item *item) {
    return item->query->needs & NEED_SHAPE;
}

// The dimension, or -1 where the stratum is empty or its class is unknown.
static inline Order item_dimension(const Item *item) {
    return item->shape.class.known ? class_degree(item->shape.class) : -1;
}

// An empty stratum has no generators either.
static inline bool item_is_zero_ideal(const Item *item) {
    return !item->basis.count && item->shape.kind != STRATUM_EMPTY;
}

const char *item_status(const Item *item);

#endif
