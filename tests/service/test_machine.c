#include "service/system/machine.h"
#include "tests/service/harness.h"

#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>

static void write_file(const char *root, const char *name, const char *text) {
    FILE *file = fopen(text_of("%s/%s", root, name), "w");
    assert_non_null(file);
    fputs(text, file);
    fclose(file);
}

static int remove_entry(const char *path, const struct stat *file, int kind, struct FTW *place) {
    (void)file, (void)kind, (void)place;
    return remove(path);
}

static size_t megabytes_within(const char *high, const char *max) {
    char root[] = "/tmp/punctual-cgroups-XXXXXX";
    assert_non_null(mkdtemp(root));
    for (char **name = WORDS("proc", "proc/self", "sys", "sys/fs", "sys/fs/cgroup"); *name; name++)
        mkdir(text_of("%s/%s", root, *name), 0700);
    write_file(root, "proc/self/cgroup", "0::/a\n");
    write_file(root, "sys/fs/cgroup/memory.high", high);
    write_file(root, "sys/fs/cgroup/memory.max", max);
    Machine machine = machine_within_cgroups((Machine){.processors = 1, .megabytes = 4096}, root);
    nftw(root, remove_entry, 8, FTW_DEPTH); // NOLINT(concurrency-mt-unsafe): there is one thread
    return machine.megabytes;
}

static void the_lower_of_memory_high_and_memory_max_counts(void **state) {
    (void)state;
    assert_int_equal(megabytes_within("268435456\n", "max\n"), 256);
    assert_int_equal(megabytes_within("268435456\n", "536870912\n"), 256);
    assert_int_equal(megabytes_within("536870912\n", "134217728\n"), 128);
    assert_int_equal(megabytes_within("max\n", "max\n"), 4096);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SERVICE_TEST(the_lower_of_memory_high_and_memory_max_counts)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
