#include "tests/service/harness.h"

#include <netinet/in.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

static char *printed_by_get(char *target) {
    return file_text(process_run(WORDS("get", target), 0)->output);
}

static void get_prints_the_body_that_the_server_sends(void **state) {
    (void)state;
    Process *server = server_start(NO_WORDS);
    const char *body = get(server, SMALL).body;
    assert_contains(body, "a_9_11 = a_6_8 - a_6_7^2");
    assert_string_equal(printed_by_get(SMALL), body);
    assert_string_equal(printed_by_get(&SMALL[1]), body);
    assert_string_equal(printed_by_get("http://localhost:8080" SMALL), body);
    assert_string_equal(printed_by_get("/healthz"), get(server, "/healthz").body);
    assert_string_equal(printed_by_get("/openapi.yaml"), get(server, "/openapi.yaml").body);
}

static void assert_get_fails(char *const *arguments, const char *reason) {
    Process *process = process_run(arguments, 1);
    assert_string_equal(file_text(process->output), "");
    assert_contains(file_text(process->errors), reason);
}

static void get_exits_1_with_the_problem_on_stderr(void **state) {
    (void)state;
    assert_get_fails(WORDS("get", "/semigroups/4,6"), "common_factor");
    assert_get_fails(WORDS("get", repeated("/a", 5000)), "url_too_long");
    assert_get_fails(WORDS("get", hopeless(0), "--timeout=0.5"), "time_limit");
    assert_get_fails(WORDS("get", LARGE, "--memory-mb=2"), "memory_limit");
}

static void get_says_on_stderr_how_surprising_input_was_understood(void **state) {
    (void)state;
    Process *process = process_run(WORDS("get", "/curves/x=1+t^2,y=t^3"), 0);
    assert_contains(file_text(process->errors), "lose their constant terms");
    Process *plain = process_run(WORDS("get", "/curves/t^2,t^3"), 0);
    assert_string_equal(file_text(plain->errors), "");
    assert_string_equal(file_text(process->output), file_text(plain->output));
    process = process_run(WORDS("get", "/semigroups/3,4/classify?ideal=<6,7>"), 0);
    assert_contains(file_text(process->errors), "the whole ring");
}

static void help_and_version_succeed_and_a_bad_setting_does_not(void **state) {
    (void)state;
    assert_contains(file_text(process_run(WORDS("--help"), 0)->output), "PUNCTUAL_CACHE_MB");
    assert_string_equal(file_text(process_run(WORDS("--version"), 0)->output),
                        "punctual " PUNCTUAL_VERSION "\n");
    Process *process = process_start(NO_WORDS, WORDS("PUNCTUAL_CACHE_MB=lots"));
    assert_int_equal(process_finish(process), 2);
    assert_contains(file_text(process->errors), "PUNCTUAL_CACHE_MB must be a whole number");
}

static void a_port_in_use_is_named(void **state) {
    (void)state;
    int port = server_start(NO_WORDS)->port;
    const char *errors = file_text(process_run(WORDS("--port", text_of("%d", port)), 1)->errors);
    assert_contains(errors, text_of(":%d: the port is already in use", port));
}

static void assert_health_follows_a_server_on(char *host) {
    Process *server = server_start(WORDS("--host", host));
    char *const *check = WORDS("health", "--host", host, "--port", text_of("%d", server->port));
    process_run(check, 0);
    kill(server->id, SIGINT);
    assert_int_equal(process_finish(server), 0);
    assert_contains(file_text(process_run(check, 1)->errors), "did not answer 200");
}

static void health_tells_whether_its_own_server_is_up(void **state) {
    (void)state;
    assert_health_follows_a_server_on("localhost");
    assert_health_follows_a_server_on("0.0.0.0");
}

static void the_host_may_be_ipv6(void **state) {
    (void)state;
    struct sockaddr_in6 loopback = {.sin6_family = AF_INET6, .sin6_addr = in6addr_loopback};
    int probe = socket(AF_INET6, SOCK_STREAM, 0);
    if (probe < 0 || bind(probe, (struct sockaddr *)&loopback, sizeof loopback) != 0)
        skip();
    close(probe);
    assert_health_follows_a_server_on("::1");
    assert_health_follows_a_server_on("[::1]");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SERVICE_TEST(get_prints_the_body_that_the_server_sends),
        SERVICE_TEST(get_exits_1_with_the_problem_on_stderr),
        SERVICE_TEST(get_says_on_stderr_how_surprising_input_was_understood),
        SERVICE_TEST(help_and_version_succeed_and_a_bad_setting_does_not),
        SERVICE_TEST(a_port_in_use_is_named),
        SERVICE_TEST(health_tells_whether_its_own_server_is_up),
        SERVICE_TEST(the_host_may_be_ipv6),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
