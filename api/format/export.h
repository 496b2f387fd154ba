// What an export says about itself: its request, its ring and its extent.
#ifndef PUNCTUAL_API_FORMAT_EXPORT_H
#define PUNCTUAL_API_FORMAT_EXPORT_H

#include "api/format/page.h"

#define EXPORT_CONTENT_TYPE "text/plain; charset=utf-8"

// Comment lines that give the version, the request, the ring, and which part of the level this is.
void export_write_heading(Buffer *out, const Page *page, Arena *arena);

// A line that says why, if the page has no items. The comment mark may be empty.
void export_write_emptiness(Buffer *out, const Page *page, const char *comment);

#endif
