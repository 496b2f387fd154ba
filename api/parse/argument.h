// A request's parameters as named texts, whether they came in the path, the query or a JSON body.
#ifndef PUNCTUAL_API_PARSE_ARGUMENT_H
#define PUNCTUAL_API_PARSE_ARGUMENT_H

#include "api/base/context.h"

typedef enum {
    FROM_PATH,
    FROM_QUERY,
    FROM_BODY,
    FROM_BODY_ARRAY
} Origin;

// Both texts are valid UTF-8. An array's items are joined by commas.
typedef struct {
    const char *name, *value;
    Origin origin;
} Argument;

typedef LIST(Argument) Arguments;

// Undoes percent-encoding; "" on failure.
const char *percent_decode(Context *context, const char *text, size_t length, Origin origin);

// `query` is what follows the question mark.
void arguments_add_query(Arguments *arguments, const char *query, Context *context);
void arguments_add_body(Arguments *arguments, const char *body, size_t length, Context *context);

#endif
