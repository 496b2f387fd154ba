// What a thread of the pool does: attempt a task, or help with another's. It holds the queues' lock
// except while it computes.
#include "service/jobs/worker.h"

#include "service/system/gmp_reserve.h"

#include <stdlib.h>
#include <time.h>

// One thread, of a lane or of the heavy stage.
typedef struct Worker {
    Helpers helpers; // first, so that a Helpers is its Worker
    Workers *all;
    Queues *queues;
    size_t stage;
    pthread_t thread;
    size_t turns;

    // The attempt that it is making. Constant while it has helpers.
    Task *task;
    Ledger memory;
    double processor_deadline; // on the thread's own clock; 0 for none
    bool overran;

    // Its offer to idle workers.
    HelperWork *work; // NULL when no more of them should come
    void *shared;
    size_t helping;

    // While it helps.
    struct Worker *helped;
    Task *claimed; // the task for which it gives way

    GmpReserve gmp_reserve;
} Worker;

struct Workers {
    Queues *queues;
    pthread_cond_t helper_left;
    bool stopping;
    size_t count;
    Worker threads[];
};

// A lane's seconds are processor time, so that a loaded machine does not make a small task heavy.
static const struct {
    double seconds;
    size_t bytes, headroom;
} allowances[LANE_COUNT + 1] = {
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
    Queues *queues = helper->queues;
    Queue *heavy = &queues->stages[HEAVY];
    if (!helper->claimed && heavy->count > 0) {
        pthread_mutex_lock(&queues->lock);
        if (heavy->count > queues->limits.workers - queues->busy - queues->helping) {
            helper->claimed = queue_pop(heavy);
            queues->helping--;
            queues->busy++;
        }
        pthread_mutex_unlock(&queues->lock);
    }
    return helper->claimed || helper->helped->task->cancelled ? STATUS_CANCELLED : STATUS_OK;
}

static Budget budget_for(Worker *owner, Status (*poll)(void *), Worker *spender) {
    return (Budget){.memory = &owner->memory,
                    .deadline = queues_deadline(owner->queues, owner->task),
                    .poll = poll,
                    .poll_context = spender};
}

static void offer(Helpers *helpers, HelperWork *work, void *shared) {
    Worker *owner = (Worker *)helpers;
    pthread_mutex_lock(&owner->queues->lock);
    owner->work = work;
    owner->shared = shared;
    pthread_cond_broadcast(&owner->queues->stages[HEAVY].filled);
    pthread_mutex_unlock(&owner->queues->lock);
}

static void withdraw(Helpers *helpers) {
    Worker *owner = (Worker *)helpers;
    pthread_mutex_lock(&owner->queues->lock);
    owner->work = NULL;
    while (owner->helping > 0)
        pthread_cond_wait(&owner->all->helper_left, &owner->queues->lock);
    pthread_mutex_unlock(&owner->queues->lock);
}

// Passes on or ends a task whose budget ran out in an attempt that began at `start`.
static void judge_failure(Worker *worker, Task *task, double start) {
    Queues *queues = worker->queues;
    bool needs_more = worker->overran || (task->status == STATUS_OUT_OF_MEMORY &&
                                          worker->memory.limit < queues->limits.bytes);
    if (task->cancelled)
        queues_end(queues, task, TASK_CANCELLED);
    else if (needs_more)
        queues_add(queues, task, worker->stage + 1);
    else if (task->status == STATUS_OUT_OF_TIME)
        queues_time_out(queues, task, start);
    else
        queues_end(queues, task, TASK_FAILED);
}

static void attempt(Worker *worker, Task *task) {
    Queues *queues = worker->queues;
    bool heavy = worker->stage == HEAVY;
    size_t bytes = allowances[worker->stage].bytes;
    pthread_mutex_unlock(&queues->lock);

    double start = clock_seconds();
    worker->task = task;
    worker->memory = (Ledger){.limit = bytes < queues->limits.bytes ? bytes : queues->limits.bytes,
                              .parent = queues->limits.memory,
                              .headroom = allowances[worker->stage].headroom};
    worker->processor_deadline =
        heavy ? 0 : processor_seconds() + allowances[worker->stage].seconds;
    worker->overran = false;
    Budget budget = budget_for(worker, poll_attempt, worker);
    Helpers *helpers = heavy && worker->helpers.count > 0 ? &worker->helpers : NULL;
    gmp_reserve_begin(&worker->gmp_reserve, &budget);
    bool done = task->run(task, &budget, helpers);
    gmp_reserve_end();

    pthread_mutex_lock(&queues->lock);
    queues->busy -= heavy;
    task->status = budget.status;
    if (done) {
        task->worked += clock_seconds() - start;
        queues_end(queues, task, TASK_DONE);
    } else {
        judge_failure(worker, task, start);
    }
}

static void help(Worker *helper, Worker *owner) {
    Queues *queues = helper->queues;
    HelperWork *work = owner->work;
    void *shared = owner->shared;
    Budget budget = budget_for(owner, poll_help, helper);
    helper->helped = owner;
    owner->helping++;
    queues->helping++;
    pthread_mutex_unlock(&queues->lock);

    gmp_reserve_begin(&helper->gmp_reserve, &budget);
    work(shared, &budget);
    gmp_reserve_end();

    pthread_mutex_lock(&queues->lock);
    owner->helping--;
    pthread_cond_broadcast(&owner->all->helper_left);
    Task *claimed = helper->claimed;
    helper->claimed = NULL;
    if (claimed) {
        attempt(helper, claimed);
    } else {
        queues->helping--;
        owner->work = NULL; // the work is finished or has failed: the next helper would fare alike
    }
}

// The open offer with the fewest helpers, or NULL.
static Worker *find_offer(Workers *all) {
    Worker *best = NULL;
    for (Worker *other = all->threads; other < all->threads + all->count; other++)
        if (other->work && (!best || other->helping < best->helping))
            best = other;
    return best;
}

// A lane serves its queue from both ends in turn, so that a task does not wait for all of a burst
// that came before it, nor for ever. A worker serves the heavy queue first, and then the lanes'.
static Task *take_task(Worker *worker) {
    Queues *queues = worker->queues;
    if (worker->stage != HEAVY)
        return (worker->turns++ % 2 ? queue_pop_newest : queue_pop)(&queues->stages[worker->stage]);
    Task *task = queue_pop(&queues->stages[HEAVY]);
    for (size_t stage = HEAVY; !task && stage > 0 && queues_have_spare_memory(queues); stage--)
        task = queue_pop(&queues->stages[stage - 1]);
    queues->busy += task != NULL;
    return task;
}

static void *worker_main(void *context) {
    Worker *worker = context;
    Queues *queues = worker->queues;
    worker->helpers = (Helpers){offer, withdraw, queues->limits.workers - 1};
    pthread_mutex_lock(&queues->lock);
    while (!worker->all->stopping) {
        Task *task = take_task(worker);
        Worker *owner = !task && worker->stage == HEAVY ? find_offer(worker->all) : NULL;
        if (task)
            attempt(worker, task);
        else if (owner)
            help(worker, owner);
        else
            pthread_cond_wait(&queues->stages[worker->stage].filled, &queues->lock);
    }
    pthread_mutex_unlock(&queues->lock);
    return NULL;
}

Workers *workers_start(Queues *queues) {
    size_t wanted = LANE_COUNT + queues->limits.workers;
    Workers *all = calloc(1, sizeof *all + wanted * sizeof(Worker));
    if (!all)
        return NULL;
    all->queues = queues;
    pthread_cond_init(&all->helper_left, NULL);
    pthread_mutex_lock(&queues->lock);
    for (; all->count < wanted; all->count++) {
        Worker *worker = &all->threads[all->count];
        worker->all = all;
        worker->queues = queues;
        worker->stage = all->count < HEAVY ? all->count : HEAVY;
        if (pthread_create(&worker->thread, NULL, worker_main, worker) != 0)
            break;
    }
    pthread_mutex_unlock(&queues->lock);
    if (all->count == wanted)
        return all;
    workers_stop(all);
    return NULL;
}

void workers_stop(Workers *workers) {
    Queues *queues = workers->queues;
    pthread_mutex_lock(&queues->lock);
    workers->stopping = true;
    for (size_t stage = 0; stage <= HEAVY; stage++)
        pthread_cond_broadcast(&queues->stages[stage].filled);
    pthread_mutex_unlock(&queues->lock);
    for (size_t i = 0; i < workers->count; i++)
        pthread_join(workers->threads[i].thread, NULL);
    free(workers);
}
