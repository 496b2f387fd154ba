#include "service/http/metrics.h"

#include "compute/base/arena.h"
#include "compute/base/spare_blocks.h"
#include "service/system/heap_trim.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static const double latency_bounds[LATENCY_BUCKETS] = {0.0005, 0.001, 0.005, 0.01, 0.025, 0.05,
                                                       0.1,    0.25,  1,     2.5,  10,    30};

static void counter_add(StatusCounter *counter, const char *label, int status) {
    size_t i = 0;
    while (i < counter->length &&
           (counter->series[i].status != status || strcmp(counter->series[i].label, label) != 0))
        i++;
    if (i == MAX_SERIES)
        return;
    counter->length += i == counter->length;
    counter->series[i].label = label;
    counter->series[i].status = status;
    counter->series[i].count++;
}

void metrics_count(Metrics *metrics, const Record *record) {
    counter_add(&metrics->requests, record->route, record->status);
    if (record->code)
        counter_add(&metrics->refusals, record->code, record->status);
    size_t bucket = 0;
    while (bucket < LATENCY_BUCKETS && record->seconds > latency_bounds[bucket])
        bucket++;
    metrics->latencies[bucket]++;
    metrics->seconds += record->seconds;
    metrics->bytes += record->bytes;
}

static void describe(FILE *out, const char *name, const char *type, const char *help) {
    fprintf(out, "# HELP punctual_%s %s\n# TYPE punctual_%s %s\n", name, help, name, type);
}

static void print_counter(FILE *out, const StatusCounter *counter, const char *name,
                          const char *label, const char *help) {
    describe(out, name, "counter", help);
    for (size_t i = 0; i < counter->length; i++)
        fprintf(out, "punctual_%s{%s=\"%s\",status=\"%d\"} %" PRIu64 "\n", name, label,
                counter->series[i].label, counter->series[i].status, counter->series[i].count);
}

static void print_latencies(FILE *out, const Metrics *metrics) {
    const char *name = "request_duration_seconds";
    describe(out, name, "histogram", "From a request's first line to its reply's last byte.");
    uint64_t count = 0;
    for (size_t i = 0; i < LATENCY_BUCKETS; i++) {
        count += metrics->latencies[i];
        fprintf(out, "punctual_%s_bucket{le=\"%g\"} %" PRIu64 "\n", name, latency_bounds[i], count);
    }
    count += metrics->latencies[LATENCY_BUCKETS];
    fprintf(out, "punctual_%s_bucket{le=\"+Inf\"} %" PRIu64 "\n", name, count);
    fprintf(out, "punctual_%s_sum %.6f\n", name, metrics->seconds);
    fprintf(out, "punctual_%s_count %" PRIu64 "\n", name, count);
}

static void print_values(FILE *out, const Metrics *metrics, Jobs *jobs, const Settings *settings,
                         Log *log) {
    CacheStatistics cache = cache_statistics(jobs->api.cache);
    PoolStatistics pool = pool_statistics(jobs->pool);
    size_t in_lanes = 0;
    for (size_t lane = 0; lane < LANE_COUNT; lane++)
        in_lanes += pool.waiting[lane];
    const struct {
        const char *name;
        uint64_t value;
        const char *help;
    } values[] = {
        {"response_bytes_total", metrics->bytes, "Bytes of the bodies of replies."},
        {"cache_hits_total", jobs->counts.hits, "Requests answered from the cache."},
        {"cache_misses_total", jobs->counts.started + jobs->counts.collapsed,
         "Requests that waited for a computation."},
        {"cache_evictions_total", cache.evictions, "Entries dropped to make room."},
        {"cache_entries", cache.entries, "Pages, levels and rings in the cache."},
        {"cache_bytes", cache.bytes, "Size of the cache."},
        {"cache_capacity_bytes", cache.capacity, "Limit of the cache."},
        {"reads_deferred_total", jobs->counts.deferred, "Requests too costly to read on the spot."},
        {"referrals_total", jobs->counts.referred,
         "Requests read only to tell a proxy their ring."},
        {"jobs_started_total", jobs->counts.started, "Computations submitted."},
        {"jobs_collapsed_total", jobs->counts.collapsed, "Requests that shared a computation."},
        {"jobs_cancelled_total", jobs->counts.cancelled, "Computations that lost every waiter."},
        {"requests_waiting", jobs->waiter_count, "Requests waiting for a computation."},
        {"lane_queue_length", in_lanes, "Computations waiting for a reserved lane."},
        {"queue_length", pool.waiting[LANE_COUNT], "Heavy computations waiting for a worker."},
        {"queue_capacity", settings->queue, "Limit of the heavy queue."},
        {"workers", settings->workers, "Threads for heavy computations."},
        {"workers_busy", pool.busy, "Workers with a computation of their own."},
        {"workers_helping", pool.helping, "Workers lent to another's computation."},
        {"memory_bytes", jobs->memory.used, "Held by the cache, computations and clients."},
        {"memory_limit_bytes", jobs->memory.limit, "Limit of punctual_memory_bytes."},
        {"spare_bytes", spare_blocks_bytes(), "Freed lately, and kept while there is work."},
        {"resident_bytes", heap_trim_resident_bytes(), "Resident memory of the process."},
        {"connections", metrics->connections, "Open connections."},
        {"connections_timed_out_total", metrics->connections_timed_out,
         "Connections closed for being idle or slow."},
        {"connections_evicted_total", metrics->connections_evicted,
         "Connections closed to make room for new ones."},
        {"log_lines_dropped_total", log_dropped(log), "Lines that standard output did not take."},
    };
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        const char *name = values[i].name;
        describe(out, name, strstr(name, "_total") ? "counter" : "gauge", values[i].help);
        fprintf(out, "punctual_%s %" PRIu64 "\n", name, values[i].value);
    }
}

Answer *metrics_render(const Metrics *metrics, Jobs *jobs, const Settings *settings, Log *log) {
    char *text = NULL;
    size_t length = 0;
    FILE *out = open_memstream(&text, &length);
    if (!out)
        return NULL;
    describe(out, "build_info", "gauge", "The version, as a label.");
    fputs("punctual_build_info{version=\"" PUNCTUAL_VERSION "\"} 1\n", out);
    print_counter(out, &metrics->requests, "requests_total", "route",
                  "Requests that have ended; 499 if no reply was sent.");
    print_counter(out, &metrics->refusals, "refusals_total", "code", "Problems sent.");
    print_latencies(out, metrics);
    print_values(out, metrics, jobs, settings, log);
    if (fclose(out) == 0)
        return answer_create((Body){text, length, 0}, "text/plain; version=0.0.4; charset=utf-8",
                             NULL, NULL, NULL);
    free(text);
    return NULL;
}
