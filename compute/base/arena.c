#include "compute/base/arena.h"

#include "compute/base/huge_pages.h"

#include <assert.h>
#include <string.h>

// Under AddressSanitizer only the bytes handed out are readable, so it sees inside arenas too.
#if defined(__SANITIZE_ADDRESS__)
#include <sanitizer/asan_interface.h>
enum {
    RED_ZONE = 8
};
#else
#define ASAN_POISON_MEMORY_REGION(start, bytes) ((void)(start), (void)(bytes))
#define ASAN_UNPOISON_MEMORY_REGION(start, bytes) ((void)(start), (void)(bytes))
enum {
    RED_ZONE = 0
};
#endif

enum {
    ALIGNMENT = 8,
    SMALLEST_BLOCK = 2000,
    LARGEST_SHARED_BLOCK = 1 << 20
};

struct ArenaBlock {
    ArenaBlock *older;
    size_t bytes; // this header included
};

static void free_blocks(Arena *arena, ArenaBlock *block) {
    while (block) {
        ArenaBlock *older = block->older;
        arena->bytes -= block->bytes;
        if (arena->budget)
            budget_refund(arena->budget, block->bytes);
        block_free(block, block->bytes);
        block = older;
    }
}

void arena_clear(Arena *arena) {
    free_blocks(arena, arena->blocks);
    free_blocks(arena, arena->spare);
    *arena = arena_make(arena->budget);
}

void arena_detach(Arena *arena) {
    free_blocks(arena, arena->spare);
    arena->spare = NULL;
    budget_refund(arena->budget, arena->bytes);
    arena->budget = NULL;
}

ArenaMark arena_mark(const Arena *arena) {
    return (ArenaMark){arena->blocks, arena->next};
}

void arena_rewind(Arena *arena, ArenaMark mark) {
    while (arena->blocks != mark.block) {
        ArenaBlock *block = arena->blocks;
        assert(block); // the mark is of this arena, and no rewind has passed it
        arena->blocks = block->older;
        block->older = arena->spare;
        arena->spare = block;
        ASAN_POISON_MEMORY_REGION(block + 1, block->bytes - sizeof *block);
    }
    arena->next = mark.next;
    arena->end = mark.block ? (char *)mark.block + mark.block->bytes : NULL;
    if (mark.block)
        ASAN_POISON_MEMORY_REGION(arena->next, (size_t)(arena->end - arena->next));
}

void arena_reset(Arena *arena) {
    arena_rewind(arena, (ArenaMark){0});
}

// Spare blocks that are too small are freed on the way, so they cannot pile up.
static ArenaBlock *take_spare(Arena *arena, size_t bytes) {
    while (arena->spare) {
        ArenaBlock *block = arena->spare;
        arena->spare = block->older;
        if (block->bytes >= bytes)
            return block;
        block->older = NULL;
        free_blocks(arena, block);
    }
    return NULL;
}

static bool add_block(Arena *arena, size_t payload) {
    size_t bytes = payload + sizeof(ArenaBlock);
    ArenaBlock *block = take_spare(arena, bytes);
    if (!block) {
        size_t usual = arena->bytes + SMALLEST_BLOCK;
        if (usual > LARGEST_SHARED_BLOCK)
            usual = LARGEST_SHARED_BLOCK;
        bytes = budget_block_size(arena->budget, bytes < usual ? usual : bytes);
        block = budget_resize(arena->budget, NULL, 0, bytes);
        if (!block)
            return false;
        block->bytes = bytes;
        arena->bytes += bytes;
        ASAN_POISON_MEMORY_REGION(block + 1, bytes - sizeof *block);
    }
    block->older = arena->blocks;
    arena->blocks = block;
    arena->next = (char *)(block + 1);
    arena->end = (char *)block + block->bytes;
    return true;
}

void *arena_allocate(Arena *arena, size_t count, size_t size) {
    size_t bytes;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > SIZE_MAX / 4) {
        budget_fail(arena->budget, STATUS_OUT_OF_MEMORY);
        return NULL;
    }
    size_t padded = (bytes + RED_ZONE + ALIGNMENT - 1) & ~(size_t)(ALIGNMENT - 1);
    if (!budget_spend(arena->budget, 1 + bytes / 32))
        return NULL;
    if ((!arena->next || padded > (size_t)(arena->end - arena->next)) && !add_block(arena, padded))
        return NULL;
    char *items = arena->next;
    arena->next += padded;
    ASAN_UNPOISON_MEMORY_REGION(items, bytes);
    return items;
}

void *arena_zeroed(Arena *arena, size_t count, size_t size) {
    void *items = arena_allocate(arena, count, size);
    return items ? memset(items, 0, count * size) : NULL;
}

void *arena_copy(Arena *arena, const void *items, size_t count, size_t size) {
    void *copy = arena_allocate(arena, count, size);
    return copy && count ? memcpy(copy, items, count * size) : copy;
}

void *arena_grow(Arena *arena, void *items, size_t count, size_t *capacity, size_t size) {
    size_t larger = *capacity ? 2 * *capacity : 8;
    void *grown = arena_allocate(arena, larger, size);
    if (!grown)
        return items;
    *capacity = larger;
    return count ? memcpy(grown, items, count * size) : grown;
}
