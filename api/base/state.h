// All that requests share.
#ifndef PUNCTUAL_API_BASE_STATE_H
#define PUNCTUAL_API_BASE_STATE_H

#include "api/base/cache.h"

// Where a command's output goes as it is computed, and how far the work is.
typedef struct {
    // Called on a worker's thread. False cancels the request. If it is NULL the Answer has it all.
    bool (*write)(void *context, const char *bytes, size_t length);
    void *context;
    atomic_size_t done, total; // in order sets; the total is 0 while it is unknown
    atomic_size_t
        resume; // the offset that follows a page which its size ended before its limit; else 0
} Stream;

typedef struct {
    Cache *cache;
    Ledger *memory;        // charged for every living query, page, level and ring; may be NULL
    const char *base_path; // starts every link: "" after api_init, or such as "/punctual"
    double seconds;        // the time limit of one request; 0, as after api_init, for none
    size_t threads;        // the most that can work on one request at once
    // If set, a listing with no limit is the whole level, and its Answer only the last bytes of it.
    Stream *stream;
} Api;

#endif
