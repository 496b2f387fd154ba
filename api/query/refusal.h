// What to tell the user when a computation stops.
#ifndef PUNCTUAL_API_QUERY_REFUSAL_H
#define PUNCTUAL_API_QUERY_REFUSAL_H

#include "api/query/query.h"
#include "compute/semigroup/level_count.h"

// The problem for a status that every attempt would meet. NULL for the others: success, and running
// out of budget, which api_refuse describes.
Answer *refusal_for(Status status);

// The same for the status of a budget that answered the query. A curve that is no branch gets the
// path to use.
Answer *refusal_for_query(const Query *query, const Budget *budget);

// The time_limit problem of a sum that is hopeless by its number of terms.
Answer *refusal_for_count(const Query *query, LevelCount count, double seconds);

// The limits of one request, for messages.
typedef struct {
    double seconds;
    size_t megabytes;
} Allowance;

// The 422 for STATUS_OUT_OF_TIME or STATUS_OUT_OF_MEMORY, which suggests a cheaper request; a 503
// for any other status. `query` is NULL if reading the request is what failed.
Answer *api_refuse(const Query *query, Status status, Allowance allowance);

#endif
