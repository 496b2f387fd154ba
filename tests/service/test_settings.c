#include "service/system/settings.h"
#include "service/system/threads.h"
#include "tests/service/harness.h"

#include <ftw.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static const Machine roomy = {.processors = 8, .megabytes = 32768};

static Settings settings_of(char *const *arguments, char *const *environment, Machine machine) {
    Settings settings;
    if (!settings_read(&settings, arguments, environment, machine))
        fail_msg("%s", settings.error);
    return settings;
}

static void assert_refused(char *const *arguments, char *const *environment, const char *reason) {
    Settings settings;
    assert_false(settings_read(&settings, arguments, environment, roomy));
    assert_contains(settings.error, reason);
}

static void the_defaults_are_those_of_the_contract(void **state) {
    (void)state;
    Settings settings = settings_of(NO_WORDS, WORDS("PUNCTUAL_UNKNOWN=1", "PORT="), roomy);
    assert_int_equal(settings.command, COMMAND_SERVE);
    assert_string_equal(settings.host, "127.0.0.1");
    assert_int_equal(settings.port, 8080);
    assert_int_equal(settings.workers, 8);
    assert_int_equal(settings.cache_mb, 256);
    assert_int_equal(settings.memory_mb, 512);
    assert_true(settings.timeout == 10);
}

static void a_flag_beats_its_variable_which_beats_port(void **state) {
    (void)state;
    assert_int_equal(settings_of(NO_WORDS, WORDS("PORT=1"), roomy).port, 1);
    assert_int_equal(settings_of(NO_WORDS, WORDS("PUNCTUAL_PORT=2", "PORT=x"), roomy).port, 2);
    assert_int_equal(settings_of(WORDS("--port", "3"), WORDS("PUNCTUAL_PORT=x"), roomy).port, 3);
    Settings settings = settings_of(WORDS("--timeout=0.25", "serve", "--queue", "0"),
                                    WORDS("PUNCTUAL_CACHE_MB=0", "PUNCTUAL_HOST=::"), roomy);
    assert_true(settings.timeout == 0.25);
    assert_int_equal(settings.queue, 0);
    assert_int_equal(settings.cache_mb, 0);
    assert_string_equal(settings.host, "::");
}

static void a_command_reads_only_the_variables_that_it_needs(void **state) {
    (void)state;
    char *const *servers =
        WORDS("PORT=http", "PUNCTUAL_PORT=x", "PUNCTUAL_QUEUE=x", "PUNCTUAL_IDLE_TIMEOUT=0",
              "PUNCTUAL_FRAME_ANCESTORS=;", "PUNCTUAL_WORKERS=3");
    assert_int_equal(settings_of(WORDS("get", "/x"), servers, roomy).workers, 3);
    assert_refused(WORDS("health"), servers, "PUNCTUAL_PORT must be");
    assert_int_equal(
        settings_of(WORDS("health"), WORDS("PORT=1", "PUNCTUAL_WORKERS=x"), roomy).port, 1);
}

static void get_has_no_time_limit_and_most_of_the_memory_unless_told(void **state) {
    (void)state;
    Settings settings = settings_of(WORDS("get", "/x"), NO_WORDS, roomy);
    assert_string_equal(settings.target, "/x");
    assert_true(settings.timeout == 0);
    for (size_t limit = 64; limit < 100000; limit += limit / 3) {
        const Machine machines[] = {
            {8, limit, 0, 0}, {8, 1 << 20, limit, 0}, {8, 1 << 20, 0, limit + 70}};
        for (size_t i = 0; i < sizeof machines / sizeof *machines; i++) {
            settings = settings_of(WORDS("get", "/x"), NO_WORDS, machines[i]);
            assert_in_range(settings.memory_mb + settings.cache_mb, limit / 2, limit);
        }
    }
    assert_int_equal(
        settings_of(WORDS("get", "/x", "--memory-mb=99999"), NO_WORDS, roomy).memory_mb, 99999);
    settings = settings_of(WORDS("get", "--timeout=2", "/x"), WORDS("PUNCTUAL_MEMORY_MB=9"), roomy);
    assert_true(settings.timeout == 2 && settings.memory_mb == 9);
}

static void a_bad_value_is_named_with_its_origin(void **state) {
    (void)state;
    char *const bad[] = {"", "-1", "65536", "80x", "8.5", " 80", "0x50", "1e2", "nan"};
    for (size_t i = 0; i < sizeof bad / sizeof *bad; i++)
        assert_refused(WORDS("--port", bad[i]), NO_WORDS, "--port must be a whole number from 0");
    assert_refused(NO_WORDS, WORDS("PORT=http"), "PORT must be");
    assert_refused(NO_WORDS, WORDS("PUNCTUAL_WORKERS=0"), "PUNCTUAL_WORKERS must be");
    assert_refused(WORDS("--timeout=1.2.3"), NO_WORDS, "not '1.2.3'");
    assert_refused(WORDS("--timeout=0"), NO_WORDS, "from 0.001");
    assert_refused(WORDS("--host="), NO_WORDS, "--host must not be empty");
    assert_refused(WORDS("--workers"), NO_WORDS, "--workers needs a value");
    assert_refused(WORDS("--ports=1"), NO_WORDS, "unknown option '--ports=1'");
    assert_refused(WORDS("run"), NO_WORDS, "unknown command 'run'");
    assert_refused(WORDS("get"), NO_WORDS, "get needs a target");
    assert_refused(WORDS("get", "/a", "/b"), NO_WORDS, "unexpected argument '/b'");
}

static void the_defaults_fit_any_machine(void **state) {
    (void)state;
    for (size_t processors = 1; processors <= 256; processors *= 4)
        for (size_t megabytes = 96; megabytes < 100000; megabytes += megabytes / 3) {
            Settings fitted =
                settings_of(NO_WORDS, NO_WORDS, (Machine){processors, megabytes, 0, 0});
            assert_in_range(fitted.workers, 1, processors);
            assert_in_range(fitted.workers * fitted.memory_mb + fitted.cache_mb + 64, 0, megabytes);
        }
    Settings given = settings_of(WORDS("--memory-mb=400"), NO_WORDS, (Machine){16, 1200, 0, 0});
    assert_int_equal(given.memory_mb, 400);
    assert_int_equal(given.workers, 2);
}

static void stacks_and_arenas_count_against_a_limit_on_address_space(void **state) {
    (void)state;
    for (size_t processors = 1; processors <= 256; processors *= 4)
        for (size_t limit = 120; limit < 100000; limit += limit / 3) {
            Settings fitted =
                settings_of(NO_WORDS, NO_WORDS, (Machine){processors, 1 << 20, 0, limit});
            size_t held = fitted.workers * fitted.memory_mb + fitted.cache_mb + 64;
            size_t threads = (fitted.workers + 6) * THREAD_MB;
            assert_in_range(held + threads + (fitted.malloc_arenas - 1) * MALLOC_ARENA_MB, 0,
                            limit);
        }
    Settings ample = settings_of(NO_WORDS, NO_WORDS, (Machine){8, 32768, 0, 32768});
    assert_int_equal(ample.memory_mb, 512);
    assert_int_equal(ample.malloc_arenas, MOST_MALLOC_ARENAS);
}

static void a_base_path_is_made_canonical_or_refused(void **state) {
    (void)state;
    char *const good[][2] = {{"", ""},
                             {"/", ""},
                             {"/punctual", "/punctual"},
                             {"punctual/", "/punctual"},
                             {"/~me/v1.0/a_b-c/", "/~me/v1.0/a_b-c"},
                             {"/curves2", "/curves2"},
                             {"/hilbert", "/hilbert"},
                             {"/singularities", "/singularities"}};
    for (size_t i = 0; i < sizeof good / sizeof *good; i++)
        assert_string_equal(
            settings_of(WORDS("--base-path", good[i][0]), NO_WORDS, roomy).base_path, good[i][1]);
    assert_string_equal(settings_of(NO_WORDS, WORDS("PUNCTUAL_BASE_PATH=/a"), roomy).base_path,
                        "/a");
    char *const bad[] = {
        "//",   "//host", "/a//b", "/a/../b", "/.",    "/a b",  "/a\n", "/a\r\nB: c",
        "/a\"", "/<a>",   "/a?b",  "/a#b",    "/a%20", "/a\\b", "/é",   "https://example.org/a"};
    for (size_t i = 0; i < sizeof bad / sizeof *bad; i++)
        assert_refused(WORDS("--base-path", bad[i]), NO_WORDS,
                       "--base-path must be a path such as");
    assert_refused(WORDS("--base-path=/curves"), NO_WORDS, "the service's own paths");
    assert_refused(WORDS("--base-path=/docs"), NO_WORDS, "the service's own paths");
    assert_refused(WORDS("--base-path", repeated("/a", 101)), NO_WORDS, "at most 200");
}

static void frame_ancestors_are_one_directive_or_refused(void **state) {
    (void)state;
    char *const good[][2] = {
        {"none", "'none'"},
        {"*", "*"},
        {"https:", "https:"},
        {" self, https://*.example.org:8443/ ", "'self' https://*.example.org:8443/"},
        {"'self' Example.org,localhost:*", "'self' Example.org localhost:*"},
        {repeated("self ", 140), text_of("%s'self'", repeated("'self' ", 139))}};
    for (size_t i = 0; i < sizeof good / sizeof *good; i++)
        assert_string_equal(
            settings_of(WORDS("--frame-ancestors", good[i][0]), NO_WORDS, roomy).frame_ancestors,
            good[i][1]);
    assert_string_equal(settings_of(NO_WORDS, NO_WORDS, roomy).frame_ancestors, "'self'");
    char *const bad[] = {"",
                         " , ",
                         "a.org; script-src *",
                         "a.org\n",
                         "a.org\r\nB: c",
                         "none a.org",
                         "'unsafe-inline'",
                         "'self",
                         "https://a.org/page",
                         "a.*.org",
                         "https://"};
    for (size_t i = 0; i < sizeof bad / sizeof *bad; i++)
        assert_refused(WORDS("--frame-ancestors", bad[i]), NO_WORDS, "--frame-ancestors must be");
    assert_refused(NO_WORDS, WORDS(text_of("PUNCTUAL_FRAME_ANCESTORS=%s", repeated("a", 701))),
                   "PUNCTUAL_FRAME_ANCESTORS must have at most 700");
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk) {
    (void)status, (void)kind, (void)walk;
    return remove(path);
}

// `files` alternates paths and contents.
static void assert_limits(char *const *files, size_t processors, size_t megabytes) {
    char root[] = "/tmp/punctual-cgroups-XXXXXX";
    assert_non_null(mkdtemp(root));
    for (; *files; files += 2) {
        char *path = text_of("%s/%s", root, files[0]);
        for (char *slash = path + strlen(root); (slash = strchr(slash + 1, '/'));)
            mkdir(text_of("%.*s", (int)(slash - path), path), 0700);
        FILE *file = fopen(path, "w");
        assert_non_null(file);
        fputs(files[1], file);
        fclose(file);
    }
    Machine machine = machine_within_cgroups(roomy, root);
    nftw(root, remove_entry, 8, FTW_DEPTH); // NOLINT(concurrency-mt-unsafe): there is one thread
    assert_int_equal(machine.processors, processors);
    assert_int_equal(machine.megabytes, megabytes);
}

static void the_tightest_cgroup_v2_ancestor_counts(void **state) {
    (void)state;
    assert_limits(WORDS("proc/self/cgroup", "0::/a/b\n",                //
                        "sys/fs/cgroup/a/b/cpu.max", "150000 100000\n", //
                        "sys/fs/cgroup/a/b/memory.max", "max\n",        //
                        "sys/fs/cgroup/a/cpu.max", "max 100000\n",      //
                        "sys/fs/cgroup/a/memory.max", "268435456\n"),
                  2, 256);
    assert_limits(WORDS("proc/self/cgroup", "0::/\n", "sys/fs/cgroup/cpu.max", "5000 100000\n"), 1,
                  roomy.megabytes);
}

static void a_container_sees_its_cgroup_v1_at_the_top_of_the_mount(void **state) {
    (void)state;
    assert_limits(WORDS("proc/self/cgroup", "4:memory:/docker/f0\n2:cpu,cpuacct:/docker/f0\n", //
                        "sys/fs/cgroup/cpu,cpuacct/cpu.cfs_quota_us", "300000\n",              //
                        "sys/fs/cgroup/cpu,cpuacct/cpu.cfs_period_us", "100000\n",             //
                        "sys/fs/cgroup/memory/memory.limit_in_bytes", "536870912\n"),
                  3, 512);
}

static void cgroups_without_limits_change_nothing(void **state) {
    (void)state;
    assert_limits(NO_WORDS, roomy.processors, roomy.megabytes);
    assert_limits(WORDS("proc/self/cgroup", "garbage\n4:memory:/\n2:cpu:/\n", //
                        "sys/fs/cgroup/cpu/cpu.cfs_quota_us", "-1\n",         //
                        "sys/fs/cgroup/cpu/cpu.cfs_period_us", "100000\n",    //
                        "sys/fs/cgroup/memory/memory.limit_in_bytes", "9223372036854771712\n"),
                  roomy.processors, roomy.megabytes);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SERVICE_TEST(the_defaults_are_those_of_the_contract),
        SERVICE_TEST(a_flag_beats_its_variable_which_beats_port),
        SERVICE_TEST(a_command_reads_only_the_variables_that_it_needs),
        SERVICE_TEST(get_has_no_time_limit_and_most_of_the_memory_unless_told),
        SERVICE_TEST(a_bad_value_is_named_with_its_origin),
        SERVICE_TEST(the_defaults_fit_any_machine),
        SERVICE_TEST(stacks_and_arenas_count_against_a_limit_on_address_space),
        SERVICE_TEST(a_base_path_is_made_canonical_or_refused),
        SERVICE_TEST(frame_ancestors_are_one_directive_or_refused),
        SERVICE_TEST(the_tightest_cgroup_v2_ancestor_counts),
        SERVICE_TEST(a_container_sees_its_cgroup_v1_at_the_top_of_the_mount),
        SERVICE_TEST(cgroups_without_limits_change_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
