// A page of a level, and the formats that can show one.
#ifndef PUNCTUAL_API_FORMAT_PAGE_H
#define PUNCTUAL_API_FORMAT_PAGE_H

#include "api/format/item.h"

enum {
    PAGE_BYTES = 16 << 20 // a page ends after the item that takes it past this
};

typedef struct {
    Query query; // with a given order set reduced to its minimal generators
    const char *base_path;
    const Ring *ring;
    Order codimension;
    bool listed;  // false when the query names one order set
    size_t count; // of the whole level, if listed
    // Known once the items are written:
    size_t shown;
    const char *next; // or NULL
} Page;

typedef struct {
    const char *content_type;
    const char *extension; // of a saved export; NULL for JSON
    const char *separator; // between two items
    // May run on any thread.
    void (*write_item)(Buffer *out, Item *item);
    // `open`, unless NULL, comes before the items. `finish` may rewrite all that was written.
    void (*open)(Buffer *out, const Page *page, Arena *arena);
    void (*finish)(Buffer *out, const Page *page, Arena *arena);
} PageFormat;

extern const PageFormat PAGE_AS_JSON, PAGE_AS_LATEX, PAGE_AS_SINGULAR, PAGE_AS_MACAULAY2;

#endif
