// The mathematical routes: a request in, bytes out. Any thread may call any of this.
//
//     api_read -> Query -> api_lookup, or else api_compute -> Answer
//
// Each Answer returned is the caller's to release.
#ifndef PUNCTUAL_API_API_H
#define PUNCTUAL_API_API_H

#include "api/base/answer.h"
#include "api/base/cache.h"
#include "api/base/helpers.h"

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

// What a request asks, in canonical form. Immutable, and independent of the Request.
typedef struct Query Query;

typedef struct {
    Cache *cache;
    Ledger *memory;        // charged for every living query, page, level and ring; may be NULL
    const char *base_path; // starts every link: "" after api_init, or such as "/punctual"
} Api;

// Call api_init before starting threads. False if there is no memory.
bool api_init(Api *api, size_t cache_bytes, Ledger *memory);
void api_clear(Api *api);

// At most one of `query` and `problem` is set. Neither is when the budget ran out or was
// cancelled: its status says which.
typedef struct {
    Query *query;
    Answer *problem;
    const char *route; // a string constant for logs and metrics, such as "ideals"; or "unknown"
} Reading;

Reading api_read(const Api *api, const Request *request, Budget *budget);
void query_free(Query *query);

// The canonical URL. Queries with one key have one answer, and all spellings of a ring share it.
const char *query_key(const Query *query);

// The cached page, or NULL. Takes a moment at most.
Answer *api_lookup(const Api *api, const Query *query);

typedef struct {
    Answer *answer;    // a page or a problem; NULL when the budget ran out or was cancelled
    bool stored;       // it is now in the cache
    bool level_reused; // its level came from the cache
} Outcome;

// `helpers` may be NULL.
Outcome api_compute(const Api *api, const Query *query, Budget *budget, Helpers *helpers);

// The limits of one request, for messages.
typedef struct {
    double seconds;
    size_t megabytes;
} Allowance;

// The 422 for STATUS_OUT_OF_TIME or STATUS_OUT_OF_MEMORY, which suggests a cheaper request; a 503
// for any other status. `query` is NULL if reading the request is what failed.
Answer *api_refuse(const Query *query, Status status, Allowance allowance);

#endif
