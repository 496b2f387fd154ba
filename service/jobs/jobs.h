// From a request to its reply: read it, look it up, and else share or start a computation.
// One thread makes all of these calls, and none of them takes more than a moment.
#ifndef PUNCTUAL_SERVICE_JOBS_JOBS_H
#define PUNCTUAL_SERVICE_JOBS_JOBS_H

#include "api/api.h"
#include "service/jobs/pool.h"
#include "service/jobs/reply.h"
#include "service/system/gmp_reserve.h"
#include "service/system/settings.h"

typedef struct Job Job;

typedef struct Waiter {
    double arrival, worked; // as in Task; they pass from the job that reads to the next
    bool wants_referral;    // in place of the answer to a request that can be read
    Reply reply;
    Job *job; // NULL unless it waits
    LIST_ENTRY(Waiter) link;
} Waiter;

typedef struct {
    uint64_t deferred, referred, hits, started, collapsed, cancelled;
} JobCounts;

typedef struct {
    Ledger memory; // all that requests make the process hold
    Api api;
    Pool *pool;
    GmpReserve *gmp_reserve; // of the calling thread
    Allowance allowance;
    void (*wake)(Waiter *waiter); // a waiter has its reply; may be NULL
    size_t waiter_count, waiter_limit;
    LIST_HEAD(, Job) live; // those that somebody waits for
    size_t uncollected;
    JobCounts counts;
} Jobs;

// False if threads or memory are lacking. The settings must outlive the jobs.
bool jobs_init(Jobs *jobs, const Settings *settings);
// Nobody may still be waiting.
void jobs_clear(Jobs *jobs);

// Sets the waiter's reply, or else its job. The request need not outlive the call.
void jobs_ask(Jobs *jobs, Waiter *waiter, const Request *request);
// The same for a command. It reads on the calling thread, for as long as that takes.
void jobs_ask_route(Jobs *jobs, Waiter *waiter, const Route *route, Arguments arguments);
// Stops waiting. A job that loses its last waiter is cancelled.
void jobs_leave(Jobs *jobs, Waiter *waiter);
// Hands out the replies of the jobs that have ended. Call it when pool_descriptor is readable.
void jobs_collect(Jobs *jobs);
// Blocks until a job has ended, and collects it.
void jobs_wait(Jobs *jobs);

#endif
