// What libmicrohttpd does not notice: clients that have gone, and those that are slow but never
// quite idle.
#include "service/http/server.h"

#include <errno.h>
#include <poll.h>
#include <sys/ioctl.h>

enum {
    SLOWEST_BYTES_A_SECOND = 64 << 10
};

// In seconds.
static const double linger_time = 2;   // to drain the input of a connection that is leaving
static const double probe_after = 0.1; // of waiting
static const double evict_after = 0.5; // in one phase
// From the signal to stop.
static const double stop_idle_after = 0.2, stop_requests_after = 1, stop_all_after = 5;

// May destroy the connection, which must not be waiting.
static void cut(Connection *connection) {
    if (connection->phase == PHASE_ENTERING || connection->phase == PHASE_LEAVING) {
        door_close(connection);
        return;
    }
    if (connection->phase == PHASE_SENDING) // or the kernel would go on holding what is unsent
        setsockopt(connection->socket, SOL_SOCKET, SO_LINGER, &(struct linger){1, 0},
                   sizeof(struct linger));
    shutdown(connection->socket, SHUT_RDWR);
    connection_enter(connection, PHASE_CLOSING);
}

// Ends a wait with this problem; or, with NULL, closes the connection.
static void stop_waiting(Connection *connection, Answer *problem) {
    Waiter *waiter = &connection->exchange.waiter;
    jobs_leave(&connection->server->jobs, waiter);
    waiter->reply.answer = problem;
    http_wake(waiter);
}

// A client that closed and one that only finished sending look alike until they are sent a byte,
// which the first answers with a reset. So send, a byte a sweep, what every reply begins with.
static void check_waiting(Connection *connection, short events, double now) {
    static const char opening[] = "HTTP/1.1 ";
    size_t *sent = &connection->exchange.own_sent;
    bool gone = events & (POLLERR | POLLHUP);
    if (!gone && (events & POLLRDHUP) && now - connection->since >= probe_after && opening[*sent]) {
        ssize_t count = send(connection->socket, opening + *sent, 1, 0);
        *sent += count == 1;
        gone = count < 0 && errno != EAGAIN;
    }
    if (gone)
        stop_waiting(connection, NULL);
}

static bool has_input(const Connection *connection) {
    int unread = 0;
    return ioctl(connection->socket, FIONREAD, &unread) == 0 && unread > 0;
}

static double time_allowed(const Connection *connection) {
    if (connection->phase == PHASE_LEAVING && !connection->exchange.own_head)
        return linger_time;
    return (double)connection->server->settings->idle_timeout +
           (double)connection->exchange.length / SLOWEST_BYTES_A_SECOND;
}

// True if that dealt with the connection, which may then be destroyed.
static bool wind_down(Connection *connection, double elapsed) {
    Phase phase = connection->phase;
    bool idle = (phase == PHASE_IDLE || phase == PHASE_ENTERING) && !has_input(connection);
    if (phase == PHASE_CLOSING || elapsed < (idle ? stop_idle_after : stop_requests_after))
        return false;
    if (phase == PHASE_WAITING) {
        stop_waiting(connection, refusal_while_stopping());
    } else if (idle || elapsed >= stop_all_after) {
        cut(connection);
    } else if (phase == PHASE_ENTERING) {
        door_turn_away(connection, refusal_while_stopping());
    } else if (phase == PHASE_READING) {
        answer_release(connection->exchange.waiter.reply.answer);
        connection->exchange.waiter.reply.answer = refusal_while_stopping();
        door_prepare_reply(connection);
        shutdown(connection->socket, SHUT_RD); // libmicrohttpd sees the end, and lets go
        connection_enter(connection, PHASE_CLOSING);
    } else {
        return false;
    }
    return true;
}

static void check(Connection *connection, short events, double now) {
    Server *server = connection->server;
    if (server->stopped_at > 0 && wind_down(connection, now - server->stopped_at))
        return;
    if (connection->phase == PHASE_WAITING) {
        check_waiting(connection, events, now);
    } else if (now - connection->since > time_allowed(connection)) {
        server->metrics.connections_timed_out += connection->phase != PHASE_LEAVING;
        cut(connection);
    } else if (connection->phase == PHASE_IDLE && events && !has_input(connection)) {
        cut(connection); // libmicrohttpd misses an end of input that came with the request
    }
}

void sweep(Server *server, double now) {
    struct pollfd sockets[MAX_CONNECTIONS + ACCEPT_BATCH];
    size_t count = 0;
    Connection *connection = TAILQ_FIRST(&server->connections);
    for (const Connection *each = connection; each; each = TAILQ_NEXT(each, link))
        sockets[count++] = (struct pollfd){.fd = each->socket, .events = POLLRDHUP};
    poll(sockets, count, 0);
    for (size_t i = 0; i < count; i++) {
        Connection *next = TAILQ_NEXT(connection, link);
        check(connection, sockets[i].revents, now);
        connection = next;
    }
    pool_expire(server->jobs.pool, now);
    server->full = false;
}

bool sweep_make_room(Server *server) {
    // The longest in its phase, of those that are not being sent a reply and of those that are.
    Connection *oldest[2] = {NULL, NULL};
    double latest = clock_seconds() - evict_after;
    for (Connection *each = TAILQ_FIRST(&server->connections); each;
         each = TAILQ_NEXT(each, link)) {
        Connection **best = &oldest[each->exchange.status != 0];
        if (each->phase != PHASE_WAITING && each->phase != PHASE_CLOSING &&
            each->since < (*best ? (*best)->since : latest))
            *best = each;
    }
    Connection *victim = oldest[0] ? oldest[0] : oldest[1];
    if (!victim)
        return false;
    server->metrics.connections_evicted++;
    cut(victim);
    return true;
}
