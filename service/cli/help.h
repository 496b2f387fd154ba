// The program's description of itself: for a terminal, for man and for bash.
#ifndef PUNCTUAL_SERVICE_CLI_HELP_H
#define PUNCTUAL_SERVICE_CLI_HELP_H

#include "api/query/catalog.h"

void help_print_version(void);
void help_print_commands(void);
void help_print_route(const Route *route);
void help_print_manual(void);
void help_print_completion(void);

#endif
