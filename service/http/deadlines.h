// When a connection is given up. libmicrohttpd knows only of inactivity, so it notices neither a
// client that is slow but never idle, nor one that leaves while its connection is suspended.
#ifndef PUNCTUAL_SERVICE_HTTP_DEADLINES_H
#define PUNCTUAL_SERVICE_HTTP_DEADLINES_H

#include "service/http/connection.h"

// Starts the time that a client has to read the reply of this exchange.
void deadlines_begin_reply(Connection *connection);
// Call it many times a second.
void deadlines_enforce(Connections *all, double now);
// If there are too many connections, closes those that are least missed.
void deadlines_make_room(Connections *all, double now);
// Whether a signal has come, and no client is owed more time.
bool deadlines_allow_exit(const Connections *all, double now);

#endif
