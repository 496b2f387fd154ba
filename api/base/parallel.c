// Threads take tasks in order, running ahead of the one to be committed next. What runs ahead may
// turn out to lie past the byte limit, so its failure counts only when its turn comes. A helper
// that is called away puts its task back.
#include "api/base/parallel.h"

#include <math.h>
#include <pthread.h>
#include <time.h>

// Waking a helper costs more than a small page does. Steps say when a page is surely not small,
// whatever the machine; the clock also sees the work that few steps are counted for.
#define SECONDS_BEFORE_HELP 0.0002
enum {
    STEPS_BEFORE_HELP = 100000,
    WAIT_NANOSECONDS = 2000000,
    SPARE_BUFFERS = 8
};

typedef enum {
    TASK_WAITING,
    TASK_RUNNING,
    TASK_ENDED
} TaskState;

typedef struct {
    TaskState state;
    Status status;
    size_t length; // of its output
    Buffer bytes;  // that output, unless it was written in place. Whoever holds it sets its budget
    int64_t steps; // that a helper spent on it, which count as the owner's once it is committed
} Slot;

typedef struct {
    Tasks tasks;
    Helpers *helpers; // these four are the owner's alone
    double help_at;   // infinite if there is no help to be had, or once it has been called
    int64_t help_at_steps;
    bool offered;
    pthread_mutex_t lock;
    pthread_cond_t task_ended;
    Slot *slots;
    size_t first_waiting; // no task before this is waiting
    size_t end;           // no task from here on is needed
    size_t produced;      // bytes of all tasks that have ended
    size_t committed, committed_bytes;
    Buffer spares[SPARE_BUFFERS];
    size_t spare_count;
} Run;

// One thread's part.
typedef struct {
    Run *run;
    Budget *outer;
    Budget budget; // the outer one's limits, for one task at a time
    Arena scratch;
    size_t task;
    bool is_owner, gave_up;
} Runner;

static void help(void *shared, Budget *budget);

// For the owner, without the lock.
static void call_for_help(Run *run, int64_t steps) {
    if (isinf(run->help_at) || (steps < run->help_at_steps && clock_seconds() < run->help_at))
        return;
    run->help_at = INFINITY;
    run->offered = true;
    run->helpers->offer(run->helpers, help, run);
}

// The owner also leaves a task for an earlier one that was put back: that may end the page.
static Status poll_runner(void *context) {
    Runner *runner = context;
    Run *run = runner->run;
    Status status =
        runner->outer->poll ? runner->outer->poll(runner->outer->poll_context) : STATUS_OK;
    if (budget_fail(runner->outer, status))
        return runner->outer->status;
    if (runner->is_owner)
        call_for_help(run, runner->budget.steps);
    pthread_mutex_lock(&run->lock);
    runner->gave_up =
        runner->task >= run->end || (runner->is_owner && run->first_waiting < runner->task);
    pthread_mutex_unlock(&run->lock);
    return runner->gave_up ? STATUS_CANCELLED : STATUS_OK;
}

static void runner_init(Runner *runner, Run *run, Budget *outer, bool is_owner) {
    *runner = (Runner){.run = run, .outer = outer, .budget = *outer, .is_owner = is_owner};
    runner->budget.poll = poll_runner;
    runner->budget.poll_context = runner;
    runner->scratch = arena_make(&runner->budget);
}

static void limit_by_bytes(Run *run) {
    size_t total = run->committed_bytes;
    for (size_t task = run->committed; task < run->end; task++) {
        total += run->slots[task].state == TASK_ENDED ? run->slots[task].length : 0;
        if (total > run->tasks.byte_limit)
            run->end = task + 1;
    }
}

static void record(Runner *runner, Buffer bytes, size_t length, int64_t steps) {
    Run *run = runner->run;
    Status status = runner->budget.status;
    if (status == STATUS_CANCELLED && (runner->gave_up || !runner->is_owner)) {
        run->slots[runner->task].state = TASK_WAITING;
        if (runner->task < run->first_waiting)
            run->first_waiting = runner->task;
    } else {
        run->slots[runner->task] =
            (Slot){TASK_ENDED, status, length, bytes, runner->is_owner ? 0 : steps};
        run->produced += length;
        if (status && runner->task < run->end)
            run->end = runner->task + 1;
        if (run->produced > run->tasks.byte_limit)
            limit_by_bytes(run);
    }
    pthread_cond_signal(&run->task_ended);
}

// Called with the lock held, which it drops while it works. False if no task is waiting.
static bool run_one(Runner *runner) {
    Run *run = runner->run;
    while (run->first_waiting < run->end && run->slots[run->first_waiting].state != TASK_WAITING)
        run->first_waiting++;
    if (run->first_waiting >= run->end)
        return false;
    runner->task = run->first_waiting++;
    run->slots[runner->task].state = TASK_RUNNING;
    Buffer bytes = run->spare_count ? run->spares[--run->spare_count] : (Buffer){0};
    // The next task in order is always needed, so the owner can write it in place.
    Buffer *out = runner->is_owner && runner->task == run->committed ? run->tasks.joined : &bytes;
    pthread_mutex_unlock(&run->lock);

    if (runner->is_owner)
        call_for_help(run, runner->outer->steps);
    out->budget = bytes.budget = &runner->budget;
    bytes.length = 0;
    runner->budget.status = STATUS_OK;
    runner->budget.steps = runner->outer->steps;
    runner->gave_up = false;
    arena_reset(&runner->scratch);
    size_t start = out->length;
    run->tasks.produce(run->tasks.context, runner->task, out, &runner->scratch);
    out->budget = runner->outer;
    int64_t steps = runner->budget.steps - runner->outer->steps;
    runner->outer->steps = runner->budget.steps;
    if (!budget_ok(&runner->budget)) {
        buffer_clear(&bytes);
        arena_clear(&runner->scratch);
    }

    pthread_mutex_lock(&run->lock);
    record(runner, bytes, out->length - start, steps);
    return true;
}

static void help(void *shared, Budget *budget) {
    Run *run = shared;
    Runner runner;
    runner_init(&runner, run, budget, false);
    pthread_mutex_lock(&run->lock);
    while (budget_ok(budget) && run_one(&runner))
        continue;
    pthread_mutex_unlock(&run->lock);
    arena_clear(&runner.scratch);
}

// Like run_one, for the next task in order, which has ended.
static void commit_one(Run *run, Budget *budget) {
    size_t task = run->committed++;
    Slot slot = run->slots[task];
    run->committed_bytes += slot.length;
    pthread_mutex_unlock(&run->lock);
    budget->steps += slot.steps;
    if (!budget_fail(budget, slot.status))
        buffer_append(run->tasks.joined, slot.bytes.bytes, slot.bytes.length);
    pthread_mutex_lock(&run->lock);
    slot.bytes.budget = budget;
    if (run->spare_count < SPARE_BUFFERS)
        run->spares[run->spare_count++] = slot.bytes;
    else
        buffer_clear(&slot.bytes);
}

static void wait_for_helper(Run *run, Budget *budget) {
    struct timespec until;
    clock_gettime(CLOCK_MONOTONIC, &until);
    long nanoseconds = until.tv_nsec + WAIT_NANOSECONDS;
    until = (struct timespec){until.tv_sec + nanoseconds / 1000000000, nanoseconds % 1000000000};
    pthread_cond_timedwait(&run->task_ended, &run->lock, &until);
    pthread_mutex_unlock(&run->lock);
    budget_check(budget);
    pthread_mutex_lock(&run->lock);
}

static void lead(Run *run, Budget *budget) {
    Runner runner;
    runner_init(&runner, run, budget, true);
    pthread_mutex_lock(&run->lock);
    while (run->committed < run->end && budget_ok(budget)) {
        if (run->slots[run->committed].state == TASK_ENDED)
            commit_one(run, budget);
        else if (!run_one(&runner))
            wait_for_helper(run, budget);
    }
    run->end = 0;
    pthread_mutex_unlock(&run->lock);
    arena_clear(&runner.scratch);
    if (run->offered)
        run->helpers->withdraw(run->helpers);
}

static void release(Buffer *bytes, Budget *budget) {
    bytes->budget = budget;
    if (bytes->bytes)
        buffer_clear(bytes);
}

size_t parallel_run(Tasks tasks, Helpers *helpers, Budget *budget) {
    Arena arena = arena_make(budget);
    Run run = {.tasks = tasks, .slots = ARENA_NEW(&arena, Slot, tasks.count), .end = tasks.count};
    if (!run.slots)
        return 0;
    pthread_condattr_t monotonic;
    pthread_condattr_init(&monotonic);
    pthread_condattr_setclock(&monotonic, CLOCK_MONOTONIC);
    pthread_cond_init(&run.task_ended, &monotonic);
    pthread_condattr_destroy(&monotonic);
    pthread_mutex_init(&run.lock, NULL);
    bool shareable = helpers && helpers->count && tasks.count > 1;
    run.helpers = helpers;
    run.help_at = shareable ? clock_seconds() + SECONDS_BEFORE_HELP : INFINITY;
    run.help_at_steps = budget->steps + STEPS_BEFORE_HELP;
    lead(&run, budget);
    for (size_t task = run.committed; task < tasks.count; task++) {
        Buffer *bytes = &run.slots[task].bytes; // empty unless the task succeeded
        bytes->budget = budget;
        if (bytes->length && tasks.left_over && budget_ok(budget))
            tasks.left_over(tasks.context, task, bytes);
        release(bytes, budget);
    }
    for (size_t i = 0; i < run.spare_count; i++)
        release(&run.spares[i], budget);
    pthread_cond_destroy(&run.task_ended);
    pthread_mutex_destroy(&run.lock);
    arena_clear(&arena);
    return run.committed;
}
