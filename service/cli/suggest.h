// What was meant by a command or a flag that does not exist.
#ifndef PUNCTUAL_SERVICE_CLI_SUGGEST_H
#define PUNCTUAL_SERVICE_CLI_SUGGEST_H

#include "api/query/catalog.h"

// A sentence with a space before it; empty if nothing is close.
typedef struct {
    char text[256];
} Suggestion;

Suggestion suggest_command(const char *typed);
Suggestion suggest_flag(const char *typed, const Route *route);

#endif
