#include "service/jobs/jobs.h"

#include "api/base/digest.h"
#include "api/base/problem.h"
#include "api/query/query.h"
#include "service/system/machine.h"

#include <poll.h>
#include <stdlib.h>
#include <string.h>

// What reading one request may cost the calling thread.
enum {
    QUICK_READ_STEPS = 50000,
    QUICK_READ_BYTES = 2 << 20
};

// A job computes its query. One without a query reads a request that was too much for jobs_ask.
struct Job {
    Task task; // first, so that a Task is its Job
    const Api *api;
    Query *query;
    Outcome outcome;
    Request request; // its strings lie in `text`
    Reading reading;
    LIST_HEAD(, Waiter) waiters;
    LIST_ENTRY(Job) link;
    size_t text_bytes;
    char text[];
};

bool jobs_init(Jobs *jobs, const Settings *settings) {
    size_t cache = settings->cache_mb << 20, each = settings->memory_mb << 20;
    // No other request can crowd the one of a command out.
    bool alone = settings->command == COMMAND_GET && !settings->is_batch;
    size_t shares = settings->is_batch ? 1 : settings->workers;
    *jobs = (Jobs){
        .memory.limit = alone ? SIZE_MAX : shares * each + cache + POOL_RESERVE_BYTES,
        .allowance = {settings->timeout, settings->memory_mb},
        .waiter_limit = SIZE_MAX,
    };
    if (!api_init(&jobs->api, cache, &jobs->memory))
        return false;
    jobs->api.base_path = settings->base_path;
    jobs->api.seconds = settings->timeout;
    size_t processors = machine_detect().processors;
    jobs->api.threads = settings->workers < processors ? settings->workers : processors;
    gmp_reserve_install();
    jobs->gmp_reserve = calloc(1, sizeof *jobs->gmp_reserve);
    if (jobs->gmp_reserve)
        jobs->pool = pool_create((PoolLimits){.workers = settings->workers,
                                              .queue = settings->queue,
                                              .seconds = settings->timeout,
                                              .bytes = each,
                                              .memory = &jobs->memory});
    if (!jobs->pool) {
        free(jobs->gmp_reserve);
        api_clear(&jobs->api);
    }
    return jobs->pool;
}

void jobs_clear(Jobs *jobs) {
    while (jobs->uncollected > 0)
        jobs_wait(jobs);
    pool_destroy(jobs->pool);
    free(jobs->gmp_reserve);
    api_clear(&jobs->api);
}

static bool run_job(Task *task, Budget *budget, Helpers *helpers) {
    Job *job = (Job *)task;
    if (job->query) {
        job->outcome = api_compute(job->api, job->query, budget, helpers);
        return job->outcome.answer;
    }
    job->reading = api_read(job->api, &job->request, budget);
    return job->reading.query || job->reading.problem;
}

static void add_waiter(Jobs *jobs, Job *job, Waiter *waiter) {
    LIST_INSERT_HEAD(&job->waiters, waiter, link);
    waiter->job = job;
    jobs->waiter_count++;
}

static void remove_waiter(Jobs *jobs, Waiter *waiter) {
    LIST_REMOVE(waiter, link);
    waiter->job = NULL;
    jobs->waiter_count--;
}

// A job for the waiter, not yet submitted; or NULL, with the waiter refused.
static Job *create_job(Jobs *jobs, Waiter *waiter, size_t text_bytes) {
    Budget budget = {.memory = &jobs->memory};
    Job *job = budget_resize(&budget, NULL, 0, sizeof *job + text_bytes);
    if (!job) {
        waiter->reply.answer = api_refuse(NULL, STATUS_CROWDED_OUT, jobs->allowance);
        return NULL;
    }
    *job = (Job){.task = {.run = run_job, .arrival = waiter->arrival, .worked = waiter->worked},
                 .api = &jobs->api,
                 .text_bytes = text_bytes};
    LIST_INSERT_HEAD(&jobs->live, job, link);
    jobs->uncollected++;
    add_waiter(jobs, job, waiter);
    return job;
}

static void free_job(Jobs *jobs, Job *job) {
    if (job->query)
        query_free(job->query);
    if (job->reading.query)
        query_free(job->reading.query);
    answer_release(job->reading.problem);
    answer_release(job->outcome.answer);
    budget_free(&(Budget){.memory = &jobs->memory}, job, sizeof *job + job->text_bytes);
    jobs->uncollected--;
}

static Job *find_job(Jobs *jobs, const Query *query) {
    for (Job *job = LIST_FIRST(&jobs->live); job; job = LIST_NEXT(job, link))
        if (job->query && strcmp(query_key(job->query), query_key(query)) == 0)
            return job;
    return NULL;
}

// Waiters hold connections, and must leave some for others. Those who share a job cost nothing
// else, so they get only half of the places.
static bool may_wait(Jobs *jobs, Waiter *waiter, bool sharing) {
    if (jobs->waiter_count < (sharing ? jobs->waiter_limit / 2 : jobs->waiter_limit))
        return true;
    waiter->reply.answer =
        problem_create(PROBLEM_BUSY, "Too many requests are waiting. Try again in a moment.");
    return false;
}

// True if a new job took over the query.
static bool compute(Jobs *jobs, Waiter *waiter, Query *query) {
    Job *job = find_job(jobs, query);
    if (!may_wait(jobs, waiter, job))
        return false;
    if (job) {
        jobs->counts.collapsed++;
        waiter->reply.collapsed = true;
        add_waiter(jobs, job, waiter);
        return false;
    }
    job = create_job(jobs, waiter, 0);
    if (job) {
        jobs->counts.started++;
        job->query = query;
        pool_submit(jobs->pool, &job->task);
    }
    return job;
}

// A monomial curve shares its levels with the semigroup of its exponents, so they get one digest.
static uint64_t digest_of_ring(const NamedRing *ring) {
    SeriesList coordinates = ring->curve.coordinates;
    if (ring->singularity.variable_count || ring->curve.by_equation || !coordinates.count ||
        !curve_is_monomial(coordinates))
        return digest_of(ring->path, strlen(ring->path), 0).high;
    uint64_t sum = 0;
    for (size_t i = 0; i < coordinates.count; i++) {
        Order order = series_order(coordinates.items[i]);
        sum += digest_of(&order, sizeof order, 0).high;
    }
    return sum;
}

// A proxy cannot tell which spellings are one ring, so it has any replica read the request first.
static bool refer(Jobs *jobs, Reply *reply, const Query *query) {
    reply->answer = answer_create((Body){0}, NULL, NULL, NULL, NULL);
    if (!reply->answer)
        return false;
    reply->source = SOURCE_REFERRAL;
    reply->ring = digest_of_ring(&query->ring);
    jobs->counts.referred++;
    return true;
}

// Takes over the reading, which has a query or a problem.
static void follow_reading(Jobs *jobs, Waiter *waiter, Reading reading) {
    waiter->reply = (Reply){.answer = reading.problem, .route = reading.route};
    if (!reading.query)
        return;
    if (waiter->wants_referral && refer(jobs, &waiter->reply, reading.query)) {
        query_free(reading.query);
        return;
    }
    waiter->reply.notes = query_notes(reading.query);
    waiter->reply.answer = api_lookup(&jobs->api, reading.query);
    waiter->reply.source = waiter->reply.answer ? SOURCE_CACHE : SOURCE_JOB;
    jobs->counts.hits += waiter->reply.answer != NULL;
    if (waiter->reply.answer || !compute(jobs, waiter, reading.query))
        query_free(reading.query);
}

static void read_later(Jobs *jobs, Waiter *waiter, const Request *request) {
    size_t bytes = strlen(request->method) + strlen(request->target) + request->body_length + 3;
    Job *job = may_wait(jobs, waiter, false) ? create_job(jobs, waiter, bytes) : NULL;
    if (!job)
        return;
    jobs->counts.deferred++;
    char *target = stpcpy(job->text, request->method) + 1;
    char *body = stpcpy(target, request->target) + 1;
    if (request->body_length)
        memcpy(body, request->body, request->body_length);
    body[request->body_length] = '\0';
    job->request = (Request){job->text, target, body, request->body_length};
    pool_submit(jobs->pool, &job->task);
}

void jobs_ask(Jobs *jobs, Waiter *waiter, const Request *request) {
    waiter->arrival = clock_seconds();
    waiter->worked = 0;
    // This ledger has no parent, so that a cached page is found however full the memory is.
    Ledger memory = {.limit = QUICK_READ_BYTES};
    Budget budget = {.memory = &memory, .step_limit = QUICK_READ_STEPS};
    gmp_reserve_begin(jobs->gmp_reserve, &budget);
    Reading reading = api_read(&jobs->api, request, &budget);
    gmp_reserve_end();
    follow_reading(jobs, waiter, reading);
    if (!reading.query && !reading.problem)
        read_later(jobs, waiter, request);
}

void jobs_ask_route(Jobs *jobs, Waiter *waiter, const Route *route, Arguments arguments) {
    double seconds = jobs->allowance.seconds;
    waiter->arrival = clock_seconds();
    Ledger memory = {.limit = jobs->allowance.megabytes << 20};
    Budget budget = {.memory = &memory, .deadline = seconds > 0 ? waiter->arrival + seconds : 0};
    gmp_reserve_begin(jobs->gmp_reserve, &budget);
    Reading reading = api_read_arguments(&jobs->api, route, arguments, &budget);
    gmp_reserve_end();
    if (!reading.query && !reading.problem)
        reading.problem = api_refuse(NULL, budget.status, jobs->allowance);
    waiter->worked = clock_seconds() - waiter->arrival;
    follow_reading(jobs, waiter, reading);
}

void jobs_leave(Jobs *jobs, Waiter *waiter) {
    Job *job = waiter->job;
    remove_waiter(jobs, waiter);
    if (!LIST_EMPTY(&job->waiters))
        return;
    LIST_REMOVE(job, link);
    jobs->counts.cancelled++;
    pool_cancel(jobs->pool, &job->task);
}

static Answer *refusal(const Jobs *jobs, const Job *job) {
    if (job->task.verdict == TASK_QUEUE_FULL)
        return problem_create(PROBLEM_BUSY, "The queue of heavy computations is full. Try again "
                                            "in a moment, or ask for less.");
    if (job->task.verdict == TASK_TOO_LATE)
        return problem_create(PROBLEM_BUSY,
                              "The request spent most of its %g s waiting behind others. Try "
                              "again in a moment, or ask for less.",
                              jobs->allowance.seconds);
    return api_refuse(job->query, job->task.status, jobs->allowance);
}

static void deliver(Jobs *jobs, Job *job) {
    LIST_REMOVE(job, link);
    if (job->task.verdict != TASK_DONE)
        job->outcome = (Outcome){.answer = refusal(jobs, job)};
    const Waiter *first = LIST_FIRST(&job->waiters);
    if (job->query && !job->outcome.stored && first && LIST_NEXT(first, link))
        job->outcome.stored = api_keep(job->api, job->query, job->outcome.answer);
    for (Waiter *waiter; (waiter = LIST_FIRST(&job->waiters));) {
        remove_waiter(jobs, waiter);
        if (job->outcome.answer) {
            waiter->reply.answer = answer_retain(job->outcome.answer);
            waiter->reply.stored = job->outcome.stored;
            waiter->reply.level_reused = job->outcome.level_reused;
        } else { // it only read, for this one waiter
            waiter->worked = job->task.worked;
            follow_reading(jobs, waiter, job->reading);
            job->reading = (Reading){0};
        }
        if (!waiter->job && jobs->wake)
            jobs->wake(waiter);
    }
}

void jobs_collect(Jobs *jobs) {
    for (Job *job; (job = (Job *)pool_collect(jobs->pool));) {
        if (!LIST_EMPTY(&job->waiters))
            deliver(jobs, job);
        free_job(jobs, job);
    }
}

void jobs_wait(Jobs *jobs) {
    poll(&(struct pollfd){.fd = pool_descriptor(jobs->pool), .events = POLLIN}, 1, -1);
    jobs_collect(jobs);
}
