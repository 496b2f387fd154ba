#include "api/api.h"

#include "api/format/json.h"
#include "api/query/refusal.h"
#include "api/query/request.h"
#include "api/routes/handler.h"

#include <jansson.h>
#include <stdlib.h>

bool api_init(Api *api, size_t cache_bytes, Ledger *memory) {
    json_object_seed(0);
    *api = (Api){cache_create(cache_bytes), memory};
    return api->cache;
}

void api_clear(Api *api) {
    cache_destroy(api->cache);
    api->cache = NULL;
}

static void destroy_query(Shared *shared) {
    arena_clear(&((Query *)shared)->arena);
    free(shared);
}

static void check_size(const Request *request, Context *context) {
    if (strlen(request->target) > API_MAX_TARGET_BYTES)
        context_reject_with(context, refusal_of_target());
    if (request->body_length > API_MAX_BODY_BYTES)
        context_reject_with(context, refusal_of_body());
}

Reading api_read(const Api *api, const Request *request, Budget *budget) {
    Reading reading = {.route = "unknown"};
    Query *query = calloc(1, sizeof *query);
    if (!query) {
        budget_fail(budget, STATUS_OUT_OF_MEMORY);
        return reading;
    }
    query->arena = arena_make(budget);
    Context context = {.arena = &query->arena};
    check_size(request, &context);
    Arguments arguments = route_request(query, &reading.route, request, &context);
    if (budget_ok(budget))
        query_read_arguments(query, arguments, &context);
    if (budget_ok(budget)) {
        query->ring_path = query_ring_path(query, &query->arena);
        query->key = query_url(query, &query->arena);
    }
    arena_detach(&query->arena);
    if (budget_ok(budget) && !shared_init(&query->shared, sizeof *query + query->arena.bytes,
                                          api->memory, destroy_query))
        budget_fail(budget, STATUS_CROWDED_OUT);
    if (budget_ok(budget))
        reading.query = query;
    else
        destroy_query(&query->shared);
    reading.problem = context.problem ? context.problem : refusal_for(budget->status);
    return reading;
}

void query_free(Query *query) {
    if (query)
        shared_release(&query->shared);
}

const char *query_key(const Query *query) {
    return query->key;
}

Answer *api_lookup(const Api *api, const Query *query) {
    return (Answer *)cache_get(api->cache, query->key);
}

static Answer *take_answer(Job *job) {
    Budget *budget = job->body.budget;
    Body body = {.length = job->body.length};
    body.bytes = buffer_surrender(&job->body, &body.block_size);
    if (!body.bytes)
        return job->context.problem ? job->context.problem : refusal_for(budget->status);
    Answer *answer =
        answer_create(body, job->content_type, job->next, job->file_name, job->api->memory);
    if (!answer)
        budget_fail(budget, STATUS_CROWDED_OUT);
    return answer;
}

static Outcome attempt(const Api *api, const Query *query, Budget *budget, Crew *crew) {
    static void (*const writers[ROUTE_COUNT])(Job *) = {
        [ROUTE_FACTS] = answer_facts,       [ROUTE_ORDERS] = answer_page,
        [ROUTE_IDEALS] = answer_page,       [ROUTE_CONDITIONS] = answer_page,
        [ROUTE_CLASSIFY] = answer_classify, [ROUTE_HILBERT] = answer_hilbert,
        [ROUTE_ZETA] = answer_zeta,
    };
    Arena arena = arena_make(budget);
    Job job = {.api = api,
               .query = query,
               .crew = crew,
               .context = {.arena = &arena},
               .body = buffer_make(budget),
               .content_type = JSON_CONTENT_TYPE};
    job.ring = job_fetch_ring(&job, need_of(query));
    if (job.ring)
        writers[query->route](&job);
    Outcome outcome = {.answer = take_answer(&job), .level_reused = job.level_reused};
    outcome.stored =
        budget_ok(budget) && cache_put(api->cache, query->key, &outcome.answer->shared);
    while (job.held_count)
        shared_release(job.held[--job.held_count]);
    arena_clear(&arena);
    return outcome;
}

// A crew that notes whether it was called on.
typedef struct {
    Crew crew;
    Crew *real;
    bool used;
} WatchedCrew;

static void offer(Crew *crew, CrewWork *work, void *shared) {
    WatchedCrew *watched = (WatchedCrew *)crew;
    watched->used = true;
    watched->real->offer(watched->real, work, shared);
}

static void withdraw(Crew *crew) {
    Crew *real = ((WatchedCrew *)crew)->real;
    real->withdraw(real);
}

Outcome api_compute(const Api *api, const Query *query, Budget *budget, Crew *crew) {
    WatchedCrew watched = {{offer, withdraw, crew ? crew->helpers : 0}, crew, false};
    Outcome outcome = attempt(api, query, budget, &watched.crew);
    // Helpers share the request's memory, and must not be why it fails.
    if (watched.used && budget->status == STATUS_OUT_OF_MEMORY) {
        budget->status = STATUS_OK;
        outcome = attempt(api, query, budget, NULL);
    }
    return outcome;
}
