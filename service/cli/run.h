// Answers one request on standard output.
#ifndef PUNCTUAL_SERVICE_CLI_RUN_H
#define PUNCTUAL_SERVICE_CLI_RUN_H

#include "api/parse/argument.h"
#include "api/query/catalog.h"
#include "service/jobs/jobs.h"

// Returns the exit status.
int run_route(const Route *route, Arguments arguments, const Settings *settings);

// Its steps, which `get` shares. The first says on standard error why it failed.
bool run_start(Jobs *jobs, const Settings *settings);
// Shows the progress of the stream, if the API has one.
void run_await(Jobs *jobs, const Waiter *waiter);
// Says on standard error how surprising input was understood.
void run_print_notes(Notes notes);

#endif
