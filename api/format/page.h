// A page of a level.
#ifndef PUNCTUAL_API_FORMAT_PAGE_H
#define PUNCTUAL_API_FORMAT_PAGE_H

#include "api/format/item.h"
#include "api/layout/columns.h"
#include "compute/semigroup/level.h"

enum {
    PAGE_BYTES = 16 << 20 // a page ends after the item that takes it past this
};

struct Page {
    Query query; // with a given order set reduced to its minimal generators
    const char *base_path;
    const Ring *ring;
    Order codimension;
    const Level *level; // NULL when the query names one order set, or a range
    const Lift *lift;   // NULL for generators in t
    bool whole; // all of its levels, from its offset on; the heading then comes before `shown` is
                // known
    bool for_command;            // its reader gives flags, not URLs
    size_t batch;                // from 0
    size_t widths[MOST_COLUMNS]; // the format's own, from batch to batch
    // Known once the items are written:
    size_t shown;
    const char *next; // or NULL
    size_t next_offset;
};

// Whether the ring has a finite length, below the page's codimension.
static inline bool page_is_past_length(const Page *page) {
    return page->level && !page->level->listed;
}

static inline const Field *first_field(const Query *query, Bits fields) {
    return &query->route->fields[__builtin_ctz(fields)];
}

// The chosen fields that are formulas, or the others.
static inline Bits fields_of(const Query *query, bool formulas) {
    Bits chosen = 0;
    for (Bits left = query->fields; left; left &= left - 1)
        if (first_field(query, left)->formulas == formulas)
            chosen |= left & -left;
    return chosen;
}

#endif
