// All that requests share.
#ifndef PUNCTUAL_API_BASE_STATE_H
#define PUNCTUAL_API_BASE_STATE_H

#include "api/base/cache.h"

typedef struct {
    Cache *cache;
    Ledger *memory;        // charged for every living query, page, level and ring; may be NULL
    const char *base_path; // starts every link: "" after api_init, or such as "/punctual"
} Api;

#endif
