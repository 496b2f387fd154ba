// Polynomials as they stand in a canonical URL.
#ifndef PUNCTUAL_API_RINGS_URL_TEXT_H
#define PUNCTUAL_API_RINGS_URL_TEXT_H

#include "api/base/buffer.h"
#include "compute/ring/series.h"

void url_write_polynomials(Buffer *url, SeriesList polynomials, Arena *arena);

#endif
