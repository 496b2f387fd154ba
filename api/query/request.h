// The routes under a ring, and what each takes.
#ifndef PUNCTUAL_API_QUERY_REQUEST_H
#define PUNCTUAL_API_QUERY_REQUEST_H

#include "api/query/query.h"

typedef enum {
    PARAMETER_SEMIGROUP,
    PARAMETER_CURVE,
    PARAMETER_TAU,
    PARAMETER_OFFSET,
    PARAMETER_LIMIT,
    PARAMETER_INDEX,
    PARAMETER_ORDER_SET,
    PARAMETER_FIELDS,
    PARAMETER_NOTATION,
    PARAMETER_BASIS,
    PARAMETER_EQUATIONS,
    PARAMETER_NAMES,
    PARAMETER_FORMAT,
    PARAMETER_IDEAL,
    PARAMETER_COUNT,
} Parameter;

extern const char *const PARAMETER_KEYS[PARAMETER_COUNT];

// PARAMETER_COUNT if there is none.
Parameter parameter_named(const char *name);

typedef struct {
    const char *name;
    Bits parameters; // besides the ring
    Bits fields;     // of an item, unless `fields` is given
} Route;

extern const Route ROUTES[ROUTE_COUNT];

Bits route_default_fields(RouteKind route, bool closure);

// Sets the query's route, and returns every argument of the request. A ring named in the path
// becomes an argument too. `*name` is set as soon as the route is known.
Arguments route_request(Query *query, const char **name, const Request *request, Context *context);

#endif
