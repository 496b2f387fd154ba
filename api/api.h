// The mathematical routes: a request in, bytes out. Any thread may call any of this.
//
//     api_read -> Query -> api_lookup, or else api_compute -> Answer
//
// Each Answer returned is the caller's to release.
#ifndef PUNCTUAL_API_API_H
#define PUNCTUAL_API_API_H

#include "api/base/helpers.h"
#include "api/base/state.h"
#include "api/query/refusal.h"
#include "api/query/request.h"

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
// The same for arguments that come with no URL or body, and so without their limits of size.
Reading api_read_arguments(const Api *api, const Route *route, Arguments arguments, Budget *budget);
void query_free(Query *query);

// The canonical URL. Queries with one key have one answer, and all spellings of a ring share it.
const char *query_key(const Query *query);

// How surprising input was understood. Queries with one key may differ in this.
Notes query_notes(const Query *query);

// The cached page, or NULL. Takes a moment at most.
Answer *api_lookup(const Api *api, const Query *query);

// Caches a page that has several askers, though api_compute may have left it out. False for a
// problem, or if there is no room.
bool api_keep(const Api *api, const Query *query, Answer *answer);

typedef struct {
    Answer *answer;    // a page or a problem; NULL when the budget ran out or was cancelled
    bool stored;       // it is now in the cache
    bool level_reused; // its level came from the cache
} Outcome;

// `helpers` may be NULL.
Outcome api_compute(const Api *api, const Query *query, Budget *budget, Helpers *helpers);

#endif
