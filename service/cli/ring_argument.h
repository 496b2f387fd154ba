// From a ring as a command gets it, which may be its path or URL, to an argument of a request.
#ifndef PUNCTUAL_SERVICE_CLI_RING_ARGUMENT_H
#define PUNCTUAL_SERVICE_CLI_RING_ARGUMENT_H

#include "api/base/context.h"
#include "api/parse/argument.h"

// The text is valid UTF-8. The value lives as long as the text and the context's arena.
Argument ring_argument(const char *text, Context *context);

#endif
