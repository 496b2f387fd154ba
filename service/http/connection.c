#include "service/http/connection.h"

#include "service/http/tcp.h"
#include "service/system/address.h"

#include <stdlib.h>

enum {
    // The memory bound has a fixed share for so many. The others compete with computations.
    UNCHARGED_CONNECTIONS = (32 << 20) / CONNECTION_BYTES
};

void connections_init(Connections *all, Server *server, size_t limit) {
    *all = (Connections){.server = server,
                         .limit = limit,
                         .memory = {.limit = SIZE_MAX,
                                    .parent = &server->jobs.memory,
                                    .headroom = POOL_RESERVE_BYTES / 2}};
    TAILQ_INIT(&all->open);
}

// Makes the charge that of `count` connections.
static bool charge_for(Connections *all, size_t count) {
    size_t charged = all->memory.used;
    size_t due = count > UNCHARGED_CONNECTIONS ? count - UNCHARGED_CONNECTIONS : 0;
    due *= CONNECTION_BYTES;
    if (due < charged)
        ledger_refund(&all->memory, charged - due);
    return due <= charged || ledger_charge(&all->memory, due - charged) == STATUS_OK;
}

bool connections_admit(Connections *all) {
    bool admitted = charge_for(all, all->server->metrics.connections + 1);
    all->turned_away += !admitted;
    return admitted;
}

size_t connections_uncharged_bytes(const Connections *all) {
    size_t count = all->server->metrics.connections;
    return (count < UNCHARGED_CONNECTIONS ? count : UNCHARGED_CONNECTIONS) * CONNECTION_BYTES;
}

Connection *connection_create(Connections *all, struct MHD_Connection *handle) {
    Connection *connection = calloc(1, sizeof *connection);
    if (!connection)
        return NULL;
    connection->handle = handle;
    address_host(MHD_get_connection_info(handle, MHD_CONNECTION_INFO_CLIENT_ADDRESS)->client_addr,
                 connection->client);
    connection_enter(connection, PHASE_IDLE);
    TAILQ_INSERT_HEAD(&all->open, connection, link);
    all->server->metrics.connections++;
    all->accepted++;
    return connection;
}

void connection_destroy(Connections *all, Connection *connection) {
    exchange_end(&connection->exchange, all->server, connection->client);
    TAILQ_REMOVE(&all->open, connection, link);
    charge_for(all, --all->server->metrics.connections);
    free(connection);
}

void connection_enter(Connection *connection, Phase phase) {
    connection->phase = phase;
    connection->since = connection->checked_at = clock_seconds();
}

void connection_wake(Waiter *waiter) {
    Connection *connection = (Connection *)waiter;
    connection_enter(connection, waiter->reply.answer ? PHASE_SENDING : PHASE_CLOSING);
    MHD_resume_connection(connection->handle);
}

// Outside its callbacks, libmicrohttpd closes a connection only for inactivity.
void connection_close(Connection *connection) {
    if (connection->phase == PHASE_SENDING)
        tcp_discard_on_close(connection->handle);
    tcp_ignore_trickle(connection->handle);
    MHD_set_connection_option(connection->handle, MHD_CONNECTION_OPTION_TIMEOUT, 1U);
    connection_enter(connection, PHASE_CLOSING);
}
