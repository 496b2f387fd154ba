// Writes a listing in its format: one page with the link to the next, or whole levels in batches.
#ifndef PUNCTUAL_API_ROUTES_PAGING_H
#define PUNCTUAL_API_ROUTES_PAGING_H

#include "api/format/page.h"
#include "api/routes/handler.h"

// The page has its level, or its one order set, or is a range.
void write_listing(Page *page, Handler *handler);

#endif
