#include "service/jobs/worker.h"

#include <stdlib.h>
#include <sys/eventfd.h>
#include <unistd.h>

// The first two are more than there can be connections. A task skips a lane that is full.
static const size_t lane_capacities[LANE_COUNT] = {4096, 4096, 32};

static void queue_init(Queue *queue) {
    TAILQ_INIT(&queue->tasks);
    pthread_cond_init(&queue->filled, NULL);
}

static void queue_push(Queue *queue, Task *task) {
    TAILQ_INSERT_TAIL(&queue->tasks, task, link);
    task->queue = queue;
    queue->count++;
    pthread_cond_signal(&queue->filled);
}

static void queue_remove(Queue *queue, Task *task) {
    TAILQ_REMOVE(&queue->tasks, task, link);
    task->queue = NULL;
    queue->count--;
}

Task *queue_pop(Queue *queue) {
    Task *task = TAILQ_FIRST(&queue->tasks);
    if (task)
        queue_remove(queue, task);
    return task;
}

Task *queue_pop_newest(Queue *queue) {
    Task *task = TAILQ_LAST(&queue->tasks, TaskList);
    if (task)
        queue_remove(queue, task);
    return task;
}

void pool_end(Pool *pool, Task *task, Verdict verdict) {
    if (task->queue)
        queue_remove(task->queue, task);
    task->verdict = verdict;
    if (pool->ended.count == 0)
        eventfd_write(pool->ended_event, 1);
    queue_push(&pool->ended, task);
}

void pool_time_out(Pool *pool, Task *task, double start) {
    double waited = start - task->arrival - task->worked;
    task->status = STATUS_OUT_OF_TIME;
    pool_end(pool, task, waited > pool->limits.seconds / 2 ? TASK_TOO_LATE : TASK_FAILED);
}

bool pool_has_spare_memory(const Pool *pool) {
    const Ledger *memory = pool->limits.memory;
    return !memory || memory->limit - memory->used >= POOL_RESERVE_BYTES;
}

void pool_enqueue(Pool *pool, Task *task, size_t stage) {
    size_t heavy = pool->queues[HEAVY].count, available = pool->limits.workers - pool->busy;
    // A worker that helps another does not count as idle: a small task should not cost it its work.
    if (heavy < available - pool->helping && pool_has_spare_memory(pool))
        stage = HEAVY;
    while (stage < HEAVY && pool->queues[stage].count >= lane_capacities[stage])
        stage++;
    if (stage == HEAVY && heavy >= available + pool->limits.queue)
        pool_end(pool, task, TASK_QUEUE_FULL);
    else
        queue_push(&pool->queues[stage], task);
}

Pool *pool_create(PoolLimits limits) {
    size_t threads = LANE_COUNT + limits.workers;
    Pool *pool = calloc(1, sizeof *pool + threads * sizeof(Worker));
    if (!pool)
        return NULL;
    pool->limits = limits;
    pthread_mutex_init(&pool->lock, NULL);
    pthread_cond_init(&pool->helper_left, NULL);
    for (size_t stage = 0; stage <= HEAVY; stage++)
        queue_init(&pool->queues[stage]);
    queue_init(&pool->ended);
    pool->ended_event = eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK);

    pthread_mutex_lock(&pool->lock);
    for (size_t i = 0; pool->ended_event >= 0 && i < threads; i++) {
        Worker *worker = &pool->threads[i];
        worker->pool = pool;
        worker->stage = i < HEAVY ? i : HEAVY;
        if (pthread_create(&worker->thread, NULL, worker_main, worker) != 0)
            break;
        pool->thread_count++;
    }
    pthread_mutex_unlock(&pool->lock);
    if (pool->thread_count == threads)
        return pool;
    pool_destroy(pool);
    return NULL;
}

void pool_destroy(Pool *pool) {
    pthread_mutex_lock(&pool->lock);
    pool->closing = true;
    for (size_t stage = 0; stage <= HEAVY; stage++)
        pthread_cond_broadcast(&pool->queues[stage].filled);
    pthread_mutex_unlock(&pool->lock);
    for (size_t i = 0; i < pool->thread_count; i++)
        pthread_join(pool->threads[i].thread, NULL);
    close(pool->ended_event);
    free(pool);
}

void pool_submit(Pool *pool, Task *task) {
    pthread_mutex_lock(&pool->lock);
    pool_enqueue(pool, task, 0);
    pthread_mutex_unlock(&pool->lock);
}

void pool_cancel(Pool *pool, Task *task) {
    pthread_mutex_lock(&pool->lock);
    task->cancelled = true;
    if (task->queue && task->queue != &pool->ended)
        pool_end(pool, task, TASK_CANCELLED);
    pthread_mutex_unlock(&pool->lock);
}

void pool_expire(Pool *pool, double now) {
    pthread_mutex_lock(&pool->lock);
    for (size_t stage = 0; pool->limits.seconds > 0 && stage <= HEAVY; stage++)
        for (Task *task = TAILQ_FIRST(&pool->queues[stage].tasks), *next; task; task = next) {
            next = TAILQ_NEXT(task, link);
            if (now >= pool_deadline(pool, task))
                pool_time_out(pool, task, now);
        }
    pthread_mutex_unlock(&pool->lock);
}

int pool_descriptor(const Pool *pool) {
    return pool->ended_event;
}

Task *pool_collect(Pool *pool) {
    pthread_mutex_lock(&pool->lock);
    Task *task = queue_pop(&pool->ended);
    if (task && pool->ended.count == 0)
        eventfd_read(pool->ended_event, &(eventfd_t){0});
    pthread_mutex_unlock(&pool->lock);
    return task;
}

PoolStatistics pool_statistics(Pool *pool) {
    pthread_mutex_lock(&pool->lock);
    PoolStatistics statistics = {.busy = pool->busy, .helping = pool->helping};
    for (size_t stage = 0; stage <= HEAVY; stage++)
        statistics.waiting[stage] = pool->queues[stage].count;
    pthread_mutex_unlock(&pool->lock);
    return statistics;
}
