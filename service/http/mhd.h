// libmicrohttpd and its callbacks. It alone accepts connections, parses requests and frames
// replies.
#ifndef PUNCTUAL_SERVICE_HTTP_MHD_H
#define PUNCTUAL_SERVICE_HTTP_MHD_H

#include "service/http/connection.h"

// Takes over the listening socket. The caller's loop drives the daemon. NULL if it cannot start.
struct MHD_Daemon *mhd_start(Connections *all, int listener);
// Accepts those that have already connected, and closes the listening socket.
void mhd_stop_listening(struct MHD_Daemon *daemon, const Connections *all);

#endif
