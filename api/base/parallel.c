// Threads take tasks in order, running ahead of the one to be committed next. What runs ahead may
// turn out to lie past the byte limit, so its failure counts only when its turn comes. A helper
// that is called away puts its task back.
#include "api/base/parallel.h"

#include <math.h>
#include <pthread.h>
#include <time.h>

// Waking a helper costs more than a small page does.
#define SECONDS_BEFORE_HELP 0.0002
enum {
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
} Slot;

typedef struct {
    Tasks tasks;
    Crew *crew;     // these three are the owner's alone
    double help_at; // infinite if there is no help to be had, or once it has been called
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
} Fanout;

// One thread's part.
typedef struct {
    Fanout *fanout;
    Budget *outer;
    Budget budget; // the outer one's limits, for one task at a time
    Arena scratch;
    size_t task;
    bool is_owner, gave_up;
} Hand;

static void help(void *shared, Budget *budget);

// For the owner, without the lock.
static void call_for_help(Fanout *fanout) {
    if (isinf(fanout->help_at) || clock_seconds() < fanout->help_at)
        return;
    fanout->help_at = INFINITY;
    fanout->offered = true;
    fanout->crew->offer(fanout->crew, help, fanout);
}

// The owner also leaves a task for an earlier one that was put back: that may end the page.
static Status poll_hand(void *context) {
    Hand *hand = context;
    Fanout *fanout = hand->fanout;
    Status status = hand->outer->poll ? hand->outer->poll(hand->outer->poll_context) : STATUS_OK;
    if (budget_fail(hand->outer, status))
        return hand->outer->status;
    if (hand->is_owner)
        call_for_help(fanout);
    pthread_mutex_lock(&fanout->lock);
    hand->gave_up =
        hand->task >= fanout->end || (hand->is_owner && fanout->first_waiting < hand->task);
    pthread_mutex_unlock(&fanout->lock);
    return hand->gave_up ? STATUS_CANCELLED : STATUS_OK;
}

static void hand_init(Hand *hand, Fanout *fanout, Budget *outer, bool is_owner) {
    *hand = (Hand){.fanout = fanout, .outer = outer, .budget = *outer, .is_owner = is_owner};
    hand->budget.poll = poll_hand;
    hand->budget.poll_context = hand;
    hand->scratch = arena_make(&hand->budget);
}

static void limit_by_bytes(Fanout *fanout) {
    size_t total = fanout->committed_bytes;
    for (size_t task = fanout->committed; task < fanout->end; task++) {
        total += fanout->slots[task].state == TASK_ENDED ? fanout->slots[task].length : 0;
        if (total > fanout->tasks.byte_limit)
            fanout->end = task + 1;
    }
}

static void record(Hand *hand, Buffer bytes, size_t length) {
    Fanout *fanout = hand->fanout;
    Status status = hand->budget.status;
    if (status == STATUS_CANCELLED && (hand->gave_up || !hand->is_owner)) {
        fanout->slots[hand->task].state = TASK_WAITING;
        if (hand->task < fanout->first_waiting)
            fanout->first_waiting = hand->task;
    } else {
        fanout->slots[hand->task] = (Slot){TASK_ENDED, status, length, bytes};
        fanout->produced += length;
        if (status && hand->task < fanout->end)
            fanout->end = hand->task + 1;
        if (fanout->produced > fanout->tasks.byte_limit)
            limit_by_bytes(fanout);
    }
    pthread_cond_signal(&fanout->task_ended);
}

// Called with the lock held, which it drops while it works. False if no task is waiting.
static bool run_one(Hand *hand) {
    Fanout *fanout = hand->fanout;
    while (fanout->first_waiting < fanout->end &&
           fanout->slots[fanout->first_waiting].state != TASK_WAITING)
        fanout->first_waiting++;
    if (fanout->first_waiting >= fanout->end)
        return false;
    hand->task = fanout->first_waiting++;
    fanout->slots[hand->task].state = TASK_RUNNING;
    Buffer bytes = fanout->spare_count ? fanout->spares[--fanout->spare_count] : (Buffer){0};
    // The next task in order is always needed, so the owner can write it in place.
    Buffer *out = hand->is_owner && hand->task == fanout->committed ? fanout->tasks.joined : &bytes;
    pthread_mutex_unlock(&fanout->lock);

    if (hand->is_owner)
        call_for_help(fanout);
    out->budget = bytes.budget = &hand->budget;
    bytes.length = 0;
    hand->budget.status = STATUS_OK;
    hand->budget.steps = hand->outer->steps;
    hand->gave_up = false;
    arena_reset(&hand->scratch);
    size_t start = out->length;
    fanout->tasks.produce(fanout->tasks.context, hand->task, out, &hand->scratch);
    out->budget = hand->outer;
    hand->outer->steps = hand->budget.steps;
    if (!budget_ok(&hand->budget)) {
        buffer_clear(&bytes);
        arena_clear(&hand->scratch);
    }

    pthread_mutex_lock(&fanout->lock);
    record(hand, bytes, out->length - start);
    return true;
}

static void help(void *shared, Budget *budget) {
    Fanout *fanout = shared;
    Hand hand;
    hand_init(&hand, fanout, budget, false);
    pthread_mutex_lock(&fanout->lock);
    while (budget_ok(budget) && run_one(&hand))
        continue;
    pthread_mutex_unlock(&fanout->lock);
    arena_clear(&hand.scratch);
}

// Like run_one, for the next task in order, which has ended.
static void commit_one(Fanout *fanout, Budget *budget) {
    size_t task = fanout->committed++;
    Slot slot = fanout->slots[task];
    fanout->committed_bytes += slot.length;
    pthread_mutex_unlock(&fanout->lock);
    if (!budget_fail(budget, slot.status))
        buffer_append(fanout->tasks.joined, slot.bytes.bytes, slot.bytes.length);
    pthread_mutex_lock(&fanout->lock);
    slot.bytes.budget = budget;
    if (fanout->spare_count < SPARE_BUFFERS)
        fanout->spares[fanout->spare_count++] = slot.bytes;
    else
        buffer_clear(&slot.bytes);
}

static void wait_for_helper(Fanout *fanout, Budget *budget) {
    struct timespec until;
    clock_gettime(CLOCK_MONOTONIC, &until);
    long nanoseconds = until.tv_nsec + WAIT_NANOSECONDS;
    until = (struct timespec){until.tv_sec + nanoseconds / 1000000000, nanoseconds % 1000000000};
    pthread_cond_timedwait(&fanout->task_ended, &fanout->lock, &until);
    pthread_mutex_unlock(&fanout->lock);
    budget_check(budget);
    pthread_mutex_lock(&fanout->lock);
}

static void lead(Fanout *fanout, Budget *budget) {
    Hand hand;
    hand_init(&hand, fanout, budget, true);
    pthread_mutex_lock(&fanout->lock);
    while (fanout->committed < fanout->end && budget_ok(budget)) {
        if (fanout->slots[fanout->committed].state == TASK_ENDED)
            commit_one(fanout, budget);
        else if (!run_one(&hand))
            wait_for_helper(fanout, budget);
    }
    fanout->end = 0;
    pthread_mutex_unlock(&fanout->lock);
    arena_clear(&hand.scratch);
    if (fanout->offered)
        fanout->crew->withdraw(fanout->crew);
}

static void release(Buffer *bytes, Budget *budget) {
    bytes->budget = budget;
    if (bytes->bytes)
        buffer_clear(bytes);
}

size_t fanout_run(Tasks tasks, Crew *crew, Budget *budget) {
    Arena arena = arena_make(budget);
    Fanout fanout = {
        .tasks = tasks, .slots = ARENA_NEW(&arena, Slot, tasks.count), .end = tasks.count};
    if (!fanout.slots)
        return 0;
    pthread_condattr_t monotonic;
    pthread_condattr_init(&monotonic);
    pthread_condattr_setclock(&monotonic, CLOCK_MONOTONIC);
    pthread_cond_init(&fanout.task_ended, &monotonic);
    pthread_condattr_destroy(&monotonic);
    pthread_mutex_init(&fanout.lock, NULL);
    bool shareable = crew && crew->helpers && tasks.count > 1;
    fanout.crew = crew;
    fanout.help_at = shareable ? clock_seconds() + SECONDS_BEFORE_HELP : INFINITY;
    lead(&fanout, budget);
    for (size_t task = fanout.committed; task < tasks.count; task++) {
        Buffer *bytes = &fanout.slots[task].bytes; // empty unless the task succeeded
        bytes->budget = budget;
        if (bytes->length && tasks.left_over && budget_ok(budget))
            tasks.left_over(tasks.context, task, bytes);
        release(bytes, budget);
    }
    for (size_t i = 0; i < fanout.spare_count; i++)
        release(&fanout.spares[i], budget);
    pthread_cond_destroy(&fanout.task_ended);
    pthread_mutex_destroy(&fanout.lock);
    arena_clear(&arena);
    return fanout.committed;
}
