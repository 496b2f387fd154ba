// The socket options of a connection. libmicrohttpd's manual offers the descriptor for these alone
// (MHD_CONNECTION_INFO_CONNECTION_FD); only the library reads, writes, polls and closes it.
#ifndef PUNCTUAL_SERVICE_HTTP_TCP_H
#define PUNCTUAL_SERVICE_HTTP_TCP_H

#include <microhttpd.h>
#include <stdbool.h>

typedef struct {
    bool input_ended;   // the client has closed, or has only finished sending: they look alike
    bool broken;        // nothing more can reach the client
    uint64_t delivered; // bytes that the client has acknowledged; 0 if the system does not say
} TcpState;

TcpState tcp_state(struct MHD_Connection *handle);

// From now on the socket is ready only for large amounts, so a trickle counts as inactivity.
void tcp_ignore_trickle(struct MHD_Connection *handle);
// Or the kernel would go on holding what is unsent.
void tcp_discard_on_close(struct MHD_Connection *handle);

#endif
