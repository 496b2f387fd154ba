// Answers one request on standard output.
#ifndef PUNCTUAL_SERVICE_CLI_RUN_H
#define PUNCTUAL_SERVICE_CLI_RUN_H

#include "api/parse/argument.h"
#include "api/query/catalog.h"
#include "service/jobs/jobs.h"

// Returns the exit status.
int run_route(const Route *route, Arguments arguments, const Settings *settings);

// Its steps, which `get` and a batch share. The first says on standard error why it failed.
bool run_start(Jobs *jobs, const Settings *settings);
// Shows the progress of the stream, if the API has one.
void run_await(Jobs *jobs, const Waiter *waiter);
// Waits a while for jobs to end, and collects them. True if `input`, unless -1, can be read.
bool run_poll(Jobs *jobs, int input);
// These say on standard error how surprising input was understood, and why a request was refused.
// The line is that of standard input, or 0. The latter returns the exit status.
void run_print_notes(Notes notes, size_t line);
int run_refuse(const Answer *problem, const Route *route, size_t line);

#endif
