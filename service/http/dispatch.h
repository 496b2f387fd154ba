// Which part of the server answers a request.
#ifndef PUNCTUAL_SERVICE_HTTP_DISPATCH_H
#define PUNCTUAL_SERVICE_HTTP_DISPATCH_H

#include "service/http/exchange.h"

// Sets the reply or the job of a complete request.
void dispatch_request(Exchange *exchange, Server *server);

Answer *refusal_while_stopping(void);

#endif
