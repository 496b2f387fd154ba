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

#endif
