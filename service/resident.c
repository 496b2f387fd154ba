#include "service/resident.h"

#include <fcntl.h>
#include <malloc.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    TOLERATED_BYTES = 6 << 20
};

void resident_tune_allocator(void) {
#ifdef __GLIBC__
    // Left alone, glibc raises both thresholds to tens of megabytes for each thread's heap.
    // NOLINTBEGIN(concurrency-mt-unsafe): there are no threads yet
    mallopt(M_MMAP_THRESHOLD, 256 << 10);
    mallopt(M_TRIM_THRESHOLD, 1 << 20);
    mallopt(M_ARENA_MAX, 4);
    // NOLINTEND(concurrency-mt-unsafe)
#endif
}

size_t resident_bytes(void) {
    char line[128] = "";
    int file = open("/proc/self/statm", O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return 0;
    const char *field = read(file, line, sizeof line - 1) > 0 ? strchr(line, ' ') : NULL;
    close(file);
    return field ? strtoull(field, NULL, 10) * (size_t)sysconf(_SC_PAGESIZE) : 0;
}

static size_t slack_beyond(size_t in_use) {
    size_t resident = resident_bytes();
    return resident > in_use ? resident - in_use : 0;
}

size_t resident_trim(size_t in_use, size_t earlier_slack) {
    size_t slack = slack_beyond(in_use);
    if (slack < earlier_slack + TOLERATED_BYTES)
        return slack < earlier_slack ? slack : earlier_slack;
#ifdef __GLIBC__
    malloc_trim(0); // free() alone keeps the holes that evicted pages leave inside a heap
#endif
    return slack_beyond(in_use);
}
