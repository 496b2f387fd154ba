// The inside of the pool, shared by its queues (pool.c) and its threads (worker.c).
#ifndef PUNCTUAL_SERVICE_JOBS_WORKER_H
#define PUNCTUAL_SERVICE_JOBS_WORKER_H

#include "service/jobs/pool.h"

#include <pthread.h>

enum {
    HEAVY = LANE_COUNT // the stage after the lanes
};

typedef struct Queue {
    TAILQ_HEAD(TaskList, Task) tasks;
    atomic_size_t count; // helpers read it without the lock
    pthread_cond_t filled;
} Queue;

// One thread, of a lane or of the heavy stage.
typedef struct Worker {
    Helpers helpers; // first, so that a Helpers is its Worker
    Pool *pool;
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
} Worker;

struct Pool {
    PoolLimits limits;
    pthread_mutex_t lock; // guards the queues, the counts and the offers
    pthread_cond_t helper_left;
    Queue queues[LANE_COUNT + 1], ended;
    int ended_event;
    size_t busy, helping; // of the heavy stage
    bool closing;
    size_t thread_count;
    Worker threads[];
};

void *worker_main(void *context); // a Worker

// These need the lock.
Task *queue_pop(Queue *queue);
Task *queue_pop_newest(Queue *queue);
void pool_enqueue(Pool *pool, Task *task, size_t stage);
void pool_end(Pool *pool, Task *task, Verdict verdict);
// Ends a task whose time is up, and whose last wait ended at `start`.
void pool_time_out(Pool *pool, Task *task, double start);

// If not, a task must try the lanes first: they may use the reserve, and workers may not.
bool pool_has_spare_memory(const Pool *pool);

// 0 for none.
static inline double pool_deadline(const Pool *pool, const Task *task) {
    return pool->limits.seconds > 0 ? task->arrival + pool->limits.seconds : 0;
}

#endif
