// What to tell the user when a computation stops.
#ifndef PUNCTUAL_API_QUERY_REFUSAL_H
#define PUNCTUAL_API_QUERY_REFUSAL_H

#include "api/api.h"

// The problem for a status that every attempt would meet. NULL for the others: success, and running
// out of budget, which api_refuse describes.
Answer *refusal_for(Status status);

#endif
