// One request and its reply: the memory that they hold, and their line in the log.
#ifndef PUNCTUAL_SERVICE_HTTP_EXCHANGE_H
#define PUNCTUAL_SERVICE_HTTP_EXCHANGE_H

#include "service/http/server.h"

enum {
    MAX_UPLOAD_BYTES = 8 << 20 // of all requests together
};

// A request that is refused before it is whole has its answer set early.
typedef struct {
    Waiter waiter; // first, so that a Waiter is its Exchange
    double began;  // when its request line came
    char *target;  // NULL when there is no request
    size_t target_charge;
    char method[16];
    bool takes_gzip;
    char *body;
    size_t body_length, body_capacity;
    size_t received; // bytes of the body, kept or not
    int status;      // 0 until there is a reply
    size_t length;   // of the body to send
} Exchange;

// These two refuse the request if its bytes cannot be taken.
void exchange_begin(Exchange *exchange, Server *server, const char *target);
void exchange_append(Exchange *exchange, Server *server, const char *bytes, size_t count);
// Takes over the problem. The first refusal stands.
void exchange_refuse(Exchange *exchange, Answer *problem);
void exchange_drop_body(Exchange *exchange, Server *server);
// Logs and counts the request, if there is one, and frees it.
void exchange_end(Exchange *exchange, Server *server, const char *client);

// Whether the method is GET or HEAD.
bool exchange_only_reads(const Exchange *exchange);

#endif
