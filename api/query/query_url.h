// The canonical URL of a query. It is the cache key, and what `next` and the exports quote.
#ifndef PUNCTUAL_API_QUERY_QUERY_URL_H
#define PUNCTUAL_API_QUERY_QUERY_URL_H

#include "api/query/query.h"

// The path and query string, percent-encoded, with defaults left out.
const char *query_url(const Query *query, Arena *arena);

#endif
