// Answers one route on standard output.
#ifndef PUNCTUAL_SERVICE_CLI_RUN_H
#define PUNCTUAL_SERVICE_CLI_RUN_H

#include "api/parse/argument.h"
#include "api/query/catalog.h"
#include "service/system/settings.h"

// Returns the exit status.
int run_route(const Route *route, Arguments arguments, const Settings *settings);

#endif
