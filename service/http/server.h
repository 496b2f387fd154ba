// What all requests share. One thread runs libmicrohttpd and everything in this folder, so nothing
// here needs a lock.
#ifndef PUNCTUAL_SERVICE_HTTP_SERVER_H
#define PUNCTUAL_SERVICE_HTTP_SERVER_H

#include "service/http/metrics.h"

typedef struct {
    const Settings *settings;
    Jobs jobs;
    Ledger uploads; // long targets and bodies
    Log *log;
    Metrics metrics;
    double stopped_at; // 0 until a signal comes
} Server;

#endif
