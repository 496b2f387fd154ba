#include "compute/base/spare_blocks.h"

#include <pthread.h>
#include <sys/mman.h>

enum {
    MOST_BLOCKS = 32
};

typedef struct {
    char *start;
    size_t bytes;
} Block;

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static Block blocks[MOST_BLOCKS];
static size_t count;
static bool taken_lately;
// These are changed under the lock, and read without it too.
static atomic_size_t held, shared_limit;
static const atomic_size_t *_Atomic used_by_others;

static bool leaves_room(size_t spare) {
    const atomic_size_t *used = used_by_others;
    return used && *used + spare <= shared_limit;
}

void spare_blocks_start(const atomic_size_t *used, size_t limit) {
    shared_limit = limit;
    used_by_others = used;
}

void spare_blocks_stop(void) {
    used_by_others = NULL;
    spare_blocks_release();
}

void spare_blocks_give(void *block, size_t bytes) {
    pthread_mutex_lock(&lock);
    // Counted before the check, so that a charge made meanwhile is either seen here or sees this.
    held += bytes;
    bool kept = count < MOST_BLOCKS && held <= MOST_SPARE_BYTES && leaves_room(held);
    if (kept)
        blocks[count++] = (Block){block, bytes};
    else
        held -= bytes;
    pthread_mutex_unlock(&lock);
    if (!kept)
        munmap(block, bytes);
}

// The front of the smallest block that will do. Of equals, the newest is likeliest to be in a
// cache.
void *spare_blocks_take(size_t bytes) {
    pthread_mutex_lock(&lock);
    Block *best = NULL;
    for (Block *block = blocks; block < blocks + count; block++)
        if (block->bytes >= bytes && (!best || block->bytes <= best->bytes))
            best = block;
    char *start = best ? best->start : NULL;
    if (best) {
        *best = (Block){start + bytes, best->bytes - bytes};
        if (!best->bytes)
            *best = blocks[--count];
        held -= bytes;
        taken_lately = true;
    }
    pthread_mutex_unlock(&lock);
    return start;
}

size_t spare_blocks_bytes(void) {
    return held;
}

void spare_blocks_give_way(void) {
    size_t spare = held;
    if (spare && !leaves_room(spare))
        spare_blocks_release();
}

// Under the lock, so that nobody counts on the room before it is there.
bool spare_blocks_release(void) {
    pthread_mutex_lock(&lock);
    bool any = count > 0;
    for (; count > 0; count--)
        munmap(blocks[count - 1].start, blocks[count - 1].bytes);
    held = 0;
    pthread_mutex_unlock(&lock);
    return any;
}

void spare_blocks_release_if_idle(void) {
    pthread_mutex_lock(&lock);
    bool idle = !taken_lately;
    taken_lately = false;
    pthread_mutex_unlock(&lock);
    if (idle)
        spare_blocks_release();
}
