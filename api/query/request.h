// A request as it arrives, and the way from it to a route and its arguments.
#ifndef PUNCTUAL_API_QUERY_REQUEST_H
#define PUNCTUAL_API_QUERY_REQUEST_H

#include "api/query/query.h"

enum {
    API_MAX_TARGET_BYTES = 8 << 10,
    API_MAX_BODY_BYTES = 64 << 10
};

typedef struct {
    const char *method; // GET, HEAD and POST have routes; any other gets a 404 or a 405
    const char *target; // the path and query as sent, still percent-encoded
    const char *body;
    size_t body_length;
} Request;

// Skips a leading http://host or https://host.
const char *target_without_origin(const char *target);

// The 414 and the 413, for a caller that meets those limits before it has a whole Request.
Answer *refusal_of_target(void);
Answer *refusal_of_body(void);

// Sets the route of a query that has its catalog, if there is one, and returns every argument of
// the request. A ring named in the path becomes the first.
Arguments route_request(Query *query, const Request *request, Context *context);

#endif
