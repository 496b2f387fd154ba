#include "api/api.h"

#include "api/query/query_read.h"
#include "api/query/query_url.h"
#include "api/routes/enough_terms.h"
#include "api/routes/handler.h"
#include "api/routes/ring_cache.h"
#include "api/tables.h"

#include <jansson.h>
#include <stdlib.h>

enum {
    HUGE_ANSWER_BYTES = 8 << 20,
    CHEAP_STEPS_PER_BYTE = 2 // solved conditions take under one
};

bool api_init(Api *api, size_t cache_bytes, Ledger *memory) {
    json_object_seed(0);
    *api =
        (Api){.cache = cache_create(cache_bytes), .memory = memory, .base_path = "", .threads = 1};
    return api->cache;
}

void api_clear(Api *api) {
    cache_destroy(api->cache);
    api->cache = NULL;
}

// A request, unless NULL, gives the route and the arguments.
static Reading read_query(const Api *api, const Request *request, const Route *route,
                          Arguments arguments, Budget *budget) {
    Reading reading = {.route = "unknown"};
    Query *query = shared_begin(sizeof *query, budget);
    if (!query)
        return reading;
    Context context = {.arena = &query->shared.arena};
    query->catalog = &CATALOG;
    query->route = route;
    if (request)
        arguments = route_request(query, request, &context);
    if (query->route)
        reading.route = query->route->name;
    if (budget_ok(budget))
        query_read_arguments(query, arguments, &context);
    if (budget_ok(budget))
        query->key = query_url(query, context.arena);
    query->notes = context.notes;
    if (shared_publish(&query->shared, api->memory))
        reading.query = query;
    reading.problem = context.problem ? context.problem : refusal_for(budget->status);
    return reading;
}

Reading api_read(const Api *api, const Request *request, Budget *budget) {
    return read_query(api, request, NULL, (Arguments){0}, budget);
}

Reading api_read_arguments(const Api *api, const Route *route, Arguments arguments,
                           Budget *budget) {
    return read_query(api, NULL, route, arguments, budget);
}

void query_free(Query *query) {
    if (query)
        counted_release(&query->shared.counted);
}

const char *query_key(const Query *query) {
    return query->key;
}

Notes query_notes(const Query *query) {
    return query->notes;
}

Answer *api_lookup(const Api *api, const Query *query) {
    return (Answer *)cache_get(api->cache, query->key);
}

bool api_keep(const Api *api, const Query *query, Answer *answer) {
    return answer && answer->status == 200 && cache_put(api->cache, query->key, &answer->counted);
}

static Answer *take_answer(Handler *handler) {
    Budget *budget = handler->body.budget;
    Body body = {.length = handler->body.length};
    body.bytes = buffer_surrender(&handler->body, &body.block_size);
    if (!body.bytes)
        return handler->context.problem ? handler->context.problem
                                        : refusal_for_query(handler->query, budget);
    Answer *answer = answer_create(body, handler->query->format->content_type, handler->next,
                                   handler->file_name, handler->api->memory);
    if (!answer)
        budget_fail(budget, STATUS_CROWDED_OUT);
    return answer;
}

// True the first time, when it leaves an empty answer in the cache as a mark.
static bool is_first_asking(const Api *api, const Query *query, Ledger *memory) {
    Budget own = {.memory = memory}; // the request does not fail for a mark
    Arena scratch = arena_make(&own);
    const char *key = arena_format(&scratch, "asked %s", query->key);
    Answer *mark = budget_ok(&own) ? (Answer *)cache_get(api->cache, key) : NULL;
    bool first = !mark;
    char *empty = first && budget_ok(&own) ? calloc(1, 1) : NULL;
    if (empty)
        mark = answer_create((Body){empty, 0, 0}, NULL, NULL, NULL, api->memory);
    if (first && mark)
        cache_put(api->cache, key, &mark->counted);
    answer_release(mark);
    arena_clear(&scratch);
    return first;
}

// A page that is kept makes the next one touch fresh memory, which can cost more than its
// arithmetic. So a huge page that is cheap to make again is kept only for its second asker.
static bool is_worth_keeping(const Api *api, const Query *query, size_t length, Budget *budget) {
    return length < HUGE_ANSWER_BYTES || budget->steps > CHEAP_STEPS_PER_BYTE * (int64_t)length ||
           !is_first_asking(api, query, budget->memory);
}

static Outcome attempt(const Api *api, const Query *query, Budget *budget, Helpers *helpers) {
    Arena arena = arena_make(budget);
    Handler handler = {.api = api,
                       .query = query,
                       .helpers = helpers,
                       .context = {.arena = &arena},
                       .body = buffer_make(budget)};
    bool is_family = query->route->family.members;
    handler.ring = is_family ? NULL : fetch_ring(&handler);
    if (is_family || check_ring_terms(&handler))
        query->route->answer(&handler);
    Outcome outcome = {.answer = take_answer(&handler), .level_reused = handler.level_reused};
    outcome.stored = budget_ok(budget) && outcome.answer &&
                     is_worth_keeping(api, query, outcome.answer->length, budget) &&
                     api_keep(api, query, outcome.answer);
    while (handler.held_count)
        counted_release(handler.held[--handler.held_count]);
    arena_clear(&arena);
    return outcome;
}

// Helpers that note whether they were called on.
typedef struct {
    Helpers helpers;
    Helpers *real;
    bool used;
} WatchedHelpers;

static void offer(Helpers *helpers, HelperWork *work, void *shared) {
    WatchedHelpers *watched = (WatchedHelpers *)helpers;
    watched->used = true;
    watched->real->offer(watched->real, work, shared);
}

static void withdraw(Helpers *helpers) {
    Helpers *real = ((WatchedHelpers *)helpers)->real;
    real->withdraw(real);
}

Outcome api_compute(const Api *api, const Query *query, Budget *budget, Helpers *helpers) {
    WatchedHelpers watched = {{offer, withdraw, helpers ? helpers->count : 0}, helpers, false};
    Outcome outcome = attempt(api, query, budget, &watched.helpers);
    // Helpers share the request's memory, and must not be why it fails. But a stream cannot start
    // again.
    if (watched.used && !(api->stream && query->route->listing) &&
        budget->status == STATUS_OUT_OF_MEMORY) {
        budget->status = STATUS_OK;
        outcome = attempt(api, query, budget, NULL);
    }
    return outcome;
}
