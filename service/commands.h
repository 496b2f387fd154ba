// The program's commands. Each returns its exit status, and says on stderr what went wrong.
#ifndef PUNCTUAL_SERVICE_COMMANDS_H
#define PUNCTUAL_SERVICE_COMMANDS_H

#include "service/system/settings.h"

int command_serve(const Settings *settings);
int command_get(const Settings *settings);
int command_health(const Settings *settings);

#endif
