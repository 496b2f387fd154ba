#include "service/jobs/queue.h"

#include <sys/eventfd.h>
#include <unistd.h>

// The first two are more than there can be connections. A task skips a lane that is full.
static const size_t lane_capacities[LANE_COUNT] = {4096, 4096, 32};

static void queue_init(Queue *queue) {
    TAILQ_INIT(&queue->tasks);
    pthread_cond_init(&queue->filled, NULL);
}

bool queues_init(Queues *queues, PoolLimits limits) {
    *queues = (Queues){.limits = limits, .ended_event = eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK)};
    pthread_mutex_init(&queues->lock, NULL);
    for (size_t stage = 0; stage <= HEAVY; stage++)
        queue_init(&queues->stages[stage]);
    queue_init(&queues->ended);
    return queues->ended_event >= 0;
}

void queues_clear(Queues *queues) {
    close(queues->ended_event);
}

static void queue_push(Queue *queue, Task *task) {
    TAILQ_INSERT_TAIL(&queue->tasks, task, link);
    task->queue = queue;
    queue->count++;
    pthread_cond_signal(&queue->filled);
}

// Returns the task, which may be NULL.
static Task *queue_remove(Queue *queue, Task *task) {
    if (task) {
        TAILQ_REMOVE(&queue->tasks, task, link);
        task->queue = NULL;
        queue->count--;
    }
    return task;
}

Task *queue_pop(Queue *queue) {
    return queue_remove(queue, TAILQ_FIRST(&queue->tasks));
}

Task *queue_pop_newest(Queue *queue) {
    return queue_remove(queue, TAILQ_LAST(&queue->tasks, TaskList));
}

void queues_end(Queues *queues, Task *task, Verdict verdict) {
    if (task->queue)
        queue_remove(task->queue, task);
    task->verdict = verdict;
    if (queues->ended.count == 0)
        eventfd_write(queues->ended_event, 1);
    queue_push(&queues->ended, task);
}

Task *queues_pop_ended(Queues *queues) {
    Task *task = queue_pop(&queues->ended);
    if (task && queues->ended.count == 0)
        eventfd_read(queues->ended_event, &(eventfd_t){0});
    return task;
}

void queues_time_out(Queues *queues, Task *task, double start) {
    double waited = start - task->arrival - task->worked;
    task->status = STATUS_OUT_OF_TIME;
    queues_end(queues, task, waited > queues->limits.seconds / 2 ? TASK_TOO_LATE : TASK_FAILED);
}

bool queues_have_spare_memory(const Queues *queues) {
    const Ledger *memory = queues->limits.memory;
    return !memory || memory->limit - memory->used >= POOL_RESERVE_BYTES;
}

void queues_add(Queues *queues, Task *task, size_t stage) {
    size_t heavy = queues->stages[HEAVY].count, available = queues->limits.workers - queues->busy;
    // A worker that helps another does not count as idle: a small task should not cost it its work.
    if (heavy < available - queues->helping && queues_have_spare_memory(queues))
        stage = HEAVY;
    while (stage < HEAVY && queues->stages[stage].count >= lane_capacities[stage])
        stage++;
    if (stage == HEAVY && heavy >= available + queues->limits.queue)
        queues_end(queues, task, TASK_QUEUE_FULL);
    else
        queue_push(&queues->stages[stage], task);
}
