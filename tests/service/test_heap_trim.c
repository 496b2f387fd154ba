#include "service/system/heap_trim.h"
#include "tests/service/harness.h"

#include <stdlib.h>
#include <string.h>

#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
static const bool allocator_is_replaced = true;
#else
static const bool allocator_is_replaced = false;
#endif

static void holes_in_the_heap_go_back_to_the_system(void **state) {
    (void)state;
    enum {
        BLOCKS = 1024,
        BLOCK_BYTES = 64 << 10,
        KEEP_EVERY = 16,
        ALL_BYTES = BLOCKS * BLOCK_BYTES
    };
    if (allocator_is_replaced)
        skip();
    heap_trim_prepare();
    size_t before = heap_trim_resident_bytes();
    char *blocks[BLOCKS];
    for (size_t i = 0; i < BLOCKS; i++) {
        blocks[i] = malloc(BLOCK_BYTES);
        explicit_bzero(blocks[i], BLOCK_BYTES); // a memset would be optimised away
    }
    for (size_t i = 0; i < BLOCKS; i++)
        if (i % KEEP_EVERY)
            free(blocks[i]);
        else
            kept(blocks[i]);
    assert_true(heap_trim_resident_bytes() > ALL_BYTES / 2);
    HeapTrimmer trimmer;
    Ledger memory = {.used = ALL_BYTES / KEEP_EVERY};
    assert_true(heap_trim_start(&trimmer, &memory));
    heap_trim_nudge(&trimmer, before);
    EVENTUALLY(heap_trim_resident_bytes() < before + ALL_BYTES / 4);
    heap_trim_stop(&trimmer);
}

int main(void) {
    const struct CMUnitTest tests[] = {SERVICE_TEST(holes_in_the_heap_go_back_to_the_system)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
