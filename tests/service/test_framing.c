// Requests at and past the limits, in pieces, and not HTTP at all.
#include "tests/service/harness.h"

#include <microhttpd.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#define BODY "{\"semigroup\":[3,4],\"tau\":6}"
#define CHUNKED "POST /conditions" HTTP "Transfer-Encoding: chunked\r\n\r\n"

static Response on_a_used_connection(const Process *server, const char *request) {
    int client = client_ask(server, "/healthz");
    assert_int_equal(client_receive(client).status, 200);
    client_send(client, request);
    return client_finish(client);
}

static void assert_refused_or_dropped(int client) {
    char status[16] = "";
    if (recv(client, status, sizeof status - 1, MSG_WAITALL) > 0)
        assert_contains(status, "HTTP/1.1 4");
    client_drain(client);
}

static void the_target_reaches_the_api_as_it_was_sent(void **state) {
    (void)state;
    Process *server = server_start(NO_WORDS);
    assert_same_body(get(server, "/curves/t%5E4,t^6+1%2F2*t^7"),
                     get(server, "/curves/t^4,t^6%2B1/2*t^7"));
    assert_same_body(get(server, "http://test" SMALL), get(server, SMALL));
    const char *unreadable[] = {
        SMALL "%00junk",        SMALL "%zz",           SMALL "%FF",
        SMALL "&tau=6",         SMALL "&LIMIT=1",      SMALL "&limit",
        "/semigroups/3,4%00,5", "/semigroups/3,4\xff", "/semigroups/3,4/classify?ideal=t^6+t^7",
    };
    for (size_t i = 0; i < sizeof unreadable / sizeof *unreadable; i++)
        assert_problem(get(server, unreadable[i]), 400);
    assert_problem(get(server, "/healthz%00junk"), 400);
}

static void a_nul_byte_in_the_target_is_refused(void **state) {
    (void)state;
    if (MHD_VERSION < 0x01000000) // it ends the target there, and does not tell us
        skip();
    static const char request[] = "GET /semigroups/3,4\0,5" HTTP "\r\n";
    int client = client_connect(server_start(NO_WORDS));
    assert_int_equal(send(client, request, sizeof request - 1, 0), sizeof request - 1);
    assert_refused_or_dropped(client);
}

static void hundreds_of_query_arguments_get_an_answer(void **state) {
    (void)state;
    Process *server = server_start(NO_WORDS);
    assert_problem(get(server, text_of(SMALL "%s", repeated("&a", 800))), 400);
}

static void cookies_within_the_limit_do_no_harm(void **state) {
    (void)state;
    Process *server = server_start(NO_WORDS);
    const size_t shapes[][2] = {{150, 75}, {4, 4000}, {400, 38}}; // how many, of how many bytes
    for (size_t i = 0; i < sizeof shapes / sizeof *shapes; i++) {
        const char *cookies = "", *value = repeated("v", shapes[i][1] - 5);
        for (size_t j = 0; j < shapes[i][0]; j++)
            cookies = text_of("%s%sc%03zu=%s", cookies, j ? "; " : "", j, value);
        const char *request = text_of("GET " SMALL HTTP "Cookie: %s\r\n\r\n", cookies);
        assert_same_body(exchange(server, request), get(server, SMALL));
        assert_same_body(on_a_used_connection(server, request), get(server, SMALL));
    }
}

static void a_long_url_gets_a_json_414(void **state) {
    (void)state;
    Process *server = server_start(NO_WORDS);
    const char *longest = text_of("/semigroups/3,%s4", repeated("0", 8192 - 15));
    assert_int_equal(strlen(longest), 8192);
    assert_int_equal(get(server, longest).status, 200);
    const size_t extras[] = {1, 8000, 8192, 30000, 48000};
    for (size_t i = 0; i < sizeof extras / sizeof *extras; i++) {
        const char *request = text_of("GET %s%s" HTTP "\r\n", longest, repeated("0", extras[i]));
        assert_problem(exchange(server, request), 414);
        assert_problem(on_a_used_connection(server, request), 414);
    }
}

static void a_large_header_gets_a_json_431(void **state) {
    (void)state;
    Process *server = server_start(NO_WORDS);
    const char *fields[] = {repeated("A: b\r\n", 100), repeated("A: b\r\n", 400),
                            text_of("A: %s\r\n", repeated("b", 17000)),
                            text_of("A: %s\r\n", repeated("b", 48000)),
                            text_of("Cookie: a=%s\r\n", repeated("b", 24000))};
    for (size_t i = 0; i < sizeof fields / sizeof *fields; i++) {
        const char *request = text_of("GET /" HTTP "%s\r\n", fields[i]);
        assert_problem(exchange(server, request), 431);
        assert_problem(on_a_used_connection(server, request), 431);
    }
    const char *most = repeated(text_of("A: %s\r\n", repeated("b", 155)), 99);
    assert_int_equal(exchange(server, text_of("GET /" HTTP "%s\r\n", most)).status, 200);
}

static void the_largest_request_leaves_room_for_the_longest_link(void **state) {
    (void)state;
    Process *server = server_start(NO_WORDS);
    const char *fields = repeated(text_of("A: %s\r\n", repeated("b", 75)), 99);
    const char *target = text_of("/curves/t^3,t^4+%st^5/orders?tau=6&limit=1", repeated("7", 900));
    for (int power = 6; power < 14; power++)
        target =
            text_of("/curves/%st^%d+%s", repeated("7", 880), power, strchr(target + 1, '/') + 1);
    Response page = exchange(server, text_of("GET %s" HTTP "%s\r\n", target, fields));
    assert_int_equal(page.status, 200);
    assert_in_range(strlen(header(page, "Link")), 8000, 8192);
}

static void a_large_body_gets_a_json_413(void **state) {
    (void)state;
    Process *server = server_start(NO_WORDS);
    const char *longest = text_of(BODY "%s", repeated(" ", 65536 - strlen(BODY)));
    assert_same_body(post(server, "/conditions", longest), get(server, SMALL));
    assert_problem(post(server, "/conditions", text_of("%s ", longest)), 413);
    assert_problem(post(server, "/conditions", repeated(longest, 100)), 413);
    assert_problem(exchange(server, "POST /ideals" HTTP "Expect: 100-continue\r\n"
                                    "Content-Length: 9999999999\r\n\r\n"),
                   413);
    const char *chunk = text_of("10000\r\n%s\r\n", longest);
    assert_same_body(exchange(server, text_of(CHUNKED "%s0\r\n\r\n", chunk)), get(server, SMALL));
    assert_problem(exchange(server, text_of(CHUNKED "%s1\r\n \r\n0\r\n\r\n", chunk)), 413);
    assert_problem(exchange(server, text_of(CHUNKED "%s0\r\n\r\n", repeated(chunk, 100))), 413);
}

// libmicrohttpd runs out of room for these, and answers by itself or not at all.
static void a_request_far_past_the_limits_ends_and_does_no_harm(void **state) {
    (void)state;
    Process *server = server_start(WORDS("--idle-timeout=1"));
    const char *chunk = text_of("10000\r\n%s\r\n", repeated(" ", 65536));
    const char *requests[] = {
        text_of("GET /%s" HTTP "\r\n", repeated("a", 3000000)),
        text_of("GET /" HTTP "A: %s\r\n\r\n", repeated("b", 100000)),
        text_of("GET " SMALL "%s" HTTP "\r\n", repeated("&a", 4000)),
        text_of("GET /" HTTP "Cookie: %sa=b\r\n\r\n", repeated("a=b; ", 3000)),
        text_of(CHUNKED "%s", repeated(chunk, 150))};
    for (size_t i = 0; i < sizeof requests / sizeof *requests; i++) {
        int client = client_connect(server);
        send(client, requests[i], strlen(requests[i]), MSG_NOSIGNAL);
        assert_refused_or_dropped(client);
    }
    EVENTUALLY(metric(server, "connections") == 1 && metric(server, "memory_bytes") == 0);
}

static void a_connection_outlives_posts_problems_and_computations(void **state) {
    (void)state;
    Process *server = server_start(NO_WORDS);
    int client = client_connect(server);
    client_send(client, text_of("POST /ideals" HTTP "Content-Length: %zu\r\n\r\n" BODY
                                "GET /nothing" HTTP "\r\nGET " SMALL HTTP "\r\n",
                                strlen(BODY)));
    assert_same_body(client_receive(client), get(server, "/semigroups/3,4/ideals?tau=6"));
    assert_problem(client_receive(client), 404);
    assert_same_body(client_finish(client), get(server, SMALL));
}

static void a_request_may_come_in_pieces_and_from_an_old_client(void **state) {
    (void)state;
    Process *server = server_start(NO_WORDS);
    int client = client_connect(server);
    const char *pieces[] = {"\r\nGE", "T " SMALL " HTTP/1.0\n", "A: b\r\n\r", "\n"};
    for (size_t i = 0; i < 4; i++) {
        client_send(client, pieces[i]);
        get(server, "/healthz"); // by now the server has seen that piece
    }
    assert_same_body(client_receive(client), get(server, SMALL));
    assert_int_equal(client_drain(client), 0);
}

static void what_is_not_http_is_closed_and_does_no_harm(void **state) {
    (void)state;
    Process *server = server_start(WORDS("--idle-timeout=600"));
    const char *inputs[] = {"",
                            "GET / HT",
                            "\x16\x03\x01\r\n\r\n",
                            "GET \r\n\r\n",
                            " /" HTTP "\r\n",
                            "GET / HTTP/9.9\r\n\r\n",
                            "GET /" HTTP "no colon\r\n\r\n",
                            "POST /ideals" HTTP "Content-Length: -1\r\n\r\n",
                            "POST /ideals" HTTP "Content-Length: 9\r\n\r\n{",
                            (CHUNKED "zz\r\n")};
    int clients[sizeof inputs / sizeof *inputs];
    for (size_t i = 0; i < sizeof inputs / sizeof *inputs; i++) {
        int client = client_connect(server);
        client_send(client, inputs[i]);
        shutdown(client, SHUT_WR);
        clients[i] = client;
    }
    for (size_t i = 0; i < sizeof inputs / sizeof *inputs; i++)
        client_drain(clients[i]);
    EVENTUALLY(metric(server, "connections") == 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SERVICE_TEST(the_target_reaches_the_api_as_it_was_sent),
        SERVICE_TEST(a_nul_byte_in_the_target_is_refused),
        SERVICE_TEST(hundreds_of_query_arguments_get_an_answer),
        SERVICE_TEST(cookies_within_the_limit_do_no_harm),
        SERVICE_TEST(a_long_url_gets_a_json_414),
        SERVICE_TEST(a_large_header_gets_a_json_431),
        SERVICE_TEST(the_largest_request_leaves_room_for_the_longest_link),
        SERVICE_TEST(a_large_body_gets_a_json_413),
        SERVICE_TEST(a_request_far_past_the_limits_ends_and_does_no_harm),
        SERVICE_TEST(a_connection_outlives_posts_problems_and_computations),
        SERVICE_TEST(a_request_may_come_in_pieces_and_from_an_old_client),
        SERVICE_TEST(what_is_not_http_is_closed_and_does_no_harm),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
