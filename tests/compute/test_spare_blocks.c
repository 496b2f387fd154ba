// Freed blocks are reused, and never take room that the ledger wants.
#include "compute/base/huge_pages.h"
#include "compute/base/spare_blocks.h"
#include "tests/compute/fixture.h"

#include <sys/mman.h>

static const size_t page = HUGE_PAGE;
static Ledger ledger;

static void start(size_t limit) {
    spare_blocks_stop();
    ledger = (Ledger){.limit = limit};
    spare_blocks_start(&ledger.used, limit);
}

static char *give(size_t bytes) {
    char *block = mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    assert_ptr_not_equal(block, MAP_FAILED);
    spare_blocks_give(block, bytes);
    return block;
}

static bool is_mapped(char *block) {
    return msync(block, page, MS_ASYNC) == 0;
}

TEST(the_smallest_block_that_will_do_is_taken_and_its_rest_is_kept) {
    start(100 * page);
    char *large = give(3 * page), *small = give(page);
    assert_null(spare_blocks_take(4 * page));
    assert_ptr_equal(spare_blocks_take(page), small);
    assert_ptr_equal(spare_blocks_take(page), large);
    assert_ptr_equal(spare_blocks_take(2 * page), large + page);
    assert_int_equal(spare_blocks_bytes(), 0);
    munmap(small, page);
    munmap(large, 3 * page);
}

TEST(spares_give_way_to_the_ledger) {
    start(4 * page);
    char *block = give(2 * page);
    assert_ok(ledger_charge(&ledger, 2 * page));
    assert_false(is_mapped(give(page)));
    assert_true(is_mapped(block));
    assert_ok(ledger_charge(&(Ledger){.limit = page, .parent = &ledger}, 1));
    assert_false(is_mapped(block));
    assert_int_equal(spare_blocks_bytes(), 0);
}

TEST(spares_are_few_and_go_when_none_is_wanted) {
    start(1000 * page);
    char *block = give(MOST_SPARE_BYTES);
    assert_false(is_mapped(give(page)));
    munmap(spare_blocks_take(page), page);
    spare_blocks_release_if_idle();
    assert_true(is_mapped(block + page));
    spare_blocks_release_if_idle();
    assert_false(is_mapped(block + page));
    spare_blocks_stop();
    assert_false(is_mapped(give(page)));
}

RUN_TESTS(CASE(the_smallest_block_that_will_do_is_taken_and_its_rest_is_kept),
          CASE(spares_give_way_to_the_ledger), CASE(spares_are_few_and_go_when_none_is_wanted))
