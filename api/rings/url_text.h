// Polynomials as they stand in a canonical URL.
#ifndef PUNCTUAL_API_RINGS_URL_TEXT_H
#define PUNCTUAL_API_RINGS_URL_TEXT_H

#include "api/notation/writer.h"

// Percent-encodes a formula, and empties its buffer.
void url_write_text(Buffer *url, Buffer *text);

// `write` is NULL for polynomials in t.
void url_write_polynomials(Buffer *url, SeriesList polynomials, void (*write)(Writer *, Series),
                           Arena *arena);

#endif
