#include "service/http/exchange.h"

#include "api/base/problem.h"

#include <stdlib.h>
#include <string.h>

enum {
    SHORT_BYTES = 1024,
    STATUS_NO_REPLY = 499 // only for logs, as in nginx
};

// A short target or body is not charged, so that long ones cannot crowd it out.
static size_t charge_for(size_t bytes) {
    return bytes > SHORT_BYTES ? bytes : 0;
}

static Answer *refusal_of_upload(void) {
    return problem_create(PROBLEM_BUSY, "Too many long requests are being received. Try again in "
                                        "a moment, or send a shorter one.");
}

void exchange_refuse(Exchange *exchange, Answer *problem) {
    if (exchange->waiter.reply.answer)
        answer_release(problem);
    else
        exchange->waiter.reply.answer = problem;
}

void exchange_begin(Exchange *exchange, Server *server, const char *target) {
    size_t length = strlen(target);
    if (length > API_MAX_TARGET_BYTES)
        exchange_refuse(exchange, refusal_of_target());
    else if (charge_for(length) && ledger_charge(&server->uploads, length) != STATUS_OK)
        exchange_refuse(exchange, refusal_of_upload());
    else
        exchange->target_charge = charge_for(length);
    exchange->target = strndup(target, exchange->target_charge ? length : SHORT_BYTES);
    exchange->began = clock_seconds();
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

// Returns NULL, or else a refusal.
static Answer *store(Exchange *exchange, Ledger *uploads, const char *bytes, size_t count) {
    size_t length = exchange->body_length + count, capacity = SHORT_BYTES;
    if (length > API_MAX_BODY_BYTES)
        return refusal_of_body();
    while (capacity < length)
        capacity *= 2;
    if (capacity > exchange->body_capacity && !grow_body(exchange, capacity, uploads))
        return refusal_of_upload();
    memcpy(exchange->body + exchange->body_length, bytes, count);
    exchange->body_length = length;
    return NULL;
}

void exchange_append(Exchange *exchange, Server *server, const char *bytes, size_t count) {
    Answer **refusal = &exchange->waiter.reply.answer;
    exchange->received += count;
    if (!*refusal)
        *refusal = store(exchange, &server->uploads, bytes, count);
    if (*refusal)
        exchange_drop_body(exchange, server);
}

void exchange_drop_body(Exchange *exchange, Server *server) {
    if (!exchange->body)
        return;
    ledger_refund(&server->uploads, charge_for(exchange->body_capacity));
    free(exchange->body);
    exchange->body = NULL;
    exchange->body_length = exchange->body_capacity = 0;
}

static const char *cache_use(const Reply *reply) {
    if (reply->source == SOURCE_JOB)
        return reply->collapsed ? "collapsed" : "miss";
    return reply->source == SOURCE_CACHE ? "hit" : NULL;
}

static void record_exchange(const Exchange *exchange, Server *server, const char *client) {
    const Reply *reply = &exchange->waiter.reply;
    Record record = {.client = client,
                     .method = exchange->method,
                     .target = exchange->target,
                     .route = reply->route ? reply->route : "unknown",
                     .cache = cache_use(reply),
                     .code = reply->answer ? reply->answer->code : NULL,
                     .status = exchange->status ? exchange->status : STATUS_NO_REPLY,
                     .bytes = exchange->length,
                     .seconds = clock_seconds() - exchange->began};
    metrics_count(&server->metrics, &record);
    log_write(server->log, &record);
}

void exchange_end(Exchange *exchange, Server *server, const char *client) {
    // The replica that answers a referred request records it.
    if (exchange->target && exchange->waiter.reply.source != SOURCE_REFERRAL)
        record_exchange(exchange, server, client);
    exchange_drop_body(exchange, server);
    answer_release(exchange->waiter.reply.answer);
    ledger_refund(&server->uploads, exchange->target_charge);
    free(exchange->target);
    *exchange = (Exchange){0};
}

bool exchange_only_reads(const Exchange *exchange) {
    return strcmp(exchange->method, "GET") == 0 || strcmp(exchange->method, "HEAD") == 0;
}
