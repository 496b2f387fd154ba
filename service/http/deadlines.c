#include "service/http/deadlines.h"

#include "service/http/dispatch.h"
#include "service/http/tcp.h"

enum {
    SLOWEST_BYTES_A_SECOND = 64 << 10
};

// In seconds, in one phase.
static const double half_closed_patience = 1, evict_after = 0.5;
// From the signal to stop.
static const double stop_after[] = {[PHASE_IDLE] = 0.2,
                                    [PHASE_READING] = 1,
                                    [PHASE_WAITING] = 1,
                                    [PHASE_SENDING] = 5,
                                    [PHASE_CLOSING] = 0};

static bool has_long_reply(const Connection *connection) {
    return connection->exchange.length > SLOWEST_BYTES_A_SECOND;
}

void deadlines_begin_reply(Connection *connection) {
    connection_enter(connection, PHASE_SENDING);
    if (has_long_reply(connection))
        connection->delivered_before = tcp_state(connection->handle).delivered;
}

// A reader earns its time as it goes, so one that stalls does not hold a long page for minutes.
// What we have written is no measure of that, since the kernel takes megabytes ahead of it.
static double time_allowed(const Connection *connection, TcpState tcp, const Settings *settings) {
    uint64_t earned = connection->exchange.length;
    if (has_long_reply(connection) && tcp.delivered > 0 &&
        tcp.delivered - connection->delivered_before < earned)
        earned = tcp.delivered - connection->delivered_before;
    return (double)settings->idle_timeout + (double)earned / (double)SLOWEST_BYTES_A_SECOND;
}

// Ends a wait with this problem; or, with NULL, closes the connection.
static void stop_waiting(Connection *connection, Server *server, Answer *problem) {
    Waiter *waiter = &connection->exchange.waiter;
    jobs_leave(&server->jobs, waiter);
    waiter->reply.answer = problem;
    connection_wake(waiter);
}

static void check(Connection *connection, Server *server, double now) {
    Phase phase = connection->phase;
    double age = now - connection->since;
    // Asking the kernel costs a call, and only a client that waits holds up a worker.
    if (phase == PHASE_CLOSING || (phase != PHASE_WAITING && now - connection->checked_at < 1))
        return;
    connection->checked_at = now;
    TcpState tcp = tcp_state(connection->handle);
    bool gone = tcp.broken || (tcp.input_ended && age >= half_closed_patience);
    if (phase == PHASE_WAITING) {
        if (gone)
            stop_waiting(connection, server, NULL);
        else if (server->stopped_at > 0 && now - server->stopped_at >= stop_after[phase])
            stop_waiting(connection, server, refusal_while_stopping());
    } else if (age > time_allowed(connection, tcp, server->settings)) {
        server->metrics.connections_timed_out++;
        connection_close(connection);
    } else if (gone && phase != PHASE_SENDING) {
        connection_close(connection); // libmicrohttpd misses an end that came with the last bytes
    }
}

void deadlines_enforce(Connections *all, double now) {
    for (Connection *each = TAILQ_FIRST(&all->open); each; each = TAILQ_NEXT(each, link))
        check(each, all->server, now);
}

// The longest in its phase; one that is being sent a reply only if there is no other. May be NULL.
static Connection *least_missed(const Connections *all, double now) {
    Connection *oldest[2] = {NULL, NULL};
    for (Connection *each = TAILQ_FIRST(&all->open); each; each = TAILQ_NEXT(each, link)) {
        Connection **best = &oldest[each->phase == PHASE_SENDING];
        if (each->phase != PHASE_WAITING && each->phase != PHASE_CLOSING &&
            each->since < (*best ? (*best)->since : now - evict_after))
            *best = each;
    }
    return oldest[0] ? oldest[0] : oldest[1];
}

void deadlines_make_room(Connections *all, double now) {
    Metrics *metrics = &all->server->metrics;
    size_t excess = all->turned_away;
    all->turned_away = 0;
    if (metrics->connections > all->limit) {
        size_t staying = 0;
        for (const Connection *each = TAILQ_FIRST(&all->open); each; each = TAILQ_NEXT(each, link))
            staying += each->phase != PHASE_CLOSING;
        excess += staying > all->limit ? staying - all->limit : 0;
    }
    for (Connection *victim; excess > 0 && (victim = least_missed(all, now)); excess--) {
        metrics->connections_evicted++;
        connection_close(victim);
    }
}

bool deadlines_allow_exit(const Connections *all, double now) {
    double stopped_at = all->server->stopped_at;
    if (stopped_at == 0)
        return false;
    // libmicrohttpd must not be stopped with a connection suspended.
    for (const Connection *each = TAILQ_FIRST(&all->open); each; each = TAILQ_NEXT(each, link))
        if (each->phase == PHASE_WAITING || now - stopped_at < stop_after[each->phase])
            return false;
    return true;
}
