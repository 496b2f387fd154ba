// The table of cutting rules in docs/mathematics.md against the functions that cutting.c calls.
#include "tests/compute/fixture.h"

#include <stdio.h>
#include <string.h>

static char manual[1 << 16], source[1 << 16];

static void read_file(char *text, size_t size, const char *path) {
    FILE *file = fopen(path, "r");
    assert_non_null(file);
    size_t length = fread(text, 1, size, file);
    fclose(file);
    assert_in_range(length, 1, size - 1);
}

static void every_rule_names_functions_that_cutting_calls(void **state) {
    (void)state;
    read_file(manual, sizeof manual, "docs/mathematics.md");
    read_file(source, sizeof source, "compute/class/cutting.c");
    char *rest = strstr(manual, "| # | When | Then | Function |");
    assert_non_null(rest);
    strsep(&rest, "\n");
    strsep(&rest, "\n");
    assert_true(rest && *rest == '|');
    while (rest && *rest == '|') {
        char *row = strsep(&rest, "\n"), call[128];
        strsep(&row, "`");
        assert_non_null(row);
        for (; row; strsep(&row, "`")) {
            snprintf(call, sizeof call, "%s(", strsep(&row, "`"));
            const char *found = strstr(source, call);
            while (found && !strchr(" (", found[-1]))
                found = strstr(found + 1, call);
            if (!found)
                fail_msg("cutting.c does not call %s)", call);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_rule_names_functions_that_cutting_calls),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
