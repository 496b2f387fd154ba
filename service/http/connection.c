// The life of a connection, and of each request on it.
#include "service/http/server.h"

#include "api/base/problem.h"

#include <stdlib.h>
#include <string.h>

enum {
    SHORT_BYTES = 1024
};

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

// A short target or body is not charged, so that long ones cannot crowd it out.
static size_t charge_for(size_t bytes) {
    return bytes > SHORT_BYTES ? bytes : 0;
}

static Answer *refusal_of_upload(void) {
    return problem_create(PROBLEM_BUSY, "Too many long requests are being received. Try again in "
                                        "a moment, or send a shorter one.");
}

void exchange_begin(Connection *connection, const char *target, size_t length) {
    Exchange *exchange = &connection->exchange;
    Answer **refusal = &exchange->waiter.reply.answer;
    if (!*refusal && length > API_MAX_TARGET_BYTES)
        *refusal = refusal_of_target();
    if (!*refusal && charge_for(length) &&
        ledger_charge(&connection->server->uploads, length) != STATUS_OK)
        *refusal = refusal_of_upload();
    exchange->target_charge = *refusal ? 0 : charge_for(length);
    exchange->target = strndup(target, *refusal && length > SHORT_BYTES ? SHORT_BYTES : length);
    exchange->began = connection->since;
}

static bool grow_body(Exchange *exchange, size_t capacity, Ledger *uploads) {
    size_t more = charge_for(capacity) - charge_for(exchange->body_capacity);
    if (more && ledger_charge(uploads, more) != STATUS_OK)
        return false;
    char *body = realloc(exchange->body, capacity);
    if (!body) {
        ledger_refund(uploads, more);
        return false;
    }
    exchange->body = body;
    exchange->body_capacity = capacity;
    return true;
}

Answer *exchange_append(Connection *connection, const char *bytes, size_t count) {
    Exchange *exchange = &connection->exchange;
    size_t length = exchange->body_length + count, capacity = SHORT_BYTES;
    if (length > API_MAX_BODY_BYTES)
        return refusal_of_body();
    while (capacity < length)
        capacity *= 2;
    if (capacity > exchange->body_capacity &&
        !grow_body(exchange, capacity, &connection->server->uploads))
        return refusal_of_upload();
    memcpy(exchange->body + exchange->body_length, bytes, count);
    exchange->body_length = length;
    return NULL;
}

void exchange_drop_body(Connection *connection) {
    Exchange *exchange = &connection->exchange;
    if (!exchange->body)
        return;
    ledger_refund(&connection->server->uploads, charge_for(exchange->body_capacity));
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
                     .seconds = clock_seconds() - exchange->began};
    metrics_count(&connection->server->metrics, &record);
    log_write(connection->server->log, &record);
}

void exchange_end(Connection *connection) {
    Exchange *exchange = &connection->exchange;
    if (exchange->target)
        record_exchange(connection);
    exchange_drop_body(connection);
    answer_release(exchange->waiter.reply.answer);
    ledger_refund(&connection->server->uploads, exchange->target_charge);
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
