// The command line and the environment.
#ifndef PUNCTUAL_SERVICE_SYSTEM_SETTINGS_H
#define PUNCTUAL_SERVICE_SYSTEM_SETTINGS_H

#include "service/system/hosting.h"
#include "service/system/machine.h"

#include <stdbool.h>
#include <stdio.h>

enum {
    EXIT_USAGE = 2
};

typedef enum {
    COMMAND_SERVE,
    COMMAND_GET,
    COMMAND_HEALTH,
    COMMAND_HELP,
    COMMAND_VERSION,
} Command;

typedef struct {
    Command command;
    bool is_batch;      // of `get`: several requests share the memory of one
    const char *target; // of `get`
    const char *host;
    size_t port, workers, queue, cache_mb;
    size_t memory_mb; // of one request
    double timeout;   // seconds for one request; 0 for no limit
    size_t idle_timeout;
    size_t malloc_arenas;
    char base_path[HOSTING_TEXT_SIZE]; // "" or such as "/punctual"
    char frame_ancestors[HOSTING_TEXT_SIZE];
    char error[256];
} Settings;

// Both lists end with NULL, and must outlive the settings; `arguments` omits the program's name.
// A flag beats PUNCTUAL_NAME, which beats a default fitted to the machine. On false, see `error`.
bool settings_read(Settings *settings, char *const *arguments, char *const *environment,
                   Machine machine);

typedef struct {
    const char *flag, *variable, *help;
} OptionHelp;

// Past the last option the flag is NULL.
OptionHelp settings_option(size_t index);
void settings_print_help(FILE *stream);

#endif
