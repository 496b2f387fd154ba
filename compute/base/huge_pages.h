// Blocks of memory whose owner knows their size.
//
// Faulting memory in by small pages can take longer than the computation that fills it. So a block
// of whole huge pages is mapped on its own, and grows by moving its pages rather than its bytes.
#ifndef PUNCTUAL_COMPUTE_BASE_HUGE_PAGES_H
#define PUNCTUAL_COMPUTE_BASE_HUGE_PAGES_H

#include <stdbool.h>
#include <stddef.h>

enum {
    HUGE_PAGE = 2 << 20
};

static inline size_t whole_huge_pages(size_t bytes) {
    return (bytes + HUGE_PAGE - 1) / HUGE_PAGE * HUGE_PAGE;
}

// Otherwise a block of that size is from malloc.
bool block_is_mapped(size_t bytes);

// Like realloc and free.
void *block_resize(void *block, size_t old_bytes, size_t new_bytes);
void block_free(void *block, size_t bytes);

#endif
