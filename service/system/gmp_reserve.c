#include "service/system/gmp_reserve.h"

#include <gmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static _Thread_local GmpReserve *current;

static size_t padded(size_t bytes) {
    return (bytes / sizeof(max_align_t) + 1) * sizeof(max_align_t);
}

static bool is_in_reserve(const void *block) {
    return current && (uintptr_t)block - (uintptr_t)current->bytes < GMP_RESERVE_BYTES;
}

static void *allocate(size_t bytes) {
    void *block = malloc(bytes);
    if (block)
        return block;
    if (!current || padded(bytes) > GMP_RESERVE_BYTES - current->used) {
        fputs("punctual: GMP has no memory\n", stderr);
        abort();
    }
    budget_fail(current->budget, STATUS_OUT_OF_MEMORY);
    block = current->bytes + current->used;
    current->used += padded(bytes);
    current->blocks++;
    return block;
}

// The reserve is a stack, as GMP's temporaries are. A hole in it waits for the last block to go.
static void release(void *block, size_t bytes) {
    if (!is_in_reserve(block))
        free(block);
    else if (--current->blocks == 0)
        current->used = 0;
    else if ((char *)block + padded(bytes) == current->bytes + current->used)
        current->used -= padded(bytes);
}

static void *reallocate(void *block, size_t old_bytes, size_t new_bytes) {
    void *resized = is_in_reserve(block) ? NULL : realloc(block, new_bytes);
    if (resized)
        return resized;
    resized = memcpy(allocate(new_bytes), block, old_bytes < new_bytes ? old_bytes : new_bytes);
    release(block, old_bytes);
    return resized;
}

void gmp_reserve_install(void) {
    mp_set_memory_functions(allocate, reallocate, release);
}

void gmp_reserve_begin(GmpReserve *reserve, Budget *budget) {
    reserve->budget = budget;
    current = reserve;
}

void gmp_reserve_end(void) {
    current->budget = NULL;
    current = NULL;
}
