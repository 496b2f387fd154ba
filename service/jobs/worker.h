// The threads that serve the queues: one for each lane, and those of the heavy stage.
#ifndef PUNCTUAL_SERVICE_JOBS_WORKER_H
#define PUNCTUAL_SERVICE_JOBS_WORKER_H

#include "service/jobs/queue.h"

typedef struct Workers Workers;

// NULL if threads or memory are lacking. The queues must outlive the workers.
Workers *workers_start(Queues *queues);
// Waits for the attempts under way.
void workers_stop(Workers *workers);

#endif
