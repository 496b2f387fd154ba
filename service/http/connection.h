// The open connections, and what each is doing.
//
//     IDLE -> READING -> (WAITING) -> SENDING -> IDLE ...      and from any of them, CLOSING
#ifndef PUNCTUAL_SERVICE_HTTP_CONNECTION_H
#define PUNCTUAL_SERVICE_HTTP_CONNECTION_H

#include "service/http/exchange.h"

#include <microhttpd.h>
#include <netinet/in.h>

enum {
    MAX_CONNECTIONS = 1000,
    SPARE_CONNECTIONS = 16, // may be open beyond the limit, while those they evict close
    // libmicrohttpd's, for the head of a request, a second copy of its cookies, some 64 bytes for
    // each field, cookie and query argument, and the head of the reply.
    CONNECTION_BYTES = 64 << 10
};

typedef enum {
    PHASE_IDLE, // until a request line is complete
    PHASE_READING,
    PHASE_WAITING, // suspended, for a job
    PHASE_SENDING,
    PHASE_CLOSING, // libmicrohttpd is about to close it
} Phase;

typedef struct Connection {
    Exchange exchange; // first, so that a Waiter is its Connection
    struct MHD_Connection *handle;
    Phase phase;
    double since;              // when the phase began
    double checked_at;         // when its deadline was last looked at
    uint64_t delivered_before; // as in TcpState, when a long reply began
    char client[INET6_ADDRSTRLEN];
    TAILQ_ENTRY(Connection) link;
} Connection;

typedef struct {
    Server *server;
    TAILQ_HEAD(, Connection) open; // their number is in the server's metrics
    size_t limit;
    size_t accepted;    // ever
    size_t turned_away; // for lack of memory, since room was last made
    Ledger memory;
} Connections;

void connections_init(Connections *all, Server *server, size_t limit);
// Sets memory aside for one more. False if there is none.
bool connections_admit(Connections *all);
// What they hold that is on no ledger.
size_t connections_uncharged_bytes(const Connections *all);

// NULL if there is no memory.
Connection *connection_create(Connections *all, struct MHD_Connection *handle);
void connection_destroy(Connections *all, Connection *connection);
void connection_enter(Connection *connection, Phase phase);
// Ends PHASE_WAITING. A waiter without a reply has its connection closed.
void connection_wake(Waiter *waiter);
// Has libmicrohttpd close a connection that is not waiting, a second after its last activity.
void connection_close(Connection *connection);

#endif
