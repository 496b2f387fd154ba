// One JSON line for each request. A thread of its own writes them, so that a reader who stalls
// costs lines and never time.
#ifndef PUNCTUAL_SERVICE_SYSTEM_LOG_H
#define PUNCTUAL_SERVICE_SYSTEM_LOG_H

#include <stddef.h>
#include <stdint.h>

// A request that has ended. The strings may hold any bytes, and NULL ones are left out.
typedef struct {
    const char *client, *method, *target;
    const char *route, *cache, *code; // string constants
    int status;
    size_t bytes;
    double seconds;
} Record;

typedef struct Log Log;

// NULL if a thread or memory is lacking. The descriptor stays the caller's.
Log *log_create(int descriptor);
// Writes what is left, unless the reader has stalled.
void log_destroy(Log *log);

void log_write(Log *log, const Record *record);
uint64_t log_dropped(Log *log);

#endif
