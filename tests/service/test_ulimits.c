// The program under `ulimit -v` and `ulimit -d`.
#include "tests/service/harness.h"

#include <string.h>
#include <sys/resource.h>

#define GREEDY "/semigroups/14,15/conditions?order_set=182"
#define LARGE_COEFFICIENT "/curves/t^4,t^6+123456789012345678901234567*t^7/conditions?tau=8"

static const Ulimit limits[] = {
    {RLIMIT_AS, 150000 << 10}, {RLIMIT_DATA, 150000 << 10}, {RLIMIT_AS, 60000 << 10}};

static void skip_if_sanitized(void) {
#ifdef PUNCTUAL_SANITIZED // a sanitizer maps terabytes
    skip();
#endif
}

static void assert_outlives_greed(char *const *flags) {
    skip_if_sanitized();
    Response expected = get(server_start(NO_WORDS), LARGE_COEFFICIENT);
    assert_int_equal(expected.status, 200);
    for (size_t i = 0; i < sizeof limits / sizeof *limits; i++) {
        Process *server = server_start_under(flags, limits[i]);
        Response refusal = get(server, GREEDY);
        assert_problem(refusal, 422);
        assert_contains(refusal.body, "memory_limit");
        assert_same_body(get(server, LARGE_COEFFICIENT), expected);
    }
}

static void the_server_refuses_what_does_not_fit_and_lives_on(void **state) {
    (void)state;
    assert_outlives_greed(NO_WORDS);
}

static void so_it_does_when_its_flags_promise_too_much(void **state) {
    (void)state;
    assert_outlives_greed(WORDS("--memory-mb=4000", "--workers=4"));
}

static void the_memory_that_the_server_counts_on_is_there(void **state) {
    (void)state;
    skip_if_sanitized();
    for (int resource = 0; resource < 2; resource++) {
        Process *server =
            server_start_under(NO_WORDS, (Ulimit){limits[resource].resource, 300 << 20});
        assert_in_range((size_t)metric(server, "memory_limit_bytes"), 150 << 20, 250 << 20);
        assert_int_equal(get(server, LARGE).status, 200);
    }
}

static void get_stops_short_of_the_limit(void **state) {
    (void)state;
    skip_if_sanitized();
    for (size_t i = 0; i < sizeof limits / sizeof *limits; i++) {
        Process *process = process_start_under(WORDS("get", GREEDY), limits[i]);
        assert_int_equal(process_finish(process), 1);
        assert_contains(file_text(process->errors), "more than the memory limit of");
        assert_int_equal(
            process_finish(process_start_under(WORDS("get", LARGE_COEFFICIENT), limits[i])), 0);
    }
}

// From limits that leave nothing to compute with, up to those that are enough.
static void an_equation_is_answered_or_refused_under_every_limit(void **state) {
    skip_if_sanitized();
    char *const equations[] = {"(y^2-x^3-y^50-x^49*y)^2", "(7^9000*y^2-x^3-y^3)^2",
                               "(y+7^900*x+y^2)^2=x^41"};
    for (size_t i = 0; i < sizeof equations / sizeof *equations; i++)
        for (rlim_t kib = 24000; kib <= 32000; kib += 400) {
            Process *process = process_start_under(WORDS("ring", equations[i], "--fields=delta"),
                                                   (Ulimit){RLIMIT_AS, kib << 10});
            int status = process_finish(process);
            assert_true(status == 0 || status == 1 ||
                        status == 127); // 127: the loader found no room
            assert_null(strstr(file_text(process->errors), "GMP"));
            assert_int_equal(harness_teardown(state), 0);
        }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SERVICE_TEST(the_server_refuses_what_does_not_fit_and_lives_on),
        SERVICE_TEST(so_it_does_when_its_flags_promise_too_much),
        SERVICE_TEST(the_memory_that_the_server_counts_on_is_there),
        SERVICE_TEST(get_stops_short_of_the_limit),
        SERVICE_TEST(an_equation_is_answered_or_refused_under_every_limit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
