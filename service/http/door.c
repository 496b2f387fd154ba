// Connections before libmicrohttpd has them, and after.
//
// On the way in, a connection stays here until its first header is complete and known to fit: one
// that does not would get HTML from libmicrohttpd. On the way out, its input is drained, since
// closing a socket with unread input resets it, and the client loses the reply.
#include "service/http/server.h"

#include <errno.h>
#include <string.h>
#include <sys/epoll.h>
#include <unistd.h>

enum {
    EVENT_BATCH = 64,
    DRAIN_BYTES = 1 << 20
};

void door_close(Connection *connection) {
    epoll_ctl(connection->server->door, EPOLL_CTL_DEL, connection->socket, NULL);
    close(connection->socket);
    connection_destroy(connection);
}

static void watch(Connection *connection, uint32_t events) {
    struct epoll_event event = {.events = events, .data.ptr = connection};
    int door = connection->server->door;
    if (epoll_ctl(door, EPOLL_CTL_MOD, connection->socket, &event) != 0 &&
        epoll_ctl(door, EPOLL_CTL_ADD, connection->socket, &event) != 0)
        door_close(connection);
}

void door_prepare_reply(Connection *connection) {
    Exchange *exchange = &connection->exchange;
    const Reply *reply = &exchange->waiter.reply;
    if (!exchange->status)
        exchange->status = reply->answer->status;
    bool has_body =
        exchange->status != MHD_HTTP_NOT_MODIFIED && strcmp(exchange->method, "HEAD") != 0;
    exchange->length = has_body ? reply->answer->length : 0;
    exchange->own_head = reply_head(reply, exchange->status);
}

// False if the socket is full and there is more to send.
static bool send_own_reply(Connection *connection) {
    Exchange *exchange = &connection->exchange;
    size_t head = strlen(exchange->own_head), total = head + exchange->length;
    while (exchange->own_sent < total) {
        size_t sent = exchange->own_sent;
        const char *next = sent < head ? exchange->own_head + sent
                                       : exchange->waiter.reply.answer->body + (sent - head);
        ssize_t count = send(connection->socket, next, (sent < head ? head : total) - sent,
                             sent < head && head < total ? MSG_MORE : 0);
        if (count < 0)
            return errno != EAGAIN;
        exchange->own_sent += (size_t)count;
    }
    return true;
}

void door_show_out(Connection *connection) {
    if (connection->phase != PHASE_LEAVING)
        connection_enter(connection, PHASE_LEAVING);
    if (connection->exchange.own_head && !send_own_reply(connection)) {
        watch(connection, EPOLLOUT);
        return;
    }
    exchange_end(connection);
    connection_enter(connection, PHASE_LEAVING);
    shutdown(connection->socket, SHUT_WR);
    watch(connection, EPOLLIN);
}

static void drain(Connection *connection) {
    static char unused[DRAIN_BYTES]; // MSG_TRUNC discards without touching it
    ssize_t count = recv(connection->socket, unused, sizeof unused, MSG_TRUNC);
    if (count == 0 || (count < 0 && errno != EAGAIN))
        door_close(connection);
}

// What has arrived, as a string, without taking it from the socket.
static ssize_t peek(const Connection *connection, char head[MAX_HEAD_BYTES + 1]) {
    ssize_t count = recv(connection->socket, head, MAX_HEAD_BYTES, MSG_PEEK);
    head[count > 0 ? count : 0] = '\0';
    return count;
}

void door_turn_away(Connection *connection, Answer *problem) {
    char head[MAX_HEAD_BYTES + 1];
    Exchange *exchange = &connection->exchange;
    exchange->waiter.reply.answer = problem;
    if (peek(connection, head) <= 0) {
        door_close(connection);
        return;
    }
    size_t method = strcspn(head, " \r\n");
    const char *target = head + method + (head[method] == ' ');
    snprintf(exchange->method, sizeof exchange->method, "%.*s", (int)method, head);
    exchange_begin(connection, target, strcspn(target, " \r\n"));
    door_prepare_reply(connection);
    door_show_out(connection);
}

static void admit(Connection *connection) {
    Server *server = connection->server;
    Address client = {.length = sizeof client.v6};
    if (getpeername(connection->socket, &client.any, &client.length) != 0) {
        door_close(connection);
        return;
    }
    epoll_ctl(server->door, EPOLL_CTL_DEL, connection->socket, NULL);
    connection_enter(connection, PHASE_IDLE);
    // A failure closes the socket, and may or may not have reported the connection as closed.
    size_t before = server->metrics.connections;
    if (MHD_add_connection(server->daemon, connection->socket, &client.any, client.length) !=
            MHD_YES &&
        server->metrics.connections == before)
        connection_destroy(connection);
}

static void inspect(Connection *connection, bool input_ended) {
    char head[MAX_HEAD_BYTES + 1];
    ssize_t count = peek(connection, head);
    HeadState state = head_scan(head, count > 0 ? (size_t)count : 0);
    if (state == HEAD_COMPLETE)
        admit(connection);
    else if (state != HEAD_INCOMPLETE)
        door_turn_away(connection,
                       state == HEAD_TOO_LARGE ? refusal_of_head() : refusal_of_target());
    else if (input_ended)
        door_show_out(connection);
}

void door_serve(Server *server) {
    struct epoll_event events[EVENT_BATCH];
    int count = epoll_wait(server->door, events, EVENT_BATCH, 0);
    for (int i = 0; i < count; i++) {
        Connection *connection = events[i].data.ptr;
        if (connection->phase == PHASE_ENTERING)
            inspect(connection, events[i].events & (EPOLLRDHUP | EPOLLHUP | EPOLLERR));
        else if (connection->exchange.own_head)
            door_show_out(connection);
        else
            drain(connection);
    }
}

void door_accept(Server *server) {
    for (int i = 0; i < ACCEPT_BATCH; i++) {
        // Only the first turn knows that somebody is waiting, and so may evict for them.
        size_t open = server->metrics.connections;
        if (open >= server->connection_limit && i > 0)
            return;
        if (open >= server->connection_limit + ACCEPT_BATCH ||
            (open >= server->connection_limit && !sweep_make_room(server))) {
            server->full = true;
            return;
        }
        Address client = {.length = sizeof client.v6};
        int socket =
            accept4(server->listener, &client.any, &client.length, SOCK_NONBLOCK | SOCK_CLOEXEC);
        if (socket < 0) {
            server->full = errno != EAGAIN && errno != ECONNABORTED;
            return;
        }
        Connection *connection = connection_create(server, socket, &client);
        if (connection) // by edge, since peeking leaves the socket readable
            watch(connection, EPOLLIN | EPOLLRDHUP | EPOLLET);
        else
            close(socket);
    }
}
