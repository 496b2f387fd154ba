// Idle, slow and numerous clients are bounded, and a server that stops leaves none unanswered.
#include "tests/service/harness.h"

#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

static int kept_alive(const Process *server) {
    int client = client_ask(server, "/healthz");
    assert_int_equal(client_receive(client).status, 200);
    return client;
}

static int sending(int client, const char *text) {
    client_send(client, text);
    return client;
}

// Sends each a byte. True once the server has closed them all.
static bool drip(const int *clients, size_t count) {
    size_t closed = 0;
    for (size_t i = 0; i < count; i++)
        closed += client_has_input(clients[i]) || send(clients[i], "a", 1, MSG_NOSIGNAL) < 0;
    return closed == count;
}

static void idle_and_dripping_clients_are_closed(void **state) {
    (void)state;
    Process *server = server_start(WORDS("--idle-timeout=1"));
    int idle[] = {client_connect(server), kept_alive(server)};
    int dripping[] = {
        sending(client_connect(server), "GET /"),
        sending(kept_alive(server), "GET /"),
        sending(kept_alive(server), "GET /" HTTP "A: "),
        sending(client_connect(server), "POST /ideals" HTTP "Content-Length: 60000\r\n\r\n"),
    };
    EVENTUALLY(drip(dripping, 4));
    for (size_t i = 0; i < 4; i++)
        assert_int_equal(client_drain(dripping[i]), 0);
    for (size_t i = 0; i < 2; i++)
        assert_int_equal(client_drain(idle[i]), 0);
    assert_true(metric(server, "connections_timed_out_total") == 6);
}

static void a_reader_that_stalls_is_closed_and_its_page_freed(void **state) {
    (void)state;
    Process *server = server_start(WORDS("--idle-timeout=1", "--cache-mb=0"));
    int client = client_ask(server, LARGE);
    size_t length = client_receive_head(client).length;
    EVENTUALLY(metric(server, "memory_bytes") == 0);
    assert_true(client_drain(client) < length);
}

// Reads so many bytes every tenth of a second. Returns how many came before the connection ended.
static size_t read_slowly(int client, size_t bytes, size_t times) {
    char *piece = repeated(" ", bytes);
    size_t total = 0;
    for (; times > 0 && recv(client, piece, bytes, MSG_WAITALL) == (ssize_t)bytes; times--) {
        total += bytes;
        poll(NULL, 0, 100);
    }
    return total;
}

// At 160 KiB/s the kernel's buffer has no room for many seconds, so the server sees no activity.
static void a_slow_reader_gets_the_whole_of_a_long_page(void **state) {
    (void)state;
    Process *server = server_start(WORDS("--idle-timeout=1"));
    Response page = get(server, LARGE);
    int client = client_ask(server, LARGE);
    assert_int_equal(client_receive_head(client).length, page.length);
    size_t read = read_slowly(client, 16 << 10, 45), left = page.length - read;
    char *rest = repeated(" ", left);
    assert_int_equal(recv(client, rest, left, MSG_WAITALL), left);
    assert_true(memcmp(rest, page.body + read, left) == 0);
    close(client);
}

static void a_reader_that_is_too_slow_is_closed(void **state) {
    (void)state;
    Process *server = server_start(WORDS("--idle-timeout=1"));
    int client = client_ask(server, LARGE);
    client_receive_head(client);
    EVENTUALLY(read_slowly(client, 256, 1) > 0 && metric(server, "connections") == 1);
    assert_true(metric(server, "connections_timed_out_total") == 1);
    close(client);
}

static void pages_held_by_slow_readers_count_against_memory(void **state) {
    (void)state;
    Process *server =
        server_start(WORDS("--workers=1", "--memory-mb=64", "--cache-mb=0", "--idle-timeout=600"));
    int readers[8];
    size_t count = 0, held = 0;
    for (Response head = {.status = 200}; head.status == 200; count++) {
        assert_true(count < 8);
        assert_true(metric(server, "memory_bytes") >= (double)held);
        readers[count] = client_ask(server, LARGE);
        head = client_receive_head(readers[count]);
        assert_true(head.status == 200 || (head.status == 503 && count > 0));
        held += head.length;
    }
    assert_int_equal(get(server, SMALL).status, 200);
    while (count > 0)
        close(readers[--count]);
    EVENTUALLY(metric(server, "memory_bytes") == 0);
    assert_int_equal(get(server, LARGE).status, 200);
}

// Each key is the ideal multiplied out, and takes megabytes.
static void the_keys_of_the_cache_count_against_memory(void **state) {
    (void)state;
    Process *server = server_start(WORDS("--cache-mb=128"));
    const char *target = "/semigroups/2,3/classify?fields=tau&ideal=t^2,10^3600*t^6*(1%2Bt)^999";
    assert_contains(header(get(server, target), "Cache-Status"), "stored");
    assert_true(metric(server, "cache_bytes") > 3 << 20);
    EVENTUALLY(metric(server, "memory_bytes") == metric(server, "cache_bytes"));
}

static void stalled_uploads_are_bounded_and_short_ones_still_pass(void **state) {
    (void)state;
    enum {
        CLIENTS = 140
    };
    Process *server = server_start(WORDS("--idle-timeout=600", "--cache-mb=0"));
    const char *body = text_of("{\"semigroup\":[3,4],\"tau\":6}%s", repeated(" ", 60000));
    const char *unfinished = text_of("POST /ideals?%s" HTTP "Content-Length: 65000\r\n\r\n%s",
                                     repeated("a", 2000), body);
    int clients[CLIENTS];
    for (size_t i = 0; i < CLIENTS; i++)
        clients[i] = sending(client_connect(server), unfinished);
    EVENTUALLY(post(server, "/ideals", body).status == 503);
    assert_true(metric(server, "memory_bytes") <= 8 << 20);
    assert_int_equal(post(server, "/ideals", "{\"semigroup\":[3,4],\"tau\":6}").status, 200);
    for (size_t i = 0; i < CLIENTS; i++)
        close(clients[i]);
    EVENTUALLY(metric(server, "memory_bytes") == 0);
    assert_int_equal(post(server, "/ideals", body).status, 200);
}

static void at_the_limit_the_oldest_idle_connection_makes_room(void **state) {
    (void)state;
    enum {
        CLIENTS = 80
    };
    Process *server = server_start_with_few_descriptors(WORDS("--idle-timeout=600"), 64);
    int waiting = client_occupy(server, 0), idle[CLIENTS];
    for (size_t i = 0; i < CLIENTS; i++)
        idle[i] = i % 2 ? kept_alive(server) : client_connect(server);
    assert_int_equal(get(server, SMALL).status, 200);
    assert_false(client_has_input(waiting));
    assert_false(client_has_input(idle[CLIENTS - 1]));
    assert_int_equal(client_drain(idle[0]), 0);
    assert_int_equal(client_drain(idle[1]), 0);
    for (size_t i = 2; i < CLIENTS; i++)
        close(idle[i]);
    close(waiting);
}

static void connections_past_their_share_of_memory_are_charged_and_bounded(void **state) {
    (void)state;
    enum {
        CLIENTS = 700
    };
    // The ledger has 17 MiB, and connections leave 8 of them: 144 can be added to the first 512.
    Process *server =
        server_start(WORDS("--workers=1", "--memory-mb=1", "--cache-mb=0", "--idle-timeout=600"));
    int first = kept_alive(server), clients[CLIENTS];
    for (size_t i = 0; i < 600; i++)
        clients[i] = client_connect(server);
    assert_true(metric(server, "memory_bytes") >= (600 - 512) << 16);
    poll(NULL, 0, 600); // until they may be evicted
    for (size_t i = 600; i < CLIENTS; i++)
        clients[i] = client_connect(server);
    assert_int_equal(client_drain(first), 0);
    EVENTUALLY(client_has_input(clients[8]));
    assert_true(metric(server, "connections") <= 512 + 144);
    assert_int_equal(get(server, SMALL).status, 200);
    for (size_t i = 0; i < CLIENTS; i++)
        close(clients[i]);
    EVENTUALLY(metric(server, "memory_bytes") == 0);
}

static void waiting_clients_cannot_take_every_connection(void **state) {
    (void)state;
    enum {
        CLIENTS = 40
    };
    Process *server = server_start_with_few_descriptors(NO_WORDS, 64);
    int clients[CLIENTS];
    for (size_t i = 0; i < CLIENTS; i++)
        clients[i] = client_ask(server, hopeless(0));
    assert_problem(client_finish(clients[CLIENTS - 1]), 503);
    assert_int_equal(get(server, SMALL).status, 200);
    for (size_t i = 0; i < CLIENTS - 1; i++)
        close(clients[i]);
}

static void assert_told_of_stopping(int client) {
    Response response = client_receive(client);
    assert_problem(response, 503);
    assert_contains(response.body, "\"stopping\"");
    assert_string_equal(header(response, "Connection"), "close");
    assert_int_equal(client_drain(client), 0);
}

static void a_signal_answers_or_refuses_all_that_is_in_flight(void **state) {
    (void)state;
    Process *server = server_start(WORDS("--workers=1"));
    Response page = get(server, LARGE);
    int reader = client_ask(server, LARGE), idle = kept_alive(server);
    EVENTUALLY(client_has_input(reader));
    int refused[6];
    refused[0] = client_occupy(server, 0);
    refused[1] = client_occupy(server, 1);
    refused[2] = client_ask(server, hopeless(0));
    refused[3] = sending(client_connect(server), "GET /healthz HTT");
    refused[4] = sending(kept_alive(server), "GET " SMALL HTTP);
    int stalled = sending(kept_alive(server), "POST /ideals" HTTP "Content-Length: 9\r\n\r\n");
    EVENTUALLY(metric(server, "requests_waiting") == 3);
    refused[5] = client_ask(server, hopeless(2));
    kill(server->id, SIGTERM);
    EVENTUALLY(client_has_input(refused[0]));
    client_send(refused[3], "P/1.1\r\nHost: test\r\n\r\n"); // these end after the signal
    client_send(refused[4], "\r\n");
    for (size_t i = 0; i < 6; i++)
        assert_told_of_stopping(refused[i]);
    assert_same_body(client_finish(reader), page);
    assert_int_equal(client_drain(idle), 0);
    assert_int_equal(client_drain(stalled), 0);
    assert_int_equal(process_finish(server), 0);
}

static void a_signal_in_a_burst_leaves_no_request_unanswered(void **state) {
    (void)state;
    enum {
        CLIENTS = 200
    };
    Process *server = server_start(WORDS("--workers=2", "--queue=4"));
    int clients[CLIENTS];
    for (int i = 0; i < CLIENTS; i++)
        clients[i] = client_ask(server, i % 4 ? text_of("/semigroups/4,5/ideals?tau=%d", i % 30)
                                              : hopeless(i % 40));
    kill(server->id, SIGTERM);
    for (int i = 0; i < CLIENTS; i++) {
        Response response = client_finish(clients[i]);
        if (response.status != 200)
            assert_problem(response, 503);
    }
    assert_int_equal(process_finish(server), 0);
}

static void a_reader_that_stalls_cannot_keep_the_server_from_stopping(void **state) {
    (void)state;
    Process *server = server_start(WORDS("--idle-timeout=600"));
    int client = client_ask(server, LARGE);
    client_receive_head(client);
    kill(server->id, SIGTERM);
    assert_int_equal(process_finish(server), 0);
    close(client);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SERVICE_TEST(idle_and_dripping_clients_are_closed),
        SERVICE_TEST(a_reader_that_stalls_is_closed_and_its_page_freed),
        SERVICE_TEST(a_slow_reader_gets_the_whole_of_a_long_page),
        SERVICE_TEST(a_reader_that_is_too_slow_is_closed),
        SERVICE_TEST(pages_held_by_slow_readers_count_against_memory),
        SERVICE_TEST(the_keys_of_the_cache_count_against_memory),
        SERVICE_TEST(stalled_uploads_are_bounded_and_short_ones_still_pass),
        SERVICE_TEST(at_the_limit_the_oldest_idle_connection_makes_room),
        SERVICE_TEST(connections_past_their_share_of_memory_are_charged_and_bounded),
        SERVICE_TEST(waiting_clients_cannot_take_every_connection),
        SERVICE_TEST(a_signal_answers_or_refuses_all_that_is_in_flight),
        SERVICE_TEST(a_signal_in_a_burst_leaves_no_request_unanswered),
        SERVICE_TEST(a_reader_that_stalls_cannot_keep_the_server_from_stopping),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
