// Arguments from a query string.
#ifndef PUNCTUAL_API_QUERY_ARGUMENTS_URL_H
#define PUNCTUAL_API_QUERY_ARGUMENTS_URL_H

#include "api/parse/argument.h"

// Undoes percent-encoding; "" on failure.
const char *percent_decode(Context *context, const char *text, size_t length, Origin origin);

// `query` is what follows the question mark.
void arguments_add_query(Arguments *arguments, const char *query, Context *context);

#endif
