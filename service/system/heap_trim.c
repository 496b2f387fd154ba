#include "service/system/heap_trim.h"

#include "compute/base/spare_blocks.h"

#include <fcntl.h>
#include <malloc.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    TOLERATED_BYTES = 6 << 20
};

void heap_trim_prepare(void) {
#ifdef __GLIBC__
    // Left alone, glibc raises both thresholds to tens of megabytes for each thread's heap.
    // NOLINTBEGIN(concurrency-mt-unsafe): there are no threads yet
    mallopt(M_MMAP_THRESHOLD, 256 << 10);
    mallopt(M_TRIM_THRESHOLD, 1 << 20);
    // NOLINTEND(concurrency-mt-unsafe)
#endif
}

size_t heap_trim_resident_bytes(void) {
    char line[128] = "";
    int file = open("/proc/self/statm", O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return 0;
    const char *field = read(file, line, sizeof line - 1) > 0 ? strchr(line, ' ') : NULL;
    close(file);
    return field ? strtoull(field, NULL, 10) * (size_t)sysconf(_SC_PAGESIZE) : 0;
}

static size_t slack(const HeapTrimmer *trimmer) {
    size_t resident = heap_trim_resident_bytes(),
           in_use = trimmer->memory->used + trimmer->other_bytes + spare_blocks_bytes();
    return resident > in_use ? resident - in_use : 0;
}

static void *trim_when_nudged(void *context) {
    HeapTrimmer *trimmer = context;
    size_t least = 0; // since the last trim
    while (!trimmer->stopping) {
        sem_wait(&trimmer->nudged);
        spare_blocks_release_if_idle();
        size_t now = slack(trimmer);
        if (now < least + TOLERATED_BYTES) {
            least = now < least ? now : least;
            continue;
        }
#ifdef __GLIBC__
        malloc_trim(0); // free() alone keeps the holes that evicted pages leave inside a heap
#endif
        least = slack(trimmer);
    }
    return NULL;
}

bool heap_trim_start(HeapTrimmer *trimmer, const Ledger *memory) {
    *trimmer = (HeapTrimmer){.memory = memory};
    sem_init(&trimmer->nudged, 0, 0);
    if (pthread_create(&trimmer->thread, NULL, trim_when_nudged, trimmer) != 0)
        return false;
    spare_blocks_start(&memory->used, memory->limit);
    return true;
}

void heap_trim_nudge(HeapTrimmer *trimmer, size_t other_bytes) {
    trimmer->other_bytes = other_bytes;
    sem_post(&trimmer->nudged);
}

void heap_trim_stop(HeapTrimmer *trimmer) {
    trimmer->stopping = true;
    sem_post(&trimmer->nudged);
    pthread_join(trimmer->thread, NULL);
    spare_blocks_stop();
}
