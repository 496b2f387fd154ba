#include "tests/service/harness.h"

#include <errno.h>
#include <jansson.h>
#include <netinet/in.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    MAX_HEAD_BYTES = 16 << 10
};

int client_connect(const Process *server) {
    struct sockaddr_in address = {.sin_family = AF_INET,
                                  .sin_port = htons((uint16_t)server->port),
                                  .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    const struct timeval patience = {.tv_sec = 60};
    int client = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
    setsockopt(client, SOL_SOCKET, SO_RCVTIMEO, &patience, sizeof patience);
    setsockopt(client, SOL_SOCKET, SO_SNDTIMEO, &patience, sizeof patience);
    assert_int_equal(connect(client, (struct sockaddr *)&address, sizeof address), 0);
    return client;
}

void client_send(int client, const char *text) {
    assert_int_equal(send(client, text, strlen(text), MSG_NOSIGNAL), strlen(text));
}

int client_ask(const Process *server, const char *target) {
    int client = client_connect(server);
    client_send(client, text_of("GET %s HTTP/1.1\r\nHost: test\r\n\r\n", target));
    return client;
}

Response client_receive_head(int client) {
    char head[MAX_HEAD_BYTES];
    size_t length = 0;
    while (length < 4 || memcmp(head + length - 4, "\r\n\r\n", 4) != 0) {
        assert_true(length < sizeof head);
        assert_int_equal(recv(client, head + length++, 1, 0), 1);
    }
    assert_memory_equal(head, "HTTP/1.1 ", 9);
    Response response = {.head = kept(strndup(head, length)), .body = ""};
    response.status = (int)strtol(response.head + 9, NULL, 10);
    response.length = strtoul(header(response, "Content-Length"), NULL, 10);
    return response;
}

Response client_receive(int client) {
    Response response = client_receive_head(client);
    response.body = kept(calloc(response.length + 1, 1));
    if (response.length > 0)
        assert_int_equal(recv(client, response.body, response.length, MSG_WAITALL),
                         response.length);
    return response;
}

Response client_finish(int client) {
    Response response = client_receive(client);
    close(client);
    return response;
}

bool client_has_input(int client) {
    return poll(&(struct pollfd){.fd = client, .events = POLLIN}, 1, 0) == 1;
}

size_t client_drain(int client) {
    char bytes[1 << 16];
    size_t total = 0;
    ssize_t count = 0;
    while ((count = recv(client, bytes, sizeof bytes, 0)) > 0)
        total += (size_t)count;
    assert_true(count == 0 || errno == ECONNRESET);
    close(client);
    return total;
}

Response exchange(const Process *server, const char *request) {
    int client = client_connect(server);
    client_send(client, request);
    return client_finish(client);
}

Response get(const Process *server, const char *target) {
    return client_finish(client_ask(server, target));
}

Response post(const Process *server, const char *target, const char *body) {
    return exchange(server,
                    text_of("POST %s HTTP/1.1\r\nHost: test\r\nContent-Length: %zu\r\n\r\n%s",
                            target, strlen(body), body));
}

// The rest of the line that begins with this, or "".
static char *after(const char *text, const char *beginning) {
    const char *line = strstr(text, text_of("\n%s ", beginning));
    const char *rest = line ? line + strlen(beginning) + 2 : "";
    return kept(strndup(rest, strcspn(rest, "\r\n")));
}

char *header(Response response, const char *name) {
    return after(response.head, text_of("%s:", name));
}

double metric(const Process *server, const char *name) {
    Response response = get(server, "/metrics");
    assert_int_equal(response.status, 200);
    return strtod(after(response.body, text_of("punctual_%s", name)), NULL);
}

void assert_problem(Response response, int status) {
    if (response.status != status)
        fail_msg("%d, not %d: %.300s", response.status, status, response.body);
    assert_string_equal(header(response, "Content-Type"), "application/problem+json");
    assert_string_equal(header(response, "Access-Control-Allow-Origin"), "*");
    assert_string_equal(header(response, "Cache-Control"), "no-store");
    assert_int_equal(header(response, "Retry-After")[0] != '\0', status == 503);
    json_t *problem = json_loadb(response.body, response.length, 0, NULL);
    assert_int_equal(json_integer_value(json_object_get(problem, "status")), status);
    json_decref(problem);
}

void assert_same_body(Response response, Response expected) {
    assert_int_equal(response.status, 200);
    assert_int_equal(response.length, expected.length);
    assert_true(memcmp(response.body, expected.body, expected.length) == 0);
}

static double heavy_jobs(const Process *server) {
    return metric(server, "workers_busy") + metric(server, "queue_length");
}

int client_occupy(const Process *server, int number) {
    EVENTUALLY(heavy_jobs(server) == number);
    int client = client_ask(server, hopeless(number));
    EVENTUALLY(heavy_jobs(server) == number + 1);
    return client;
}
