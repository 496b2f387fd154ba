// The counts behind /metrics, and their Prometheus text. For one thread only.
#ifndef PUNCTUAL_SERVICE_HTTP_METRICS_H
#define PUNCTUAL_SERVICE_HTTP_METRICS_H

#include "service/jobs/jobs.h"
#include "service/system/log.h"

enum {
    MAX_SERIES = 256, // labels are our own constants, never a client's text, so they are few
    LATENCY_BUCKETS = 12
};

typedef struct {
    struct {
        const char *label;
        int status;
        uint64_t count;
    } series[MAX_SERIES];
    size_t length;
} StatusCounter;

typedef struct {
    StatusCounter requests, refusals;
    uint64_t latencies[LATENCY_BUCKETS + 1];
    double seconds;
    uint64_t bytes;
    size_t connections;
    uint64_t connections_timed_out, connections_evicted;
} Metrics;

void metrics_count(Metrics *metrics, const Record *record);

// NULL if there is no memory.
Answer *metrics_render(const Metrics *metrics, Jobs *jobs, const Settings *settings, Log *log);

#endif
