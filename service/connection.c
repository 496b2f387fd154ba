// The life of a connection, and of each request on it.
#include "service/server.h"

#include "api/problem.h"

#include <stdlib.h>
#include <string.h>

Connection *connection_create(Server *server, int socket, const Address *client) {
    Connection *connection = calloc(1, sizeof *connection);
    if (!connection)
        return NULL;
    connection->server = server;
    connection->socket = socket;
    address_host(client, connection->client);
    connection_enter(connection, PHASE_ENTERING);
    TAILQ_INSERT_HEAD(&server->connections, connection, link);
    server->metrics.connections++;
    return connection;
}

void connection_destroy(Connection *connection) {
    exchange_end(connection);
    TAILQ_REMOVE(&connection->server->connections, connection, link);
    connection->server->metrics.connections--;
    connection->server->full = false;
    free(connection);
}

void connection_enter(Connection *connection, Phase phase) {
    connection->phase = phase;
    connection->since = clock_seconds();
}

void exchange_begin(Connection *connection, const char *target, size_t length) {
    // One byte past the limit is enough to know that it was passed.
    connection->exchange.target =
        strndup(target, length > API_MAX_TARGET_BYTES ? API_MAX_TARGET_BYTES + 1 : length);
    connection->exchange.waiter.arrival = connection->since;
}

bool exchange_append(Connection *connection, const char *bytes, size_t count) {
    Exchange *exchange = &connection->exchange;
    size_t length = exchange->body_length + count;
    if (length > exchange->body_capacity) {
        size_t capacity = 2 * length < API_MAX_BODY_BYTES ? 2 * length : API_MAX_BODY_BYTES;
        Budget budget = {.memory = &connection->server->uploads};
        char *body = budget_resize(&budget, exchange->body, exchange->body_capacity, capacity);
        if (!body)
            return false;
        exchange->body = body;
        exchange->body_capacity = capacity;
    }
    memcpy(exchange->body + exchange->body_length, bytes, count);
    exchange->body_length = length;
    return true;
}

void exchange_drop_body(Connection *connection) {
    Exchange *exchange = &connection->exchange;
    if (!exchange->body)
        return;
    ledger_refund(&connection->server->uploads, exchange->body_capacity);
    free(exchange->body);
    exchange->body = NULL;
    exchange->body_length = exchange->body_capacity = 0;
}

static const char *cache_use(const Reply *reply) {
    if (reply->source == SOURCE_JOB)
        return reply->collapsed ? "collapsed" : "miss";
    return reply->source == SOURCE_CACHE ? "hit" : NULL;
}

static void record_exchange(Connection *connection) {
    const Exchange *exchange = &connection->exchange;
    const Reply *reply = &exchange->waiter.reply;
    Record record = {.client = connection->client,
                     .method = exchange->method,
                     .target = exchange->target,
                     .route = reply->route ? reply->route : "unknown",
                     .cache = cache_use(reply),
                     .code = reply->answer ? reply->answer->code : NULL,
                     .status = exchange->status ? exchange->status : STATUS_NO_REPLY,
                     .bytes = exchange->length,
                     .seconds = clock_seconds() - exchange->waiter.arrival};
    metrics_count(&connection->server->metrics, &record);
    log_write(connection->server->log, &record);
}

void exchange_end(Connection *connection) {
    Exchange *exchange = &connection->exchange;
    if (exchange->target)
        record_exchange(connection);
    exchange_drop_body(connection);
    answer_release(exchange->waiter.reply.answer);
    free(exchange->target);
    free(exchange->own_head);
    *exchange = (Exchange){0};
}

Answer *refusal_of_head(void) {
    return problem_create(PROBLEM_HEADERS_TOO_LARGE,
                          "The request's header is over the limit of %d KiB or %d fields. Send "
                          "fewer or shorter fields.",
                          MAX_HEAD_BYTES >> 10, MAX_HEADER_FIELDS);
}

Answer *refusal_while_stopping(void) {
    return problem_create(PROBLEM_STOPPING, "The server is stopping. Try again in a moment.");
}
