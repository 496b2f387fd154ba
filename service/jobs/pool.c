#include "service/jobs/pool.h"

#include "service/jobs/worker.h"

#include <stdlib.h>

struct Pool {
    Queues queues;
    Workers *workers;
};

Pool *pool_create(PoolLimits limits) {
    Pool *pool = malloc(sizeof *pool);
    if (pool && queues_init(&pool->queues, limits)) {
        pool->workers = workers_start(&pool->queues);
        if (pool->workers)
            return pool;
        queues_clear(&pool->queues);
    }
    free(pool);
    return NULL;
}

void pool_destroy(Pool *pool) {
    workers_stop(pool->workers);
    queues_clear(&pool->queues);
    free(pool);
}

void pool_submit(Pool *pool, Task *task) {
    pthread_mutex_lock(&pool->queues.lock);
    queues_add(&pool->queues, task, 0);
    pthread_mutex_unlock(&pool->queues.lock);
}

void pool_cancel(Pool *pool, Task *task) {
    pthread_mutex_lock(&pool->queues.lock);
    task->cancelled = true;
    if (task->queue && task->queue != &pool->queues.ended)
        queues_end(&pool->queues, task, TASK_CANCELLED);
    pthread_mutex_unlock(&pool->queues.lock);
}

void pool_expire(Pool *pool, double now) {
    pthread_mutex_lock(&pool->queues.lock);
    for (size_t stage = 0; pool->queues.limits.seconds > 0 && stage <= HEAVY; stage++)
        for (Task *task = TAILQ_FIRST(&pool->queues.stages[stage].tasks), *next; task;
             task = next) {
            next = TAILQ_NEXT(task, link);
            if (now >= queues_deadline(&pool->queues, task))
                queues_time_out(&pool->queues, task, now);
        }
    pthread_mutex_unlock(&pool->queues.lock);
}

int pool_descriptor(const Pool *pool) {
    return pool->queues.ended_event;
}

Task *pool_collect(Pool *pool) {
    pthread_mutex_lock(&pool->queues.lock);
    Task *task = queues_pop_ended(&pool->queues);
    pthread_mutex_unlock(&pool->queues.lock);
    return task;
}

PoolStatistics pool_statistics(Pool *pool) {
    pthread_mutex_lock(&pool->queues.lock);
    PoolStatistics statistics = {.busy = pool->queues.busy, .helping = pool->queues.helping};
    for (size_t stage = 0; stage <= HEAVY; stage++)
        statistics.waiting[stage] = pool->queues.stages[stage].count;
    pthread_mutex_unlock(&pool->queues.lock);
    return statistics;
}
