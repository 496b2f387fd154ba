// The I/O thread's state. That one thread runs the door, libmicrohttpd and the sweeper in turn, so
// nothing here needs a lock.
//
//     ENTERING -> IDLE -> READING -> (WAITING) -> SENDING -> IDLE ... -> LEAVING
//     the door    libmicrohttpd                                          the door
#ifndef PUNCTUAL_SERVICE_HTTP_SERVER_H
#define PUNCTUAL_SERVICE_HTTP_SERVER_H

#include "service/http/head.h"
#include "service/http/metrics.h"
#include "service/system/address.h"

#include <microhttpd.h>

enum {
    MAX_CONNECTIONS = 1000,
    ACCEPT_BATCH = 16, // so many may be open beyond the limit, while those they evict close
    CONNECTION_BYTES = 32 << 10, // libmicrohttpd's, for the heads of a request and its reply
    MAX_UPLOAD_BYTES = 8 << 20,  // of all requests together
    STATUS_NO_REPLY = 499        // only for logs, as in nginx
};

typedef enum {
    PHASE_ENTERING, // its first header is incomplete
    PHASE_IDLE,     // until the next request line is complete
    PHASE_READING,
    PHASE_WAITING, // suspended, for a job
    PHASE_SENDING,
    PHASE_CLOSING, // libmicrohttpd is about to let go of it
    PHASE_LEAVING, // it is sent its last words, if any, and its input is drained
} Phase;

// One request and its reply.
typedef struct {
    Waiter waiter; // first, so that a Waiter is its Connection
    double began;  // when its request line came
    char *target;  // NULL when there is no request
    size_t target_charge;
    char method[16];
    char *body;
    size_t body_length, body_capacity;
    int status;      // 0 until there is a reply
    size_t length;   // of the body to send
    char *own_head;  // set if we send the reply ourselves and then close
    size_t own_sent; // bytes of that reply, which the sweeper may have begun
} Exchange;

typedef struct Server Server;

typedef struct Connection {
    Exchange exchange;
    Server *server;
    int socket;
    struct MHD_Connection *handle; // while libmicrohttpd has it
    Phase phase;
    double since; // when the phase began
    char client[INET6_ADDRSTRLEN];
    TAILQ_ENTRY(Connection) link;
} Connection;

struct Server {
    const Settings *settings;
    Jobs jobs;
    Ledger uploads; // long targets and bodies
    Log *log;
    Metrics metrics;
    struct MHD_Daemon *daemon;
    int listener;
    int door; // an epoll set of the connections that are entering or leaving
    TAILQ_HEAD(, Connection) connections;
    size_t connection_limit;
    bool full;         // nothing is accepted until the next sweep
    double stopped_at; // 0 until a signal comes
};

// connection.c
Connection *connection_create(Server *server, int socket, const Address *client);
// Does not close the socket.
void connection_destroy(Connection *connection);
void connection_enter(Connection *connection, Phase phase);
// Sets the reply to a refusal if the target cannot be taken.
void exchange_begin(Connection *connection, const char *target, size_t length);
// Adds to the body. Returns NULL, or else a refusal.
Answer *exchange_append(Connection *connection, const char *bytes, size_t count);
void exchange_drop_body(Connection *connection);
// Logs and counts the request, if there is one, and frees it.
void exchange_end(Connection *connection);
Answer *refusal_of_head(void);
Answer *refusal_while_stopping(void);

// door.c
void door_accept(Server *server);
void door_serve(Server *server);
// Prepares to send the exchange's reply without libmicrohttpd, as the connection's last words.
void door_prepare_reply(Connection *connection);
// Takes a connection whose socket is ours into PHASE_LEAVING. May destroy it.
void door_show_out(Connection *connection);
// Answers a connection that is entering with a problem, unless it has sent nothing.
void door_turn_away(Connection *connection, Answer *problem);
void door_close(Connection *connection);

// http.c
struct MHD_Daemon *http_start(Server *server);
// Ends PHASE_WAITING. A waiter without a reply has its connection closed.
void http_wake(Waiter *waiter);

// routes.c
// Sets the reply or the job of a complete request.
void routes_dispatch(Connection *connection);

// sweeper.c
void sweep(Server *server, double now);
// Closes the connection that is least missed. False if all are at work.
bool sweep_make_room(Server *server);

#endif
