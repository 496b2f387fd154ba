// What a command says when it prints less than a whole level.
#include "tests/service/harness.h"

#include <string.h>

static void a_page_names_the_flag_for_the_next(void **state) {
    (void)state;
    char *const formats[] = {"text", "latex", "singular", "macaulay2"};
    for (size_t i = 0; i < sizeof formats / sizeof *formats; i++) {
        Process *run =
            process_run(WORDS("orders", "3,4", "--tau=6", "--limit=2", "--format", formats[i]), 0);
        assert_contains(file_text(run->output), ": --offset 2\n");
    }
}

static void the_end_of_the_pages_fails_after_the_items(void **state) {
    (void)state;
    Process *run =
        process_run(WORDS("ideals", "17,18", "--tau=272", "--offset=2999998", "--limit=5",
                          "--status=affine", "--fields=index", "--format=csv"),
                    1);
    assert_string_equal(file_text(run->output), "index\r\n2999999\r\n3000000\r\n");
    assert_contains(file_text(run->errors), "end of the pages, not of the level");
}

static void a_page_that_is_full_before_its_limit_says_so(void **state) {
    (void)state;
    Process *run =
        process_run(WORDS("orders", "10,11", "--tau=2000", "--limit=10000", "--format=csv"), 0);
    size_t lines = 0;
    for (const char *byte = file_text(run->output); *byte; byte++)
        lines += *byte == '\n';
    assert_contains(file_text(run->errors), text_of("--offset %zu.", lines - 1));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SERVICE_TEST(a_page_names_the_flag_for_the_next),
        SERVICE_TEST(the_end_of_the_pages_fails_after_the_items),
        SERVICE_TEST(a_page_that_is_full_before_its_limit_says_so),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
