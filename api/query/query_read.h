// From arguments to a query: each is checked against its route, read, and made canonical.
#ifndef PUNCTUAL_API_QUERY_QUERY_READ_H
#define PUNCTUAL_API_QUERY_QUERY_READ_H

#include "api/query/query.h"

// Fills in all but the key, in a query that has its catalog and route. `arguments` holds the ring.
void query_read_arguments(Query *query, Arguments arguments, Context *context);

#endif
