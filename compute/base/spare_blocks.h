// Mapped blocks that were freed lately, kept so that the system need not zero new ones. The whole
// process shares them. They only fill room that its ledger is not using, and give way to any
// charge.
#ifndef PUNCTUAL_COMPUTE_BASE_SPARE_BLOCKS_H
#define PUNCTUAL_COMPUTE_BASE_SPARE_BLOCKS_H

#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>

enum {
    MOST_SPARE_BYTES = 64 << 20
};

// Between these two, *used and the spare bytes together stay within `limit`. At other times no
// block is kept.
void spare_blocks_start(const atomic_size_t *used, size_t limit);
void spare_blocks_stop(void);

// Takes over a mapped block, and keeps it or unmaps it.
void spare_blocks_give(void *block, size_t bytes);
// A mapped block of that many bytes, which hold anything; or NULL.
void *spare_blocks_take(size_t bytes);

size_t spare_blocks_bytes(void);

// Call it when *used has grown.
void spare_blocks_give_way(void);
// Unmaps them all. False if there were none.
bool spare_blocks_release(void);
// Unmaps them all, unless one was taken since the last call.
void spare_blocks_release_if_idle(void);

#endif
