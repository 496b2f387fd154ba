// Who is served, who waits and who is refused while the workers are busy.
#include "service/jobs/jobs.h"
#include "tests/service/harness.h"

#include <poll.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

static void assert_refusal(Response response, int status, const char *code) {
    assert_problem(response, status);
    assert_contains(response.body, text_of("\"%s\"", code));
}

// With a short --timeout, a stall of the machine rightly earns a 503. So such tests ask again.
static Response get_until_not_busy(const Process *server, const char *target) {
    Response response;
    EVENTUALLY((response = get(server, target)).status != 503);
    return response;
}

// Whether a reply with this status came before the connection ended. Closes the client.
static bool is_answered_with(int client, int status) {
    char byte;
    if (recv(client, &byte, 1, MSG_PEEK) == 1)
        return client_finish(client).status == status;
    close(client);
    return false;
}

static void small_requests_pass_while_heavy_ones_are_refused(void **state) {
    (void)state;
    Process *server = server_start(WORDS("--workers=2", "--queue=1"));
    Response cached = get(server, SMALL);
    int heavy[3], burst[40];
    for (int i = 0; i < 3; i++)
        heavy[i] = client_occupy(server, i);
    for (int i = 0; i < 40; i++)
        burst[i] = client_ask(server, hopeless(3 + i));
    assert_int_equal(get(server, "/healthz").status, 200);
    assert_same_body(get(server, SMALL), cached);
    for (int tau = 0; tau < 8; tau++)
        assert_int_equal(get(server, text_of("/semigroups/2,7/ideals?tau=%d", tau)).status, 200);
    for (int i = 0; i < 40; i++)
        assert_refusal(client_finish(burst[i]), 503, "busy");
    for (int i = 0; i < 3; i++) {
        assert_false(client_has_input(heavy[i]));
        close(heavy[i]);
    }
}

static void identical_requests_share_a_job_that_outlives_its_first_client(void **state) {
    (void)state;
    Process *server = server_start(WORDS("--workers=1", "--queue=1"));
    int blocker = client_occupy(server, 0), first = client_ask(server, LARGE);
    EVENTUALLY(metric(server, "queue_length") == 1);
    int others[] = {client_ask(server, LARGE), client_ask(server, LARGE "&offset=0")};
    EVENTUALLY(metric(server, "jobs_collapsed_total") == 2);
    close(first);
    EVENTUALLY(metric(server, "requests_waiting") == 3);
    close(blocker);
    Response one = client_finish(others[0]);
    assert_same_body(client_finish(others[1]), one);
    assert_contains(header(one, "Cache-Status"), "fwd=miss; stored; collapsed");
    assert_true(metric(server, "jobs_started_total") == 2);
    assert_true(metric(server, "jobs_cancelled_total") == 1);
}

static void a_job_that_nobody_waits_for_is_cancelled(void **state) {
    (void)state;
    Process *server = server_start(WORDS("--workers=1", "--cache-mb=0"));
    int running = client_occupy(server, 0), queued = client_occupy(server, 1);
    setsockopt(queued, SOL_SOCKET, SO_LINGER, &(struct linger){1, 0}, sizeof(struct linger));
    close(queued);
    EVENTUALLY(metric(server, "queue_length") == 0);
    close(running);
    EVENTUALLY(metric(server, "workers_busy") == 0 && metric(server, "memory_bytes") == 0);
    assert_true(metric(server, "requests_total{route=\"hilbert\",status=\"499\"}") == 2);
}

static void a_client_that_only_finished_sending_gets_an_answer_that_is_soon_ready(void **state) {
    (void)state;
    Process *server = server_start(WORDS("--workers=1", "--idle-timeout=600"));
    Response usual = get(server, LARGE);
    int reader = client_ask(server, LARGE);
    EVENTUALLY(client_has_input(reader));
    int too_slow = client_occupy(server, 0), quick = client_ask(server, SMALL);
    shutdown(reader, SHUT_WR);
    shutdown(quick, SHUT_WR);
    shutdown(too_slow, SHUT_WR);
    assert_same_body(client_receive(quick), get(server, SMALL));
    assert_int_equal(client_drain(quick), 0);
    assert_int_equal(client_drain(too_slow), 0);
    assert_same_body(client_receive(reader), usual); // a reply that has begun may take longer
    assert_int_equal(client_drain(reader), 0);
}

static int send_and_half_close(const Process *server, const char *request) {
    int client = client_connect(server);
    client_send(client, request);
    shutdown(client, SHUT_WR);
    return client;
}

// A stall can push one reply past the second, but less patience would lose every one.
static void a_client_that_finished_sending_is_waited_for_a_whole_second(void **state) {
    (void)state;
    Process *server = server_start(WORDS("--timeout=0.7"));
    const char *request = text_of("GET %s" HTTP "\r\n", hopeless(0));
    for (int tries = 1; !is_answered_with(send_and_half_close(server, request), 422); tries++)
        assert_true(tries < 20);
}

// With an older connection open, libmicrohttpd would see the end of input before asking for a
// reply.
static void a_short_wait_ends_in_a_reply_for_a_client_that_finished_sending(void **state) {
    (void)state;
    Process *server = server_start(WORDS("--cache-mb=0", "--idle-timeout=600"));
    int older = client_ask(server, SMALL);
    Response usual = client_receive(older);
    const char *conditional =
        text_of("GET " SMALL HTTP "If-None-Match: %s\r\n\r\n", header(usual, "ETag"));
    for (int round = 0; round < 20; round++) {
        int client = send_and_half_close(server, "GET " SMALL HTTP "\r\n");
        assert_same_body(client_receive(client), usual);
        assert_int_equal(client_drain(client), 0);
        client = send_and_half_close(server, "HEAD " SMALL HTTP "\r\n");
        assert_int_equal(client_receive_head(client).status, 200);
        assert_int_equal(client_drain(client), 0);
        client = send_and_half_close(server, conditional);
        assert_int_equal(client_receive_head(client).status, 304);
        assert_int_equal(client_drain(client), 0);
    }
    close(older);
}

static void a_request_that_is_slow_to_read_is_read_elsewhere_and_still_cached(void **state) {
    (void)state;
    Process *server = server_start(NO_WORDS);
    Response plain = get(server, "/curves/t^2,t^3");
    Response costly = get(server, "/curves/t^2,t^3+(1+t)^300-(1+t)^300");
    assert_same_body(costly, plain);
    assert_string_equal(header(costly, "Cache-Status"), "punctual; hit");
    assert_int_equal(
        post(server, "/hilbert", "{\"curve\":[\"t^2\",\"t^3+(1+t)^300-(1+t)^300\"],\"tau\":1}")
            .status,
        200);
    assert_true(metric(server, "reads_deferred_total") == 2);
}

static void the_time_limit_holds_in_computing_and_in_rendering(void **state) {
    (void)state;
    Process *server = server_start(WORDS("--workers=1", "--timeout=0.5", "--memory-mb=8000"));
    assert_refusal(get_until_not_busy(server, hopeless(0)), 422, "time_limit");
    assert_refusal(get_until_not_busy(server, "/semigroups/20,21/conditions?order_set=400"), 422,
                   "time_limit");
    EVENTUALLY(get(server, SMALL).status == 200);
}

static void the_memory_limit_holds_in_computing_and_in_rendering(void **state) {
    (void)state;
    Process *server = server_start(WORDS("--memory-mb=8", "--cache-mb=0"));
    assert_refusal(get(server, "/semigroups/20,21/conditions?order_set=400"), 422, "memory_limit");
    assert_refusal(get(server, LARGE), 422, "memory_limit");
    EVENTUALLY(metric(server, "memory_bytes") == 0);
}

static void a_request_whose_time_went_in_waiting_may_try_again(void **state) {
    (void)state;
    Process *server = server_start(WORDS("--workers=1", "--timeout=2"));
    const char *targets[] = {hopeless(0), hopeless(1)};
    int first = client_ask(server, targets[0]), second = client_ask(server, targets[1]);
    Response responses[] = {client_finish(first), client_finish(second)};
    size_t waited = responses[1].status == 503;
    assert_refusal(responses[waited], 503, "busy");
    assert_refusal(responses[!waited], 422, "time_limit");
}

static void a_slow_upload_does_not_count_as_waiting_behind_others(void **state) {
    (void)state;
    const char *body = "{\"semigroup\":[3,3001,3002],\"tau\":700}";
    Process *server = server_start(WORDS("--timeout=1"));
    int client = client_connect(server);
    client_send(client, text_of("POST /hilbert" HTTP "Content-Length: %zu\r\n\r\n", strlen(body)));
    poll(NULL, 0, 1000);
    client_send(client, body);
    assert_refusal(client_finish(client), 422, "time_limit");
}

static void the_time_spent_reading_a_request_counts_as_its_own_work(void **state) {
    (void)state;
    Jobs jobs;
    Waiter waiter = {0};
    assert_true(jobs_init(&jobs, &(Settings){.workers = 1, .queue = 1, .memory_mb = 64}));
    jobs_ask(&jobs, &waiter,
             &(Request){.method = "GET", .target = "/curves/t^20,t^21+(1+t)^300-(1+t)^300/zeta"});
    while (waiter.job && jobs.counts.started == 0)
        jobs_wait(&jobs);
    const Task *computing = (const Task *)waiter.job;
    assert_int_equal(jobs.counts.deferred, 1);
    assert_true(computing && computing->worked > 0 &&
                computing->worked < clock_seconds() - computing->arrival);
    jobs_leave(&jobs, &waiter);
    jobs_clear(&jobs);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SERVICE_TEST(small_requests_pass_while_heavy_ones_are_refused),
        SERVICE_TEST(identical_requests_share_a_job_that_outlives_its_first_client),
        SERVICE_TEST(a_job_that_nobody_waits_for_is_cancelled),
        SERVICE_TEST(a_client_that_only_finished_sending_gets_an_answer_that_is_soon_ready),
        SERVICE_TEST(a_client_that_finished_sending_is_waited_for_a_whole_second),
        SERVICE_TEST(a_short_wait_ends_in_a_reply_for_a_client_that_finished_sending),
        SERVICE_TEST(a_request_that_is_slow_to_read_is_read_elsewhere_and_still_cached),
        SERVICE_TEST(the_time_limit_holds_in_computing_and_in_rendering),
        SERVICE_TEST(the_memory_limit_holds_in_computing_and_in_rendering),
        SERVICE_TEST(a_request_whose_time_went_in_waiting_may_try_again),
        SERVICE_TEST(a_slow_upload_does_not_count_as_waiting_behind_others),
        SERVICE_TEST(the_time_spent_reading_a_request_counts_as_its_own_work),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
