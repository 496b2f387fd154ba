// The threads that compute, and the queues before them.
//
//     submit -> an idle worker, or else: lane 0 -> lane 1 -> lane 2 -> the heavy queue -> a worker
//
// A lane is one reserved thread that tries each task on a small allowance and passes on those that
// need more. So heavy tasks ahead of a small one each cost it only about its own size, and only
// heavy ones are refused.
#ifndef PUNCTUAL_SERVICE_JOBS_POOL_H
#define PUNCTUAL_SERVICE_JOBS_POOL_H

#include "service/jobs/task.h"

typedef struct {
    size_t busy, helping;           // workers
    size_t waiting[LANE_COUNT + 1]; // for each lane, then for a worker
} PoolStatistics;

typedef struct Pool Pool;

// NULL if threads or memory are lacking.
Pool *pool_create(PoolLimits limits);
// Every task must have been collected.
void pool_destroy(Pool *pool);

// Every task comes back from pool_collect exactly once, and belongs to the pool until then.
void pool_submit(Pool *pool, Task *task);
void pool_cancel(Pool *pool, Task *task);
// Ends the waiting tasks whose time is up.
void pool_expire(Pool *pool, double now);

// A descriptor that is readable while there is a task to collect.
int pool_descriptor(const Pool *pool);
// A task that has ended, or NULL.
Task *pool_collect(Pool *pool);

PoolStatistics pool_statistics(Pool *pool);

#endif
