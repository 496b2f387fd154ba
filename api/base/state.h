// All that requests share.
#ifndef PUNCTUAL_API_BASE_STATE_H
#define PUNCTUAL_API_BASE_STATE_H

#include "api/base/cache.h"

typedef struct {
    Cache *cache;
    Ledger *memory;        // charged for every living query, page, level and ring; may be NULL
    const char *base_path; // starts every link: "" after api_init, or such as "/punctual"
    double seconds;        // the time limit of one request; 0, as after api_init, for none
    size_t threads;        // the most that can work on one request at once
} Api;

#endif
