#include "compute/base/huge_pages.h"

#include "compute/base/spare_blocks.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

bool block_is_mapped(size_t bytes) {
#ifdef PUNCTUAL_SANITIZED // the sanitizers do not follow mremap
    (void)bytes;
    return false;
#else
    return bytes > 0 && bytes % HUGE_PAGE == 0;
#endif
}

static char *map_aligned(size_t bytes) {
    char *mapped =
        mmap(NULL, bytes + HUGE_PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (mapped == MAP_FAILED)
        return NULL;
    size_t before = -(uintptr_t)mapped % HUGE_PAGE;
    if (before)
        munmap(mapped, before);
    munmap(mapped + before + bytes, HUGE_PAGE - before);
    madvise(mapped + before, bytes, MADV_HUGEPAGE);
    return mapped + before;
}

static void *new_mapped(size_t bytes) {
    void *spare = spare_blocks_take(bytes);
    return spare ? spare : map_aligned(bytes);
}

static void *remap(char *block, size_t old_bytes, size_t new_bytes) {
    if (new_bytes <= old_bytes) {
        if (new_bytes < old_bytes)
            munmap(block + new_bytes, old_bytes - new_bytes);
        return block;
    }
    // An aligned place takes address space beside the old block. Growing unaligned takes only the
    // difference, which is all that a budget is charged. After a failure of mremap the place may or
    // may not be ours still, so it is left, untouched.
    char *place = map_aligned(new_bytes);
    void *moved = place ? mremap(block, old_bytes, new_bytes, MREMAP_MAYMOVE | MREMAP_FIXED, place)
                        : mremap(block, old_bytes, new_bytes, MREMAP_MAYMOVE);
    return moved == MAP_FAILED ? NULL : moved;
}

static void *try_resize(void *block, size_t old_bytes, size_t new_bytes) {
    bool was_mapped = block && block_is_mapped(old_bytes), mapped = block_is_mapped(new_bytes);
    if (was_mapped == mapped)
        return mapped ? remap(block, old_bytes, new_bytes)
                      : realloc(block, new_bytes ? new_bytes : 1);
    void *copy = mapped ? new_mapped(new_bytes) : malloc(new_bytes ? new_bytes : 1);
    if (copy && block) {
        memcpy(copy, block, old_bytes < new_bytes ? old_bytes : new_bytes);
        block_free(block, old_bytes);
    }
    return copy;
}

void *block_resize(void *block, size_t old_bytes, size_t new_bytes) {
    void *resized = try_resize(block, old_bytes, new_bytes);
    return !resized && spare_blocks_release() ? try_resize(block, old_bytes, new_bytes) : resized;
}

void block_free(void *block, size_t bytes) {
    if (block && block_is_mapped(bytes))
        spare_blocks_give(block, bytes);
    else
        free(block);
}
