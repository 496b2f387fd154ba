// The commands that take no settings of a server: one for each route, and those that describe them.
#ifndef PUNCTUAL_SERVICE_CLI_CLI_H
#define PUNCTUAL_SERVICE_CLI_CLI_H

enum {
    CLI_NOT_MINE = -1
};

// The exit status; or CLI_NOT_MINE if the command is serve, get or health, or there is none.
// The words end with NULL, and omit the program's name.
int cli_run(char *const *words);

// The exit status of a command that only prints: a failure, with its cause, if output was lost.
int cli_finish_printing(void);

#endif
