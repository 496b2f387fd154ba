#include "service/system/log.h"

#include "api/base/buffer.h"

#include <errno.h>
#include <limits.h>
#include <poll.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum {
    BUFFER_BYTES = 1 << 20,
    MAX_TARGET_BYTES = 2048, // as written; with the rest, a line stays under PIPE_BUF
    MAX_WORD_BYTES = 64,
    GATHER_MILLISECONDS = 10,
    STALL_MILLISECONDS = 250
};

// Lines gather in one buffer while the thread writes the other.
struct Log {
    int descriptor;
    pthread_t thread;
    pthread_mutex_t lock;
    pthread_cond_t filled;
    char *gathering;
    size_t length;
    atomic_bool closing;
    atomic_uint_fast64_t dropped;
    char buffers[2][BUFFER_BYTES];
};

// Writes whole lines, at most PIPE_BUF at a time: a pipe that polls writable then never blocks.
static void flush(Log *log, const char *next, const char *end) {
    while (next < end) {
        struct pollfd output = {.fd = log->descriptor, .events = POLLOUT};
        if (poll(&output, 1, STALL_MILLISECONDS) <= 0) {
            if (log->closing)
                break;
            continue;
        }
        const char *last = end - next > PIPE_BUF ? memrchr(next, '\n', PIPE_BUF) : end - 1;
        ssize_t written = write(log->descriptor, next, (size_t)(last + 1 - next));
        if (written < 0 && errno != EAGAIN && errno != EINTR)
            break;
        next += written > 0 ? written : 0;
    }
    for (; next < end; next++)
        if (*next == '\n')
            log->dropped++;
}

static void *write_lines(void *context) {
    Log *log = context;
    for (bool last = false; !last;) {
        pthread_mutex_lock(&log->lock);
        while (log->length == 0 && !log->closing)
            pthread_cond_wait(&log->filled, &log->lock);
        const char *lines = log->gathering, *end = lines + log->length;
        log->gathering = log->buffers[lines == log->buffers[0]];
        log->length = 0;
        last = log->closing;
        pthread_mutex_unlock(&log->lock);
        flush(log, lines, end);
        if (!last)
            poll(NULL, 0, GATHER_MILLISECONDS); // so that a busy server does not wake it each line
    }
    return NULL;
}

Log *log_create(int descriptor) {
    Log *log = calloc(1, sizeof *log);
    if (!log)
        return NULL;
    log->descriptor = descriptor;
    log->gathering = log->buffers[0];
    pthread_mutex_init(&log->lock, NULL);
    pthread_cond_init(&log->filled, NULL);
    if (pthread_create(&log->thread, NULL, write_lines, log) == 0)
        return log;
    free(log);
    return NULL;
}

void log_destroy(Log *log) {
    pthread_mutex_lock(&log->lock);
    log->closing = true;
    pthread_cond_signal(&log->filled);
    pthread_mutex_unlock(&log->lock);
    pthread_join(log->thread, NULL);
    free(log);
}

uint64_t log_dropped(Log *log) {
    return log->dropped;
}

// These return the new end of the line. printf would be a tenth of the cost of a cached page.
static char *put_thousandths(char *out, uint64_t value) {
    char *end = put_digits(out, 1000 + value % 1000);
    *out = '.'; // over the 1 that kept the leading zeros
    return end;
}

static char *put_time(char *out) {
    static _Thread_local time_t second;
    static _Thread_local char date[32];
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    if (now.tv_sec != second) {
        second = now.tv_sec;
        strftime(date, sizeof date, "%FT%T", gmtime_r(&second, &(struct tm){0}));
    }
    return put_thousandths(stpcpy(out, date), (uint64_t)now.tv_nsec / 1000000);
}

// Bytes that are not printable ASCII are percent-encoded, as they would be in a URL.
static char *put_text(char *out, const char *key, const char *text, size_t limit) {
    if (!text)
        return out;
    out = stpcpy(stpcpy(stpcpy(out, ",\""), key), "\":\"");
    for (const char *end = out + limit; *text && out < end; text++) {
        unsigned char byte = (unsigned char)*text;
        if (byte < ' ' || byte > '~') {
            *out++ = '%';
            *out++ = "0123456789ABCDEF"[byte >> 4];
            *out++ = "0123456789ABCDEF"[byte & 15];
            continue;
        }
        if (byte == '"' || byte == '\\')
            *out++ = '\\';
        *out++ = *text;
    }
    return stpcpy(out, *text ? "...\"" : "\"");
}

void log_write(Log *log, const Record *record) {
    char line[PIPE_BUF];
    uint64_t microseconds = (uint64_t)(record->seconds * 1e6);
    char *out = stpcpy(put_time(stpcpy(line, "{\"time\":\"")), "Z\"");
    out = put_text(out, "client", record->client, MAX_WORD_BYTES);
    out = put_text(out, "method", record->method, MAX_WORD_BYTES);
    out = put_text(out, "target", record->target, MAX_TARGET_BYTES);
    out = put_text(out, "route", record->route, MAX_WORD_BYTES);
    out = put_digits(stpcpy(out, ",\"status\":"), (uint64_t)record->status);
    out = put_text(out, "code", record->code, MAX_WORD_BYTES);
    out = put_text(out, "cache", record->cache, MAX_WORD_BYTES);
    out = put_digits(stpcpy(out, ",\"bytes\":"), record->bytes);
    out = put_digits(stpcpy(out, ",\"duration_ms\":"), microseconds / 1000);
    out = stpcpy(put_thousandths(out, microseconds), "}\n");
    size_t length = (size_t)(out - line);

    pthread_mutex_lock(&log->lock);
    if (log->length == 0)
        pthread_cond_signal(&log->filled);
    if (log->length + length <= BUFFER_BYTES) {
        memcpy(log->gathering + log->length, line, length);
        log->length += length;
    } else {
        log->dropped++;
    }
    pthread_mutex_unlock(&log->lock);
}
