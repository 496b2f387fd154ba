// The commands and their flags, as the tables of the API and of the settings give them.
#ifndef PUNCTUAL_SERVICE_CLI_FLAGS_H
#define PUNCTUAL_SERVICE_CLI_FLAGS_H

#include "api/query/parameter.h"
#include "api/tables.h"

#define DEFAULT_FORMAT "text"

typedef struct {
    const char *name, *arguments, *summary;
} OtherCommand;

// Those that are not routes. Ends in a row with no name.
extern const OtherCommand OTHER_COMMANDS[];

// NULL if there is none.
const Route *command_route(const char *name);

typedef struct {
    char name[32];   // such as --order-set
    const char *key; // of the argument that it gives; NULL for a setting
    const char *value, *help;
    char choices[512]; // with spaces between them; empty if the value is free
} Flag;

enum {
    MOST_FLAGS = PARAMETER_COUNT + 8
};

typedef struct {
    Flag items[MOST_FLAGS];
    size_t count;
} Flags;

void flags_of_route(Flags *flags, const Route *route);
// The flag that is typed so, with or without =VALUE; or NULL.
const Flag *flags_find(const Flags *flags, const char *typed);

#endif
