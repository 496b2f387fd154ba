// Answers one request for each ring on standard input: side by side, and written in order.
#ifndef PUNCTUAL_SERVICE_CLI_BATCH_H
#define PUNCTUAL_SERVICE_CLI_BATCH_H

#include "service/cli/run.h"

// The last argument is the place of the ring. Unless it has a name, each ring's spelling decides.
// Returns the exit status.
int run_batch(const Route *route, Arguments arguments, const Settings *settings);

#endif
