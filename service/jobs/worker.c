// What a thread of the pool does: attempt a task, or help with another's. It holds the pool's lock
// except while it computes.
#include "service/jobs/worker.h"

#include <time.h>

// A lane's seconds are processor time, so that a loaded machine does not make a small task heavy.
static const struct {
    double seconds;
    size_t bytes, headroom;
} stages[LANE_COUNT + 1] = {
    {0.0005, 2 << 20, POOL_RESERVE_BYTES / 16},
    {0.004, 8 << 20, POOL_RESERVE_BYTES / 16},
    {0.050, 24 << 20, POOL_RESERVE_BYTES / 4},
    {0, SIZE_MAX, POOL_RESERVE_BYTES / 2},
};

static double processor_seconds(void) {
    struct timespec used;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &used);
    return (double)used.tv_sec + (double)used.tv_nsec * 1e-9;
}

static Status poll_attempt(void *context) {
    Worker *worker = context;
    if (worker->task->cancelled)
        return STATUS_CANCELLED;
    if (worker->processor_deadline > 0 && processor_seconds() >= worker->processor_deadline)
        worker->overran = true;
    return worker->overran ? STATUS_OUT_OF_TIME : STATUS_OK;
}

// A helper claims the waiting task here, so that one task makes only one helper give way.
static Status poll_help(void *context) {
    Worker *helper = context;
    Pool *pool = helper->pool;
    Queue *heavy = &pool->queues[HEAVY];
    if (!helper->claimed && heavy->count > 0) {
        pthread_mutex_lock(&pool->lock);
        if (heavy->count > pool->limits.workers - pool->busy - pool->helping) {
            helper->claimed = queue_pop(heavy);
            pool->helping--;
            pool->busy++;
        }
        pthread_mutex_unlock(&pool->lock);
    }
    return helper->claimed || helper->helped->task->cancelled ? STATUS_CANCELLED : STATUS_OK;
}

static Budget budget_for(Worker *owner, Status (*poll)(void *), Worker *spender) {
    return (Budget){.memory = &owner->memory,
                    .deadline = pool_deadline(owner->pool, owner->task),
                    .poll = poll,
                    .poll_context = spender};
}

static void offer(Helpers *helpers, HelperWork *work, void *shared) {
    Worker *owner = (Worker *)helpers;
    pthread_mutex_lock(&owner->pool->lock);
    owner->work = work;
    owner->shared = shared;
    pthread_cond_broadcast(&owner->pool->queues[HEAVY].filled);
    pthread_mutex_unlock(&owner->pool->lock);
}

static void withdraw(Helpers *helpers) {
    Worker *owner = (Worker *)helpers;
    pthread_mutex_lock(&owner->pool->lock);
    owner->work = NULL;
    while (owner->helping > 0)
        pthread_cond_wait(&owner->pool->helper_left, &owner->pool->lock);
    pthread_mutex_unlock(&owner->pool->lock);
}

// Passes on or ends a task whose budget ran out in an attempt that began at `start`.
static void judge_failure(Worker *worker, Task *task, double start) {
    Pool *pool = worker->pool;
    bool needs_more = worker->overran || (task->status == STATUS_OUT_OF_MEMORY &&
                                          worker->memory.limit < pool->limits.bytes);
    if (task->cancelled)
        pool_end(pool, task, TASK_CANCELLED);
    else if (needs_more)
        pool_enqueue(pool, task, worker->stage + 1);
    else if (task->status == STATUS_OUT_OF_TIME)
        pool_time_out(pool, task, start);
    else
        pool_end(pool, task, TASK_FAILED);
}

static void attempt(Worker *worker, Task *task) {
    Pool *pool = worker->pool;
    bool heavy = worker->stage == HEAVY;
    size_t bytes = stages[worker->stage].bytes;
    pthread_mutex_unlock(&pool->lock);

    double start = clock_seconds();
    worker->task = task;
    worker->memory = (Ledger){.limit = bytes < pool->limits.bytes ? bytes : pool->limits.bytes,
                              .parent = pool->limits.memory,
                              .headroom = stages[worker->stage].headroom};
    worker->processor_deadline = heavy ? 0 : processor_seconds() + stages[worker->stage].seconds;
    worker->overran = false;
    Budget budget = budget_for(worker, poll_attempt, worker);
    Helpers *helpers = heavy && worker->helpers.count > 0 ? &worker->helpers : NULL;
    bool done = task->run(task, &budget, helpers);

    pthread_mutex_lock(&pool->lock);
    pool->busy -= heavy;
    task->status = budget.status;
    if (done) {
        task->worked += clock_seconds() - start;
        pool_end(pool, task, TASK_DONE);
    } else {
        judge_failure(worker, task, start);
    }
}

static void help(Worker *helper, Worker *owner) {
    Pool *pool = helper->pool;
    HelperWork *work = owner->work;
    void *shared = owner->shared;
    Budget budget = budget_for(owner, poll_help, helper);
    helper->helped = owner;
    owner->helping++;
    pool->helping++;
    pthread_mutex_unlock(&pool->lock);

    work(shared, &budget);

    pthread_mutex_lock(&pool->lock);
    owner->helping--;
    pthread_cond_broadcast(&pool->helper_left);
    Task *claimed = helper->claimed;
    helper->claimed = NULL;
    if (claimed) {
        attempt(helper, claimed);
    } else {
        pool->helping--;
        owner->work = NULL; // the work is finished or has failed: the next helper would fare alike
    }
}

// The open offer with the fewest helpers, or NULL.
static Worker *find_offer(Pool *pool) {
    Worker *best = NULL;
    for (Worker *other = pool->threads; other < pool->threads + pool->thread_count; other++)
        if (other->work && (!best || other->helping < best->helping))
            best = other;
    return best;
}

// A lane serves its queue from both ends in turn, so that a task does not wait for all of a burst
// that came before it, nor for ever. A worker serves the heavy queue first, and then the lanes'.
static Task *take_task(Worker *worker) {
    Pool *pool = worker->pool;
    if (worker->stage != HEAVY)
        return (worker->turns++ % 2 ? queue_pop_newest : queue_pop)(&pool->queues[worker->stage]);
    Task *task = queue_pop(&pool->queues[HEAVY]);
    for (size_t stage = HEAVY; !task && stage > 0 && pool_has_spare_memory(pool); stage--)
        task = queue_pop(&pool->queues[stage - 1]);
    pool->busy += task != NULL;
    return task;
}

void *worker_main(void *context) {
    Worker *worker = context;
    Pool *pool = worker->pool;
    worker->helpers = (Helpers){offer, withdraw, pool->limits.workers - 1};
    pthread_mutex_lock(&pool->lock);
    while (!pool->closing) {
        Task *task = take_task(worker);
        Worker *owner = !task && worker->stage == HEAVY ? find_offer(pool) : NULL;
        if (task)
            attempt(worker, task);
        else if (owner)
            help(worker, owner);
        else
            pthread_cond_wait(&pool->queues[worker->stage].filled, &pool->lock);
    }
    pthread_mutex_unlock(&pool->lock);
    return NULL;
}
