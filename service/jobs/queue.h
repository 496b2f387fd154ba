// Where tasks wait: one queue for each stage, and one for those that have ended.
#ifndef PUNCTUAL_SERVICE_JOBS_QUEUE_H
#define PUNCTUAL_SERVICE_JOBS_QUEUE_H

#include "service/jobs/task.h"

#include <pthread.h>

enum {
    HEAVY = LANE_COUNT // the stage after the lanes
};

typedef struct Queue {
    TAILQ_HEAD(TaskList, Task) tasks;
    atomic_size_t count; // helpers read it without the lock
    pthread_cond_t filled;
} Queue;

typedef struct {
    PoolLimits limits;
    pthread_mutex_t lock; // guards all below, and the workers' offers
    Queue stages[LANE_COUNT + 1], ended;
    int ended_event;      // readable while `ended` holds a task
    size_t busy, helping; // workers of the heavy stage
} Queues;

// False if there is no descriptor to be had.
bool queues_init(Queues *queues, PoolLimits limits);
void queues_clear(Queues *queues);

// These need the lock. Those that return a task return NULL from an empty queue.
Task *queue_pop(Queue *queue);
Task *queue_pop_newest(Queue *queue);
// Queues a task for that stage or a later one, or ends it for want of room.
void queues_add(Queues *queues, Task *task, size_t stage);
void queues_end(Queues *queues, Task *task, Verdict verdict);
// Ends a task whose time is up, and whose last wait ended at `start`.
void queues_time_out(Queues *queues, Task *task, double start);
Task *queues_pop_ended(Queues *queues);

// If not, a task must try the lanes first: they may use the reserve, and workers may not.
bool queues_have_spare_memory(const Queues *queues);

// 0 for none.
static inline double queues_deadline(const Queues *queues, const Task *task) {
    return queues->limits.seconds > 0 ? task->arrival + queues->limits.seconds : 0;
}

#endif
